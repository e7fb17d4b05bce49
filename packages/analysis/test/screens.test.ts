import { readModel, withBounds, withObjective, withSense } from "@me/model";
import { describe, expect, it, vi } from "vitest";
import { fba, findBlocked, fva, knockout, looplessFba, parsimoniousFba } from "../src/index.js";
import { Claims } from "../src/running/claims.js";
import { NetworkSolver } from "../src/solving/network-solver.js";
import { CHAIN, toyModel } from "./toy-model.js";

/** Up to 10 of a reach b by one step or by two, or are wasted. */
const BRANCHES = [
  ["EX_a", { a: -1 }, -10, 0],
  ["SHORT", { a: -1, b: 1 }, 0, 1000],
  ["LONG1", { a: -1, x: 2 }, 0, 1000],
  ["LONG2", { x: -1, b: 0.5 }, 0, 1000],
  ["WASTE", { a: -1 }, 0, 1000],
  ["DEAD_END", { b: -1, y: 1 }, -1000, 1000],
  ["GROW", { b: -3 }, 0, 1000],
];
const branches = await toyModel(BRANCHES);

function rangesOf({ ranges }) {
  return Object.fromEntries(ranges.map(({ reaction, minimum, maximum }) => [reaction, [+minimum, +maximum]]));
}

function growthOf({ rows }) {
  return Object.fromEntries(
    rows.map(({ ids, growth, status }) => [ids.join("+"), growth ? +growth : status]),
  );
}

function withRules(model, rules) {
  return {
    ...model,
    reactions: model.reactions.map((reaction) => ({ ...reaction, geneRule: rules[reaction.id] })),
  };
}

describe("fva", () => {
  it("leaves no slack at fraction 1", () => {
    const result = fva(branches);
    expect(rangesOf(result)).toEqual({
      EX_a: [-10, -10],
      SHORT: [0, 10],
      LONG1: [0, 10],
      LONG2: [0, 20],
      WASTE: [0, 0],
      DEAD_END: [0, 0],
      GROW: [10 / 3, 10 / 3],
    });
    expect(result.ranges.at(-1).minimum).toMatchDigits("10/3", 30);
  });

  it("pushes sides in batches where most end on a bound, and still finds those that do not", async () => {
    // Each hub has 10 to share. Three of its drains can fill their bounds, though not together, and one cannot.
    const hubs = Array.from({ length: 300 }, (_, hub) => [
      [`IN${hub}`, { [hub]: 1 }, 0, 10],
      ...[6, 7, 8, 1000].map((bound) => [`OUT${hub}_${bound}`, { [hub]: -1 }, 0, bound]),
    ]).flat();
    const maximize = vi.spyOn(NetworkSolver.prototype, "maximize");
    const ranges = rangesOf(fva(await toyModel(hubs), { fraction: 0 }));
    expect(ranges).toEqual(Object.fromEntries(hubs.map(([id, , , bound]) => [id, [0, Math.min(bound, 10)]])));
    expect(maximize.mock.calls.some(([weights]) => weights.length > 1)).toBe(true);
    maximize.mockRestore();
  });

  it("tells a fraction of 1 - 1e-15 from 1", () => {
    const { ranges } = fva(branches, { fraction: "0.999999999999999", reactions: ["WASTE"] });
    expect(ranges[0].maximum).toMatchDigits("1e-14", 15);
  });

  it.each([
    ["a positive maximum", "maximize", "GROW", 1, [3, 10 / 3]],
    ["a negative maximum", "maximize", "GROW", -1, [2, 2.2]],
    ["a positive minimum", "minimize", "GROW", 1, [2, 2.2]],
    ["a negative minimum", "minimize", "EX_a", 1, [3, 10 / 3]],
  ])("gives way by a tenth of %s", (_, sense, id, weight, expected) => {
    const bounded = withBounds(withBounds(branches, "GROW", { lower: 2 }), "WASTE", { upper: 0 });
    const model = withSense(withObjective(bounded, { [id]: weight }), sense);
    expect(rangesOf(fva(model, { fraction: 0.9 })).GROW).toEqual(expected);
  });

  it("gives an unbounded flux as infinite", async () => {
    const model = await toyModel([["LOOP", { b_c: -1, a_e: 3 }, 0, "inf"], ...CHAIN]);
    const result = fva(withBounds(model, "CONVERT", { upper: Infinity }));
    expect(result.status).toBe("optimal");
    expect(rangesOf(result)).toMatchObject({ LOOP: [0, Infinity], CONVERT: [10 / 3, Infinity] });
  });

  it("has no ranges for an infeasible model, and refuses bad options", () => {
    expect(fva(withBounds(branches, "GROW", { lower: 4 }))).toMatchObject({
      status: "infeasible",
      ranges: [],
    });
    expect(() => fva(branches, { fraction: 1.1 })).toThrow(/at most 1/);
    expect(() => fva(branches, { reactions: ["SHROT"] })).toThrow(/Did you mean "SHORT"/);
  });

  it("keeps what it found before a stop, and marks the rest", () => {
    const whole = fva(branches, { fraction: 0.5 }).ranges;
    const statuses = new Set();
    for (let patience = 0; patience < 40; patience++) {
      let looks = 0;
      const signal = {
        get aborted() {
          return looks++ >= patience;
        },
      };
      const { status, ranges } = fva(branches, { fraction: 0.5, signal });
      statuses.add([status, ...new Set(ranges.map((range) => range.status).sort())].join());
      for (const [place, range] of ranges.entries()) {
        if (range.status === "optimal") expect(range).toEqual(whole[place]);
        else expect([range.minimum, range.maximum]).toContain(null);
      }
    }
    expect(statuses).toContain("limit,limit,optimal");
    expect(statuses).toContain("optimal,optimal");
  });
});

