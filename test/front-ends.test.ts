/** The command and both forms of the library give the same rows, whether or not they are stopped. */
import { describe, expect, it } from "vitest";
import { linkPackage, me, outputOf, suiteFolder, withModels } from "./support/index.js";

const cwd = withModels(suiteFolder());
linkPackage(cwd);

const [ECOLI, CELL] = ["models/ecoli-central.json", "models/small-me.json"];
const GENES = ["b0118", "b1276", "b2779"];
const REACTIONS = ["PGI", "SUCD", "CS"];
const CASES = [
  ["info", ECOLI, {}],
  ["show", ECOLI, { term: "PGI" }],
  ["consistency", ECOLI, {}],
  ["blocked", ECOLI, {}],
  ["fba", ECOLI, { parsimonious: true }],
  ["fba", CELL, {}],
  ["fba", CELL, { mu: 1, precision: "double" }],
  ["fva", ECOLI, { fraction: 0.9, reactions: REACTIONS }],
  ["fva", ECOLI, { loopless: true, reactions: REACTIONS }],
  ["fva", CELL, { fraction: 0.5 }],
  ["sample", ECOLI, { count: 8, reactions: REACTIONS }],
  ["limits", CELL, {}],
  ["diagnose", CELL, { mu: 5 }],
  ["knockout", ECOLI, { genes: GENES, pairs: true }],
  ["knockout", ECOLI, { genes: GENES, essential: true }],
  ["knockout", ECOLI, { genes: GENES, nearest: "moma" }],
  ["knockout", CELL, { genes: "all" }],
  ["lethals", ECOLI, { genes: GENES, order: 2 }],
  ["lethals", CELL, { order: 2 }],
  ["envelope", CELL, { product: "EX_waste", points: 3, along: "EX_food", mu: 0.5 }],
  ["medium", ECOLI, { growth: 0.1 }],
  ["sweep", ECOLI, { vary: ["EX_o2_e.lb=-20,0,2000"], track: ["EX_ac_e"] }],
  ["sweep", CELL, { vary: ["mu=0.5,5"] }],
  ["robustness", ECOLI, { round: 3 }],
];

function wordsOf({ term, ...options }) {
  const words = Object.entries(options).map(([name, value]) =>
    value === true || value === "all" ? `--${name}` : `--${name}=${value}`,
  );
  return term ? [term, ...words] : words;
}

/** The tables of the synchronous function and of the one on workers. */
async function fromLibrary(name, path, options) {
  const script = `
    import * as me from "me-toolbox";
    const [model, options] = [await me.loadModel("${path}"), { ...${JSON.stringify(options)}, onWarning() {} }];
    const results = [await me.${name}(model, options), await me.${name}Async(model, options)];
    console.log(JSON.stringify(results.map((result) => me.toCsv(result, { digits: 9 }))));`;
  return JSON.parse(await outputOf(process.execPath, ["--input-type=module", "-e", script], { cwd }));
}

describe.concurrent.each([
  ["to its end", {}, []],
  ["stopped at once", { timeLimit: 1e-9 }, ["--time-limit", "1e-9"]],
])("an analysis run %s", (_, stop, stopWords) => {
  it.each(CASES)("gives one table: %s %s %j", async (name, path, options) => {
    const words = [name, path, ...wordsOf(options), ...stopWords, "--format", "csv", "--digits", "9"];
    const { stdout } = await me(words, { cwd });
    expect(stdout).toMatch(/^\w.*\n/);
    // The command warns that a last point is no answer. A script's table has no place for that, and leaves it out.
    const table = name === "fba" && stop.timeLimit ? stdout.replace(/\n.*/s, "\n") : stdout;
    expect(await fromLibrary(name, path, { ...options, ...stop })).toEqual([table, table]);
  });
});

describe.concurrent("a script's bad option", () => {
  it.each([
    ["fva(model, { reactions: 'PGI' })", "must be a list of ids"],
    ["knockout(model, { genes: true })", "must be a list of ids"],
    ["fba(model, { precision: 'single' })", "one of quad, double"],
    ["fba(model, { mu: NaN })", "must be a number"],
    ["gapfill(model, { growth: 1, from: 'x.json' })", "must be a model"],
    ["compare(model)", "a list of models or LPs"],
    ["sample(model, { count: 0 })", "at least 1"],
  ])("is an InputError: %s", async (call, message) => {
    const script = `
      import * as me from "me-toolbox";
      const model = await me.loadModel("${ECOLI}");
      try { await me.${call}; } catch (error) { console.log(error instanceof me.InputError, error.message); }`;
    const printed = await outputOf(process.execPath, ["--input-type=module", "-e", script], { cwd });
    expect(printed).toMatch(new RegExp(`^true .*${message}`));
  });
});

it("takes null for an option that is not given", async () => {
  const [unset] = await fromLibrary("fva", ECOLI, { reactions: REACTIONS });
  expect(await fromLibrary("fva", ECOLI, { reactions: REACTIONS, fraction: null, mu: null })).toEqual([
    unset,
    unset,
  ]);
});

it.each(["sample", "robustness", "consistency"])(
  "asks for the rate at which %s takes an ME model",
  async (name) => {
    const { code, stderr } = await me([name, CELL], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringContaining("mu")]);
  },
);

it.each([
  [["fva", ECOLI, "--fraction", "none", "--reactions", "PGI"], "no floor under the objective"],
  [["sample", ECOLI, "--time-limit", "1e-9"], "Samples"],
])("writes a whole report of me %j", async (words, text) => {
  const { stdout } = await me([...words, "--format", "html"], { cwd });
  expect(stdout).toContain(text);
  expect(stdout.replace(/<script[\s\S]*/, "")).not.toMatch(/undefined|NaN/);
});
