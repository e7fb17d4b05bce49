/** dist/serve.js, given requests that are wrong, and its method `run`. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { DEFAULT_SETTINGS } from "@me/lp";
import { expect, it } from "vitest";
import { chainModel } from "./small-problems.js";
import { DIST, ECOLI, meJson } from "./support/index.js";

const model = { text: chainModel() };

/** The answers to the lines, in their order. A request that is not a string gets its id here. */
async function answersTo(requests) {
  const child = spawn(process.execPath, [join(DIST, "serve.js")]);
  const exit = once(child, "exit");
  for (const [place, request] of requests.entries()) {
    child.stdin.write(
      `${typeof request === "string" ? request : JSON.stringify({ id: place + 1, ...request })}\n`,
    );
  }
  const answers = [];
  for await (const line of createInterface({ input: child.stdout })) {
    const message = JSON.parse(line);
    if ((message.result || message.error) && answers.push(message) === requests.length) child.stdin.end();
  }
  expect(await exit).toEqual([0, null]);
  return answers;
}

/** The value, with each of its parts in turn replaced by each kind of JSON. */
function spoiled(value) {
  const others = [null, true, -1, 0.5, "x", [], [null], {}];
  if (typeof value !== "object") return others;
  const withPart = (key, part) =>
    Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: part });
  return [
    ...others,
    ...Object.keys(value).flatMap((key) => spoiled(value[key]).map((part) => withPart(key, part))),
  ];
}

it("answers bad requests with errors that name the place, and goes on", async () => {
  const refused = (id, text) => ({ id, error: { kind: "input", message: expect.stringContaining(text) } });
  expect(
    await answersTo([
      "nonsense",
      "null",
      { method: 5 },
      { method: "fly" },
      { method: "solve", params: { program: 7 } },
      { method: "solve", params: null },
      { method: "fba" },
      { method: "solve", params: { program: 1, create: true, edits: { costs: [[0, "one"]] } } },
      { method: "knockout", params: { model, options: { pairs: "no" } } },
      { method: "fba", params: { model, options: { mu: null, later: 1 } } },
    ]),
  ).toMatchObject([
    refused(null, "A request is"),
    refused(null, "A request is"),
    refused(3, "A request is"),
    refused(4, 'There is no method "fly".'),
    refused(5, "no program 7"),
    refused(6, "params must be an object, not null"),
    refused(7, "params is missing"),
    refused(8, "params.edits.costs[0][1] must be a number"),
    refused(9, "params.options.pairs must be true or false"),
    { id: 10, result: { status: "optimal" } },
  ]);
});

it("has no internal error, whichever part of the parameters is wrong", async () => {
  const edits = {
    addRows: 1,
    addColumns: 1,
    removeRows: [],
    removeColumns: [],
    rowBounds: [[0, 0, 3]],
    columnBounds: [[0, 0, 9]],
    coefficients: [[0, 0, 2]],
    costs: [[0, -1]],
    sense: "minimize",
    hessian: [[0, 0, 1]],
  };
  const options = { threads: 1, timeLimit: 60, precision: "quad", reactions: ["EX_a"] };
  const valid = {
    solve: {
      program: 1,
      create: true,
      forget: [2],
      edits,
      basis: { columns: [1], rows: [0] },
      timeLimit: 60,
    },
    fba: { model, options: { settings: DEFAULT_SETTINGS, iterationLimit: 99 } },
    fva: { model, options: { ...options, fraction: 0.5 } },
    knockout: { model, options: { ...options, pairs: false } },
    blocked: { model, options },
    limits: { model, options },
    run: {
      analysis: "knockout",
      options: { ...options, model: "chain", pairs: true, bound: ["EX_a=-1:"], digits: 20 },
      files: { chain: model.text },
      across: ["all", ["EX_a"]],
    },
    sweep: { model, options: { threads: 1, track: ["EX_a"] }, points: [{ bounds: { EX_a: { lower: -1 } } }] },
  };
  const good = Object.entries(valid).map(([method, params]) => ({ method, params }));
  const bad = good.flatMap(({ method, params }) =>
    spoiled(params).map((wrong) => ({ method, params: wrong })),
  );
  const answers = await answersTo([...bad, ...good]);
  expect(
    answers.filter(({ error }) => error?.kind === "internal").map(({ id, error }) => [bad[id - 1], error]),
  ).toEqual([]);
  expect(answers.slice(bad.length).filter(({ error }) => error)).toEqual([]);
});

const runOf = (analysis, options, more = {}) => ({ method: "run", params: { analysis, options, ...more } });

it("runs an analysis as its command does, with texts for files", async () => {
  const files = { anaerobic: "reaction,lower,upper\nEX_o2_e,0,\n" };
  const options = { model: ECOLI, bounds: "anaerobic", delete: ["b4025"], genes: "all", threads: 2 };
  const [{ result }] = await answersTo([runOf("knockout", options, { files })]);
  const words = ["knockout", ECOLI, "--bound", "EX_o2_e=0:", "--delete", "b4025", "--genes"];
  const { rows, wildType } = await meJson(words);
  expect(result).toMatchObject({ status: "optimal", precision: "quad", wildType });
  expect(result.table).toEqual({
    columns: ["ids", "growth", "status"],
    rows: rows.map(({ ids, growth, status }) => [ids, growth && expect.closeTo(growth, 14), status]),
  });
});

it("gives a stopped run its rows, and spells infinity", async () => {
  const [stopped, open] = await answersTo([
    runOf("fva", { model: ECOLI, reactions: ["PGI"], timeLimit: 0 }),
    runOf("show", { model: ECOLI, term: "PGI", bound: ["PGI=:inf"] }),
  ]);
  expect(stopped.result).toMatchObject({ status: "limit", table: { rows: [["PGI", null, null, "limit"]] } });
  expect(open.result.table.rows[0].slice(2, 4)).toEqual([-1000, "inf"]);
});

it("refuses a run that the command would, or that needs the standard streams", async () => {
  const answers = await answersTo([
    runOf("fly", {}),
    runOf("fva", {}),
    runOf("fva", { model: ECOLI, fractoin: 1 }),
    runOf("fva", { model: ECOLI, out: "ranges.csv" }),
    runOf("fva", { model: ECOLI, fraction: 2 }),
    runOf("fva", { model: ECOLI, loopless: "yes" }),
    runOf("fva", { model: "-" }),
    runOf("fva", { model: ECOLI }, { across: ["all", "all"] }),
  ]);
  const texts = [
    'no analysis "fly"',
    "MODEL is needed",
    '"fraction"',
    'no option "out"',
    "fraction must be",
    "true or false",
    "standard streams",
    "only for knockout",
  ];
  expect(answers.map(({ error }) => error)).toEqual(
    texts.map((text) => ({ kind: "input", message: expect.stringContaining(text) })),
  );
});