describe("findBlocked", () => {
  it("finds a dead end, whatever the objective", () => {
    expect(findBlocked(branches)).toMatchObject({ status: "optimal", blocked: ["DEAD_END"], undecided: [] });
  });

  it.each([
    [
      "a bound",
      [
        ["EX_a", { a: -1 }, -1e-12, 0],
        ["ONE", { a: -1 }, 0, 9],
        ["OTHER", { a: -1 }, 0, 9],
      ],
    ],
    [
      "a yield",
      [
        ["EX_a", { a: 1e-12 }, 0, 1],
        ["ONE", { a: -1 }, 0, 9],
        ["OTHER", { a: -1 }, 0, 9],
      ],
    ],
    [
      "a tie",
      [
        ["EX_a", { a: 1e-30 }, 0, 1],
        ["ONE", { a: -1 }, 0, 9],
      ],
    ],
  ])("does not call a flux blocked that %s makes tiny", async (_, rows) => {
    expect(findBlocked(await toyModel(rows))).toMatchObject({ status: "optimal", blocked: [] });
  });

  it("finds what only the balance of a carrier blocks", async () => {
    const model = await toyModel([
      ["CHARGE1", { p: -1, q: 1 }, -9, 9],
      ["CHARGE2", { p: -1, q: 1 }, -9, 9],
      ["LEAK1", { q: -1 }, 0, 9],
      ["LEAK2", { p: -1 }, 0, 9],
    ]);
    expect(findBlocked(model).blocked).toEqual(["LEAK1", "LEAK2"]);
  });

  it("opens the exchanges if asked", async () => {
    const starved = withBounds(
      await toyModel([["EX_z_e", { z_e: -1 }, 0, 0], ["PASS", { a_e: -1, z_e: 1 }, 0, 9], ...CHAIN]),
      "EX_a_e",
      { lower: 0 },
    );
    expect(findBlocked(starved).blocked).toHaveLength(5);
    expect(findBlocked(starved, { openExchanges: true }).blocked).toEqual([]);
  });
});

describe("knockout", () => {
  it("deletes genes through their rules, in pairs and alone", () => {
    const model = withRules(withBounds(branches, "LONG1", { upper: 6 }), {
      SHORT: "a or b",
      LONG2: "b and c",
    });
    expect(Object.entries(growthOf(knockout(model, { pairs: true })))).toEqual([
      ["a+b", 0],
      ["a+c", 10 / 3],
      ["b+c", 10 / 3],
      ["a", 10 / 3],
      ["b", 10 / 3],
      ["c", 10 / 3],
    ]);
    expect(growthOf(knockout(model, { reactions: ["SHORT"] }))).toEqual({ SHORT: 2 });
  });

  it("lifts a forced flux by deleting it, but not by deleting a reaction tied to it", async () => {
    const model = await toyModel([
      ["ATPM", { atp: -1 }, 4, 9],
      ["MAKE", { a_e: -1, atp: 1 }, 0, 9],
      ...CHAIN,
    ]);
    expect(growthOf(knockout(model, { reactions: ["ATPM", "MAKE"], pairs: true }))).toEqual({
      "ATPM+MAKE": 100 / 3,
      ATPM: 100 / 3,
      MAKE: "infeasible",
    });
  });

  it("refuses a screen that it cannot make", () => {
    expect(() => knockout(branches)).toThrow(/no genes/);
    expect(() => knockout(branches, { genes: "all", reactions: "all" })).toThrow(/not both/);
  });
});

