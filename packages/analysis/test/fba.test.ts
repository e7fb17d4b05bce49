import { Quad } from "@me/lp";
import { withBounds, withSense } from "@me/model";
import { describe, expect, it } from "vitest";
import { comparePrecisions, fba, summarizeExchanges, toProgram } from "../src/index.js";
import { CHAIN, toyModel } from "./toy-model.js";

const chain = await toyModel(CHAIN);

function digits(values) {
  return Object.fromEntries([...values].map(([id, value]) => [id, Number(value.toString(12))]));
}

function errorFrom(value, numerator, denominator) {
  return value.minus(Quad.from(numerator).dividedBy(Quad.from(denominator))).abs().hi;
}

describe("toProgram", () => {
  it("has a column for each reaction, and a row for each metabolite and then each constraint", async () => {
    const model = await toyModel(CHAIN, {
      metabolites: [{ id: "a_e" }, { id: "b_c", _bound: 2, _constraint_sense: "G" }],
      constraints: [{ id: "cap", reactions: { GROW: 5, EX_a_e: 7 }, upper_bound: 4 }],
    });
    const program = toProgram(withBounds(model, "GROW", { upper: 1e30 }));
    expect(program.columnNames).toEqual(["EX_a_e", "CONVERT", "GROW"]);
    expect(program.rowNames).toEqual(["a_e", "b_c", "cap"]);
    expect([...program.matrix.start]).toEqual([0, 2, 4, 6]);
    expect([...program.matrix.index]).toEqual([0, 2, 0, 1, 1, 2]);
    expect([...program.matrix.value.hi]).toEqual([-1, 7, -3, 1, -0.1, 5]);
    expect([...program.rowLower.hi]).toEqual([0, 2, -Infinity]);
    expect([...program.rowUpper.hi]).toEqual([0, Infinity, 4]);
    expect([...program.columnUpper.hi]).toEqual([1000, 1000, Infinity]);
  });
});

describe("fba", () => {
  it("gives fluxes, shadow prices and reduced costs by id", () => {
    const result = fba(chain);
    expect(result.status).toBe("optimal");
    expect(errorFrom(result.objective, 100, 3)).toBeLessThan(1e-28);
    expect(digits(result.fluxes)).toEqual({ EX_a_e: -10, CONVERT: 3.33333333333, GROW: 33.3333333333 });
    expect(digits(result.shadowPrices)).toEqual({ a_e: -3.33333333333, b_c: -10 });
    expect(result.reducedCosts.get("EX_a_e").hi).toBe(-10 / 3);
    expect(Math.abs(result.reducedCosts.get("GROW").hi)).toBeLessThan(1e-28);
  });

  it("uses digits that a double cannot hold", () => {
    const { objective } = fba(withBounds(chain, "EX_a_e", { lower: "-3.000000000000000000003" }));
    expect(objective.toString(25)).toBe("10.00000000000000000001");
  });

  it("minimises", () => {
    const model = withSense(withBounds(chain, "EX_a_e", { upper: -3 }), "minimize");
    expect(fba(model).objective.hi).toBe(10);
  });

  it("obeys a constraint, and prices it", async () => {
    const result = fba(
      await toyModel(CHAIN, { constraints: [{ id: "cap", reactions: { CONVERT: 2 }, upper_bound: 4 }] }),
    );
    expect(result.objective.hi).toBe(20);
    expect(result.shadowPrices.get("cap").hi).toBe(5);
  });

  it("labels a proof and a ray", async () => {
    const starved = fba(withBounds(chain, "GROW", { lower: 34 }));
    expect(starved.status).toBe("infeasible");
    expect([...starved.farkas.keys()]).toEqual(["a_e", "b_c"]);
    const endless = fba(
      await toyModel([
        ["IDLE", {}, 0, 1],
        ["IN", { a: 1 }, 0, "inf"],
        ["OUT", { a: -1 }, 0, "inf"],
      ]),
    );
    expect(endless.status).toBe("unbounded");
    expect([...endless.ray.keys()]).toEqual(["IN", "OUT"]);
  });
});

it("summarises exchanges written either way, and sinks that feed the cell", async () => {
  const model = await toyModel([
    ["EX_a_e", { a_e: 2 }, 0, 5],
    ["EX_c_e", { c_e: -1 }, 0, 1000],
    ["EX_idle_e", { idle_e: -1 }, -1, 1000],
    ["SK_b_c", { b_c: -1 }, -1000, 1000],
    ["DM_d_c", { d_c: -1 }, 0, 1000],
    ["GROW", { a_e: -1, b_c: -2, c_e: 3, d_c: 1 }, 0, 1000],
  ]);
  const { uptake, secretion } = summarizeExchanges(model, fba(model).fluxes);
  const rates = (flows) => flows.map(({ metabolite, rate }) => [metabolite.id, rate.hi]);
  expect(rates(uptake)).toEqual([
    ["b_c", 20],
    ["a_e", 10],
  ]);
  expect(rates(secretion)).toEqual([["c_e", 30]]);
});

describe("comparePrecisions", () => {
  it("measures the rounding of Double, whose side takes no Quad step", () => {
    const { double, quad, difference } = comparePrecisions(toProgram(chain));
    expect(double.steps.map(({ step }) => step)).toEqual(["D"]);
    expect(errorFrom(quad.objective, 100, 3)).toBeLessThan(1e-28);
    expect(difference).toBeGreaterThan(1e-17);
    expect(difference).toBeLessThan(1e-13);
  });

  it("has no difference without two optima", () => {
    const { quad, difference } = comparePrecisions(toProgram(withBounds(chain, "GROW", { lower: 34 })));
    expect(quad.status).toBe("infeasible");
    expect(difference).toBeUndefined();
  });
});
