/** Gap filling, minimal media, loopless ranges, lethal sets and the nearest fluxes, through the command. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { fba, findLethalsAsync, gapfill, looplessFvaAsync } from "@me/analysis";
import { addReactions, geneIds, readModel, removeReactions, withoutGenes, withoutReactions } from "@me/model";
import { loadModel } from "@me/model/node";
import { describe, expect, it } from "vitest";
import {
  dataPath,
  ECOLI,
  itWith,
  me,
  meJson,
  outputOf,
  PYTHON,
  ROOT,
  temporaryFolder,
} from "./support/index.js";

const SMALL_ME = join(ROOT, "models/small-me.json");
const bigg = (id) => dataPath("bigg", `${id}.json.gz`);
const coreFolder = () =>
  temporaryFolder({ "core.json": String(gunzipSync(readFileSync(bigg("e_coli_core")))) });

/** Rows of `[id, stoichiometry, lower, upper]`. The last reaction is the objective. */
function modelText(rows) {
  const ids = new Set(rows.flatMap(([, metabolites]) => Object.keys(metabolites)));
  return JSON.stringify({
    id: "toy",
    genes: [],
    metabolites: [...ids].map((id) => ({ id, compartment: id.endsWith("_e") ? "e" : "c" })),
    reactions: rows.map(([id, metabolites, lower_bound = 0, upper_bound = 1000], place) => {
      return {
        id,
        metabolites,
        lower_bound,
        upper_bound,
        objective_coefficient: place === rows.length - 1 ? 1 : 0,
      };
    }),
  });
}

