import { explainFailure, fba, findGrowthRate, toProgram } from "@me/analysis";
import { checkFarkas, checkOptimality, Quad, Solver } from "@me/lp";
import { withBounds, withGrowthSymbol, withObjective, withoutGenes, withSense } from "@me/model";
import { loadModel } from "@me/model/node";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { toyModel } from "./toy-model.js";

const small = await loadModel("models/small-me.json");
/** (18 + sqrt(318)) / 30, and without the fast enzyme (8 + sqrt(59)) / 25. */
const SMALL_RATE = "1.19441848333756";
const MUTANT_RATE = "0.62724582991474";
const METHODS = ["auto", "bisection"];

/** Feasible just where `supply >= demand`. It has no objective. */
const window = (supply, demand) =>
  toyModel([
    ["IN", { a: supply }, 0, 1],
    ["OUT", { a: `-(${demand})` }, 1, 1],
    ["IDLE", {}, 0, 0],
  ]);

function expectBracket(result, rate, tolerance = 1e-9) {
  expect(result.status).toBe("optimal");
  expect(result.mu.compare(Quad.from(rate))).toBeLessThanOrEqual(0);
  expect(result.infeasibleMu.compare(Quad.from(rate))).toBeGreaterThan(0);
  expect(Number(result.infeasibleMu) - Number(result.mu)).toBeLessThanOrEqual(tolerance);
}

afterEach(() => vi.restoreAllMocks());