describe("choosing among optimal fluxes", () => {
  const cyclic = [["BACK", { b: 1, a: -1 }, -1000, 1000], ...BRANCHES];

  it("reports the least total flux apart from the growth", async () => {
    const result = parsimoniousFba(await toyModel(cyclic));
    expect(result.status).toBe("optimal");
    expect(result.objective).toMatchDigits("10/3", 30);
    expect(result.totalFlux).toMatchDigits("70/3", 30);
    expect(result.error).toBeLessThan(1e-20);
  });

  it("removes a cycle, all but the part that a bound forces", async () => {
    const model = withBounds(
      await toyModel(cyclic),
      new Map([
        ["BACK", { upper: -1 }],
        ["LONG1", { upper: 0 }],
      ]),
    );
    const { basis } = fba(withObjective(model, { GROW: 1, SHORT: 1e-3 }));
    expect(+fba(model, { basis }).fluxes.get("SHORT")).toBe(1000);
    const { fluxes, status } = looplessFba(model, { basis });
    expect(status).toBe("optimal");
    expect(["BACK", "SHORT", "EX_a", "GROW"].map((id) => +fluxes.get(id))).toEqual([-1, 11, -10, 10 / 3]);
  });
});

describe("ME models", async () => {
  // Growth takes mu of a, and an enzyme that costs mu (good) or 2 mu (poor): the largest rates are 3 and 2.
  const reaction = (id, metabolites, lower_bound, upper_bound, objective_coefficient = 0) => ({
    id,
    metabolites,
    lower_bound,
    upper_bound,
    objective_coefficient,
  });
  const model = await readModel(
    JSON.stringify({
      metabolites: [{ id: "a" }, { id: "enzyme" }],
      reactions: [
        reaction("EX_a", { a: -1 }, -6, 0),
        reaction("translation_good", { a: -1, enzyme: 1 }, 0, 1000),
        reaction("translation_poor", { a: -2, enzyme: 1 }, 0, 1000),
        reaction("dilution", { a: -1, enzyme: -1 }, "mu", "mu"),
        reaction("spare", { a: -1 }, 0, 1000, 1),
      ],
    }),
  );

  it("fixes the rate with mu, and gives the objective no floor unless asked", () => {
    expect(rangesOf(fva(model, { mu: 1 }))).toMatchObject({ dilution: [1, 1], spare: [0, 4] });
    expect(rangesOf(fva(model, { mu: 1, fraction: 0.5, floorAtMu: true })).spare).toEqual([2, 4]);
  });

  it("otherwise takes the fraction of the largest rate", () => {
    const result = fva(model, { fraction: 0.5 });
    expect(+result.mu).toBeCloseTo(1.5, 8);
    expect(rangesOf(result).spare[1]).toBeCloseTo(3, 8);
  });

  it("finds each mutant's largest rate", () => {
    const growth = growthOf(knockout(model, { pairs: true }));
    expect(growth.good).toBeCloseTo(2, 8);
    expect(growth.poor).toBeCloseTo(3, 8);
    expect(growth["good+poor"]).toBe(0);
    expect(growthOf(knockout(model, { mu: 2.5 }))).toEqual({ good: "infeasible", poor: 1 });
  });

  it("does not call the poor enzyme blocked because the fastest growth cannot afford it", () => {
    expect(findBlocked(model)).toMatchObject({ status: "optimal", blocked: [] });
  });
});

describe("Claims", () => {
  it("gives each task to one thread, in long runs", () => {
    const { flags } = Claims.shared(100);
    const walks = [0, 1, 2].map(() => new Claims(flags).walk());
    const taken = walks.map(() => []);
    for (let turn = 0; turn < 300; turn++) {
      const { done, value } = walks[turn % 3].next();
      if (!done) taken[turn % 3].push(value);
    }
    expect(taken.flat().sort((a, b) => a - b)).toEqual([...Array(100).keys()]);
    const jumps = taken.flatMap((tasks) => tasks.filter((task, place) => task !== tasks[place - 1] + 1));
    expect(jumps.length).toBeLessThan(12);
  });
});