function seeded(seed) {
  let state = seed * 7919;
  return (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
}

function subsets(items, most) {
  const all = [[]];
  for (const item of items)
    all.push(...all.filter(({ length }) => length < most).map((set) => [...set, item]));
  return all;
}

const minimal = (sets) =>
  sets.filter(
    (set) => !sets.some((other) => other.length < set.length && other.every((id) => set.includes(id))),
  );
const spelled = (sets) => sets.map((set) => set.toSorted().join()).sort();

async function peer(words, cwd) {
  const output = await outputOf(PYTHON, [join(ROOT, "test/choices/integer_programs.py"), ...words], {
    cwd,
    env: { OPENBLAS_NUM_THREADS: "1" },
  });
  return JSON.parse(output.trim().split("\n").at(-1));
}

/** A network of six metabolites, with cycles, and sometimes a forced flux or the objective inside one. */
function randomNetwork(seed) {
  const pick = seeded(seed);
  const inner = Array.from({ length: 10 }, (_, place) => {
    const from = pick(6);
    const terms = { [`m${from}`]: -1, [`m${(from + 1 + pick(5)) % 6}`]: pick(6) === 0 ? 2 : 1 };
    return [
      `R${place}`,
      terms,
      [0, -20, -20][pick(3)] + (place === 0 && seed % 4 === 0 ? 1 : 0),
      20 + pick(10),
    ];
  });
  const ends = [
    ["IN", { m0: 1 }, 0, 10],
    ["SIDE", { m3: -1 }, -2, 5],
    ["OUT", { m5: -1 }, 0, 30],
  ];
  return seed % 3 === 0 ? [...ends, ...inner] : [...inner, ...ends];
}

describe("me gapfill", () => {
  const files = {
    "gap.json": modelText([
      ["EX_a_e", { a_e: -1 }, -10],
      ["EX_b_e", { b_e: -1 }],
      ["GROW", { x_c: -1, trace_c: -1e-12 }],
    ]),
    "universe.json": modelText([
      ["AX", { a_e: -1, x_c: 1 }],
      ["AY", { a_e: -1, y_c: 1 }],
      ["XY", { x_c: -1, y_c: 1 }, -1000],
      ["BX", { b_e: -1, x_c: 1 }],
      ["TRACE", { x_c: -1, trace_c: 1 }],
    ]),
    "costs.csv": "reaction,cost\nAX,2.5\n",
    "bad.csv": "reaction,cost\nAX,0\n",
    "media.csv": "medium,reaction,limit\nA,EX_a_e,10\nB,EX_b_e,2\n",
  };
  const words = ["gapfill", "gap.json", "--from", "universe.json", "--growth", "1"];
  const added = ({ rows }) => rows.map(({ reaction }) => reaction);

  it("adds a reaction whose flux is 1e-12, and writes a model that grows", async () => {
    const cwd = temporaryFolder(files);
    const result = await meJson([...words, "--model-out", "filled.xml"], { cwd });
    expect([result.status, result.bound, added(result)]).toEqual(["optimal", 2, ["AX", "TRACE"]]);
    expect((await meJson(["fba", "filled.xml"], { cwd })).objective).toBeCloseTo(10, 9);
  });

  it("heeds costs and several media", async () => {
    const cwd = temporaryFolder(files);
    expect(added(await meJson([...words, "--costs", "costs.csv"], { cwd }))).toEqual(["AY", "XY", "TRACE"]);
    const both = await meJson(
      [...words, "--medium", "media.csv", "--medium-name", "A", "--medium-name", "B"],
      { cwd },
    );
    expect(added(both)).toEqual(["AX", "BX", "TRACE"]);
    expect(both.growth).toBeCloseTo(2, 9);
  });

  it("says why nothing can work, and refuses bad input", async () => {
    const cwd = temporaryFolder(files);
    const { explanation } = await meJson(words.with(-1, "11"), { cwd, code: 3 });
    expect(explanation[0]).toBe("Even with all 5 candidates, the objective cannot reach 11: the most is 10.");
    for (const bad of [
      [...words, "--costs", "bad.csv"],
      [...words, "--model-out", "x.txt"],
      words.slice(0, -2),
    ]) {
      expect((await me(bad, { cwd })).code).toBe(2);
    }
  });

  it("gives all minimal sets in order of cost, as trying every set does", async () => {
    let filled = 0;
    for (let seed = 1; seed <= 8; seed++) {
      const universe = await readModel(
        modelText(randomNetwork(3 * seed + 1).map((row) => row.with(2, Math.min(0, row[2])))),
      );
      const ids = universe.reactions.slice(2, 10).map(({ id }) => id);
      const grows = (set) =>
        Number(
          fba(
            withoutReactions(
              universe,
              ids.filter((id) => !set.includes(id)),
            ),
          ).objective,
        ) >= 4.1;
      const costs = new Map(ids.map((id, place) => [id, 1 + (place % 3) / 2]));
      const { fills } = await gapfill(removeReactions(universe, ids), universe, {
        growth: 4.1,
        costs,
        alternatives: 99,
      });
      expect(spelled(fills.map(({ reactions }) => reactions))).toEqual(
        spelled(minimal(subsets(ids, 8).filter(grows))),
      );
      expect(fills.map(({ cost }) => cost)).toEqual(fills.map(({ cost }) => cost).sort((a, b) => a - b));
      filled += fills.length;
    }
    expect(filled).toBeGreaterThan(10);
  });

  it("keeps a set that works when it is stopped", async () => {
    const [model, universe] = await Promise.all([
      readModel(files["gap.json"]),
      readModel(files["universe.json"]),
    ]);
    const outcomes = new Set();
    for (let reads = 0; reads < 40; reads++) {
      let left = reads;
      const signal = {
        get aborted() {
          return left-- <= 0;
        },
      };
      const { status, fills, bound } = await gapfill(model, universe, { growth: 1, signal });
      outcomes.add(`${status} ${fills.length}`);
      for (const fill of fills)
        expect([Number(fba(fill.model).objective) >= 1, bound <= 2]).toEqual([true, true]);
    }
    expect(outcomes).toContain("limit 1");
  });

  itWith("data", "fills five gaps of iML1515 from CarveMe's universe", async () => {
    const ids = ["BTS5", "THZPSN3", "DHFS", "CS", "ASPK"];
    const [model, carveme] = await Promise.all(
      [bigg("iML1515"), dataPath("others/carveme-universe.xml.gz")].map((path) => loadModel(path)),
    );
    const lacking = model.reactions.filter(
      ({ id }) => ids.includes(id) && !carveme.reactions.some((other) => other.id === id),
    );
    const { status, fills } = await gapfill(
      removeReactions(model, ids),
      addReactions(carveme, lacking, () => {}),
      { growth: 0.1 },
    );
    expect([status, fills[0].reactions.length <= 5, Number(fba(fills[0].model).objective) >= 0.1]).toEqual([
      "optimal",
      true,
      true,
    ]);
  });
});

describe("me medium", () => {
  const text = modelText([
    ["EX_a_e", { a_e: -1 }, -10],
    ["EX_b_e", { b_e: 1 }, -1000, 10],
    ["EX_c_e", { c_e: -1 }, -10],
    ["EX_d_e", { d_e: -1 }],
    ["AB", { a_e: -1, b_e: -1, x_c: 3 }],
    ["C", { c_e: -1, x_c: 1 }],
    ["D", { d_e: -1, x_c: 8 }],
    ["GROW", { x_c: -1 }],
  ]);

  it.each([
    [
      [],
      [
        ["EX_a_e", 0.333333333334],
        ["EX_b_e", 0.333333333334],
      ],
    ],
    [["--fewest"], [["EX_c_e", 1]]],
    [["--open-exchanges"], [["EX_d_e", 0.125]]],
    [
      ["--fewest", "--alternatives", "5"],
      [
        [1, "EX_c_e", 1],
        [2, "EX_a_e", 0.333333333334],
        [2, "EX_b_e", 0.333333333334],
      ],
    ],
  ])("with %j", async (options, rows) => {
    const result = await meJson(["medium", "-", "--growth", "1", ...options], { input: text });
    expect(result.rows.map(Object.values)).toEqual(rows);
  });

  it.each(["least.csv", "least.json"])("writes %s, on which an ME model grows just so fast", async (file) => {
    const cwd = temporaryFolder();
    expect((await me(["medium", SMALL_ME, "--growth", "0.1", "--fewest", "--out", file], { cwd })).code).toBe(
      0,
    );
    expect((await meJson(["fba", SMALL_ME, "--mu", "0.1", "--medium", file], { cwd })).status).toBe(
      "optimal",
    );
    expect((await meJson(["growth", SMALL_ME, "--medium", file], { cwd })).mu).toBeCloseTo(0.1, 6);
  });

  itWith("data", "feeds iML1515 with 16 components", async () => {
    const cwd = temporaryFolder();
    await me(["medium", bigg("iML1515"), "--growth", "0.5", "--fewest", "--out", "least.csv"], { cwd });
    expect(readFileSync(join(cwd, "least.csv"), "utf8").match(/^EX_/gm).length).toBeLessThanOrEqual(16);
    expect(
      (await meJson(["fba", bigg("iML1515"), "--medium", "least.csv"], { cwd })).objective,
    ).toBeGreaterThanOrEqual(0.5);
  });
});

describe("me fva --loopless", () => {
  const near = (ranges) => ranges?.map((range) => range.map((value) => expect.closeTo(value, 3))) ?? [];
  const sides = (rows) => rows.map(({ minimum, maximum }) => [Number(minimum), Number(maximum)]);
  const beside = (most, least = 0) =>
    modelText([
      ["IN", { p: 1 }, 0, 80],
      ["PQ", { p: -1, q: 1 }, 0, most],
      ["QR", { q: -1, r: 1 }, least, most],
      ["RP", { r: -1, p: 1 }, 0, most],
      ["OUT", { q: -1 }, 0, 80],
    ]);

  it.each([80, 1e30])("keeps the path beside a cycle, with bounds of %d", async (most) => {
    const { rows } = await meJson(["fva", "-", "--loopless", "--fraction", "0.5"], { input: beside(most) });
    expect(sides(rows)).toEqual([
      [40, 80],
      [40, 80],
      [0, 0],
      [0, 0],
      [40, 80],
    ]);
  });

  it("says when a cycle is forced", async () => {
    const { explanation } = await meJson(["fva", "-", "--loopless"], { input: beside(80, 1), code: 3 });
    expect(explanation[0]).toMatch(/force an internal cycle/);
  });

  itWith(["cobra", "scipy"], "agrees with an integer program on seeded networks", async () => {
    const texts = Array.from({ length: 8 }, (_, seed) => modelText(randomNetwork(seed + 1)));
    const files = Object.fromEntries(texts.map((text, place) => [`${place}.json`, text]));
    for (const fraction of ["0.5", "1"]) {
      const expected = await peer(["loopless", fraction, ...Object.keys(files)], temporaryFolder(files));
      for (const [place, text] of texts.entries()) {
        const { ranges } = await looplessFvaAsync(await readModel(text), { fraction });
        expect(sides(ranges), `network ${place}`).toEqual(near(expected[place]));
      }
    }
  });

  itWith(["data", "cobra", "scipy"], "agrees with it on e_coli_core", async () => {
    const cwd = coreFolder();
    const [expected] = await peer(["loopless", "0.9", "core.json"], cwd);
    const { rows } = await meJson(["fva", "core.json", "--loopless", "--fraction", "0.9"], { cwd });
    expect(sides(rows.filter((_, place) => expected[place]))).toEqual(near(expected.filter(Boolean)));
  });
});

describe("me lethals", () => {
  it.each([
    ["genes", withoutGenes, (model) => geneIds(model).slice(0, 18)],
    [
      "reactions",
      withoutReactions,
      () => "ATPM EX_o2_e MDH PFL ATPS FBA PPS PFK FUM TKT1 EDA PGK EDD CS".split(" "),
    ],
  ])("finds the sets of %s that trying every triple does", async (kind, without, idsOf) => {
    const model = await loadModel(ECOLI);
    const [ids, floor] = [idsOf(model), 0.01 * Number(fba(model).objective)];
    const isLethal = (set) => {
      const { status, objective } = fba(without(model, set));
      return status === "infeasible" || Number(objective) < floor;
    };
    const expected = minimal(subsets(ids, 3).filter(isLethal));
    expect(expected.some(({ length }) => length === 3)).toBe(true);
    const { rows } = await findLethalsAsync(model, { [kind]: ids, order: 3 });
    expect(spelled(rows.map((row) => row.ids))).toEqual(spelled(expected));
  });

  it("gives the same rows from shards", async () => {
    const cwd = temporaryFolder();
    const words = ["lethals", ECOLI, "--order", "3"];
    for (const part of [1, 2]) await me([...words, "--shard", `${part}/2`, "--out", `${part}.json`], { cwd });
    expect((await meJson(["merge", "1.json", "2.json"], { cwd })).rows).toEqual((await meJson(words)).rows);
  });

  it("finds the essential genes of an ME model", async () => {
    const { rows } = await meJson(["knockout", SMALL_ME, "--mu", "0.1"]);
    const dead = rows.filter(({ status }) => status === "infeasible").map(({ ids }) => ({ ids }));
    expect((await meJson(["lethals", SMALL_ME, "--mu", "0.1", "--order", "1"])).rows).toEqual(dead);
  });

  itWith("data", "finds the pairs of COBRApy's double deletions", async () => {
    const lines = readFileSync(dataPath("expected/e_coli_core.double-gene-deletion.csv"), "utf8")
      .trim()
      .split(/\r?\n/);
    const lethal = lines
      .slice(1)
      .map((line) => line.split(","))
      .filter(([, , growth]) => !(Number(growth) >= 0.00873921));
    const { rows } = await meJson(["lethals", bigg("e_coli_core")]);
    expect(spelled(rows.map(({ ids }) => ids))).toEqual(
      spelled(minimal(lethal.map(([one, other]) => [...new Set([one, other])]))),
    );
  });
});

describe("--nearest", () => {
  const text = modelText([
    ["IN", { a: 1 }, 0, 10],
    ["SHORT", { a: -1, b: 1 }],
    ["LONG1", { a: -1, c: 1 }, 0, 4],
    ["LONG2", { c: -1, b: 1 }],
    ["GROW", { b: -1 }],
  ]);

  it.each([
    ["linear-moma", 30],
    ["room", 3],
  ])("by %s, against the wild type or a file", async (method, distance) => {
    const cwd = temporaryFolder({ "toy.json": text, "few.csv": "reaction,flux\nIN,1\n" });
    await me(["fba", "toy.json", "--parsimonious", "--out", "wild.csv"], { cwd });
    const words = ["toy.json", "--nearest", method];
    expect((await meJson(["fba", ...words, "--bound", "SHORT=0:0"], { cwd })).distance).toBe(distance);
    const { rows } = await meJson(
      ["knockout", ...words, "--reactions", "SHORT,LONG1", "--reference", "wild.csv"],
      { cwd },
    );
    expect(rows.map((row) => row.distance)).toEqual([distance, 0]);
    expect((await me(["fba", ...words, "--reference", "few.csv"], { cwd })).stderr).toMatch(
      /no finite flux for SHORT/,
    );
  });

  itWith(["data", "cobra", "scipy"], "is as near as COBRApy on e_coli_core", async () => {
    const cwd = coreFolder();
    await me(["fba", "core.json", "--parsimonious", "--out", "wild.json"], { cwd });
    const ids = ["PPC"];
    const expected = await peer(["nearest", "wild.json", "core.json", ...ids], cwd);
    for (const method of ["linear-moma", "room"]) {
      const words = [
        "knockout",
        "core.json",
        "--reactions",
        ids.join(),
        "--nearest",
        method,
        "--reference",
        "wild.json",
      ];
      const { rows } = await meJson(words, { cwd });
      expect(rows.map(({ distance }) => distance)).toEqual(
        expected.map((each) => expect.closeTo(each[method], 4)),
      );
    }
  });
});