describe.each(METHODS)("the growth search by %s", (method) => {
  const search = (model, options = {}) => findGrowthRate(model, { method, ...options });

  it.each([0.3, 1e-3, 3e-7, 1e-9, 1e-12])("brackets the closed form within %d", (tolerance) => {
    expectBracket(search(small, { tolerance }), SMALL_RATE, tolerance);
  });

  it("proves both ends of a bracket of 1e-15 on the LPs at the rates that it names", () => {
    const result = search(small, { tolerance: 1e-15 });
    expectBracket(result, Quad.from(318).sqrt().plus(Quad.from(18)).dividedBy(Quad.from(30)), 1e-15);
    const [feasible, infeasible] = [result.mu, result.infeasibleMu].map((mu) =>
      toProgram(small, mu.toString(20)),
    );
    expect(checkOptimality(feasible, result.solution.primal, result.solution.dual).error).toBeLessThan(1e-20);
    expect(checkFarkas(infeasible, result.proof.farkas).proven).toBe(true);
    expect(result.fluxes.get("biomass_dilution")).toEqual(result.mu);
  });

  it("deletes a gene through its translation reaction", () => {
    expectBracket(search(withoutGenes(small, ["enzA"])), MUTANT_RATE);
  });

  it.each([
    ["none", withObjective(small, {})],
    ["one that does not fall to 0", withObjective(small, "EX_waste")],
    ["one that is minimised", withSense(withObjective(small, "FERMENT"), "minimize")],
  ])("does not depend on the objective: %s", (_, model) => {
    expectBracket(search(model), SMALL_RATE);
  });

  it("takes an unbounded objective as feasible", async () => {
    const model = await toyModel([
      ["IN", { a: 1 }, 0, 3],
      ["OUT", { a: -2 }, "mu", 1000],
      ["FREE", {}, 0, "inf"],
    ]);
    expectBracket(search(model), "1.5");
  });

  it.each([
    ["far above the usual rates", 1, "mu/4321", "4321"],
    ["far below them", 1, "mu/0.00003", "0.00003"],
    ["in a window above them", "mu", "1.2*(mu - 2)**2 + 1.8", "3"],
    ["in a narrow window between the rungs", 1, "1 + (mu - 0.71)*(mu - 0.7105)", "0.7105"],
    ["below a pole", 1, "0.1/(1 - mu)**0.5", "0.99"],
    ["where small rates have no value", 1, "(mu - 0.3)**0.5", "1.3"],
    ["with exp", 2, "exp(mu)", "0.69314718055994"],
  ])("finds a rate %s", async (_, supply, demand, rate) => {
    expectBracket(search(await window(supply, demand)), rate);
  });

  it("finds the rate at which two bounds cross", async () => {
    expectBracket(search(withBounds(small, "biomass_dilution", { upper: 0.77 })), "0.77");
    const metabolites = [{ id: "a", _lower_bound: "2*mu", _upper_bound: 0.5 }];
    expectBracket(search(await toyModel([["IN", { a: 1 }, 0, 1]], { metabolites })), "0.25");
  });

  it("stays within its range, and does not call a feasible upper end the largest", () => {
    const capped = search(small, { maxMu: "0.987654321012" });
    expect(capped).toMatchObject({
      status: "limit",
      mu: Quad.from("0.987654321012"),
      infeasibleMu: undefined,
    });
    const inner = search(small, { minMu: 1.1, maxMu: 1.2 });
    expectBracket(inner, SMALL_RATE);
    expect(inner.trials.every(({ mu }) => mu.hi >= 1.1 && mu.hi <= 1.2)).toBe(true);
    expect(search(small, { minMu: 1.2 }).status).toBe("infeasible");
    expectBracket(search(small, { minMu: 0.001, maxMu: 1000 }), SMALL_RATE);
  });

  it("says when nothing limits the rate", async () => {
    expect(search(await window("2*mu", "mu"))).toMatchObject({ status: "limit", mu: Quad.from(1e6) });
  });

  it("names what blocks a model that cannot grow", () => {
    const dead = withoutGenes(small, ["rib"]);
    const { status, mu, obstacle } = search(dead);
    expect([status, mu]).toEqual(["infeasible", undefined]);
    const lines = explainFailure(dead, obstacle.solution, { mu: obstacle.mu, original: small });
    expect(lines.join("\n")).toContain("translation_rib");
  });

  it("gives 0 and an obstacle where a model can only rest", () => {
    const result = search(withBounds(withoutGenes(small, ["rib"]), "MAINTAIN", { lower: 0 }));
    expectBracket(result, "0");
    expect(result.obstacle.solution.status).toBe("infeasible");
  });

  it("never counts a limit as infeasible", () => {
    for (let polls = 0; polls < 12; polls++) {
      let left = polls;
      const signal = {
        get aborted() {
          return left-- <= 0;
        },
      };
      const { status, mu, infeasibleMu } = search(small, { signal });
      expect(status).toBe("limit");
      expect(Number(mu ?? 0)).toBeLessThan(Number(SMALL_RATE));
      expect(Number(infeasibleMu ?? 2)).toBeGreaterThan(Number(SMALL_RATE));
    }
    expect(search(small, { timeLimit: 0 }).status).toBe("limit");
    expect(search(small, { iterationLimit: 1 }).status).toBe("limit");
  });

  /** Makes the solver fail its check wherever the growth rate, read from the LP, passes `isHard`. */
  function failWhere(isHard) {
    const { solve } = Solver.prototype;
    vi.spyOn(Solver.prototype, "solve").mockImplementation(function (limits) {
      const solution = solve.call(this, limits);
      const { columnLower, columnNames } = this.program;
      const mu = columnLower.hi[columnNames.indexOf("biomass_dilution")];
      return isHard(mu) ? { ...solution, status: "uncertified" } : solution;
    });
  }

  it("goes around LPs that fail their check", () => {
    failWhere((mu) => mu === 0.05 || (mu > 0.7 && mu < 0.9) || (mu > 1.5 && mu < 1.7));
    expectBracket(search(small), SMALL_RATE);
  });

  it("never counts a failed check as infeasible", () => {
    failWhere((mu) => mu > 1.1 && mu < 1.3);
    const { status, mu, infeasibleMu } = search(small);
    expect(status).toBe("uncertified");
    expect(mu.hi).toBeLessThanOrEqual(1.1);
    expect(infeasibleMu.hi).toBeGreaterThanOrEqual(1.3);
    vi.restoreAllMocks();
    failWhere((mu) => mu < 1.3);
    expect(search(small)).toMatchObject({ status: "uncertified", mu: undefined, obstacle: undefined });
  });

  it("is right on the multiscale model, where Double is not", async () => {
    const model = await loadModel("models/multiscale-me.json");
    expectBracket(search(model), "0.5");
    expect(Math.abs(search(model, { precision: "double" }).mu.hi - 0.5)).toBeGreaterThan(0.1);
  });
});

describe("Newton's method", () => {
  it("gives bisection's very bracket in far fewer LPs on random cells", async () => {
    const route = fc.record({ cost: fc.integer({ min: 1, max: 9 }), keff: fc.integer({ min: 1, max: 400 }) });
    const cell = fc.record({
      routes: fc.array(route, { minLength: 1, maxLength: 6 }),
      food: fc.integer({ min: 1, max: 30 }),
      upkeep: fc.constantFrom(0, 0.01, 0.1),
    });
    const solves = { auto: 0, bisection: 0 };
    const agree = async ({ routes, food, upkeep }) => {
      const model = await toyModel([
        ["EX", { food: -1 }, -food, 0],
        ...routes.map(({ cost, keff }, index) => [
          `R${index}`,
          { food: -cost, aa: 1, protein: `-(mu + ${upkeep})/${keff / 10}` },
          0,
          1000,
        ]),
        ["MAKE", { aa: "-1 - 0.01*(mu + 0.4)/mu", protein: "1 - 0.2*mu**1.3" }, 0, 1000],
        ["UPKEEP", { aa: -1 }, upkeep, 1000],
        ["GROW", { protein: -0.5 }, "mu", "mu"],
      ]);
      const [auto, bisection] = METHODS.map((method) => findGrowthRate(model, { method }));
      expect([auto.status, auto.mu, auto.infeasibleMu]).toEqual([
        bisection.status,
        bisection.mu,
        bisection.infeasibleMu,
      ]);
      solves.auto += auto.solves;
      solves.bisection += bisection.solves;
    };
    await fc.assert(fc.asyncProperty(cell, agree), { seed: 7, numRuns: 60 });
    expect(solves.auto).toBeLessThan(solves.bisection / 2);
  });

  it("needs three LPs from the result of a like model, and survives an unlike one", async () => {
    const start = findGrowthRate(small);
    expect(findGrowthRate(withBounds(small, "EX_food", { lower: -9 }), { start }).solves).toBe(3);
    expectBracket(findGrowthRate(withoutGenes(small, ["enzA"]), { start }), MUTANT_RATE);
    expectBracket(findGrowthRate(withBounds(small, "EX_food", { lower: -0.3 }), { start }), "0.05");
    expectBracket(findGrowthRate(await window(1, "mu"), { start }), "1");
  });
});

describe("an ME model as an LP", () => {
  it("solves at a fixed rate", () => {
    // mu - mu^2 / 4 - (mu + 0.1)^2 / 2
    expect(fba(small, { mu: "0.5" }).objective).toMatchDigits("0.2575", 28);
    expect(fba(small, { mu: "0.005" }).status).toBe("infeasible");
  });

  it("is infeasible, by name, where bounds cross", () => {
    const capped = withBounds(small, "biomass_dilution", { upper: 0.3 });
    const { status, solution } = fba(capped, { mu: 0.5 });
    expect(status).toBe("infeasible");
    expect(explainFailure(capped, solution, { mu: 0.5 }).join()).toContain("biomass_dilution");
  });

  it("names an expression that has no value", async () => {
    const model = await window(1, "1/mu");
    expect(() => toProgram(model, 0)).toThrow(
      'Reaction "OUT": the coefficient "-(1/mu)" of "a" has no value at mu = 0',
    );
    expect(() => toProgram(model)).toThrow("fixed growth rate");
    const nowhere = await window(1, "log(-1 - mu)");
    expect(() => findGrowthRate(nowhere)).toThrow("has no value");
  });

  it("can be built in a script", async () => {
    const plain = await toyModel([
      ["IN", { a: 1 }, 0, 8],
      ["GROW", { a: -1 }, 0, 1000],
    ]);
    expect(() => findGrowthRate(plain)).toThrow("plain FBA");
    const [supply, grow] = plain.reactions;
    const model = await withGrowthSymbol(
      { ...plain, reactions: [supply, { ...grow, lowerBound: "g**3" }] },
      "g",
    );
    expectBracket(findGrowthRate(structuredClone(model)), "2");
  });

  it.each([[{ tolerance: 1e-16 }], [{ minMu: 2, maxMu: 1 }], [{ minMu: -1 }], [{ method: "secant" }]])(
    "refuses %j",
    (options) => {
      expect(() => findGrowthRate(small, options)).toThrow(expect.objectContaining({ name: "InputError" }));
    },
  );
});
