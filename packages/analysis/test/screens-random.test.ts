/** The screens reduce the network and skip LPs. Here every LP is also solved as it stands. */
import { Quad } from "@me/lp";
import { valueOfQuad, withObjective, withoutReactions, withSense } from "@me/model";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fba, findBlocked, fva, knockout, looplessFba, parsimoniousFba } from "../src/index.js";

const RUNS = { seed: 20170118, numRuns: 150 };
const ROWS = ["a", "b", "c", "d", "f", "g"];
const OPEN = [
  [0, 1000],
  [0, 1000],
  [-1000, 1000],
  [-10, 7],
  [-3, 0],
  [0, Infinity],
  [-Infinity, Infinity],
];

const reaction = fc.record({
  entries: fc.uniqueArray(
    fc.tuple(fc.constantFrom(...ROWS), fc.constantFrom(1, -1, 1, -1, 3, -0.1, 0.3, -7)),
    {
      minLength: 1,
      maxLength: 3,
      selector: ([row]) => row,
    },
  ),
  bounds: fc.constantFrom(...OPEN, ...OPEN, [0, 0], [0.5, 20], [-2, -2]),
  cost: fc.constantFrom(0, 0, 0, 0, 1, -0.3),
});
const balance = fc.constantFrom(...Array(12).fill([0, 0]), [0, Infinity], [-Infinity, 0], [1, 1], [-1, 2]);

const network = fc
  .record({
    reactions: fc.array(reaction, { minLength: 5, maxLength: 12, size: "max" }),
    balances: fc.array(balance, { minLength: ROWS.length, maxLength: ROWS.length }),
    sense: fc.constantFrom("maximize", "minimize"),
  })
  .map(({ reactions, balances, sense }) => ({
    id: "random",
    sense,
    genes: [],
    constraints: [],
    compartments: new Map(),
    metabolites: balances.map(([lowerBound, upperBound], row) => ({
      id: ROWS[row],
      balance: { lowerBound, upperBound },
    })),
    reactions: reactions.map(({ entries, bounds: [lowerBound, upperBound], cost }, column) => ({
      id: `R${column}`,
      metabolites: new Map(entries),
      lowerBound,
      upperBound,
      objectiveCoefficient: cost,
    })),
  }))
  .filter((model) => fba(model).status === "optimal");

function plainOptimum(model) {
  const { status, objective } = fba(model);
  expect(["optimal", "infeasible", "unbounded"]).toContain(status);
  if (status === "unbounded") return model.sense === "maximize" ? Infinity : -Infinity;
  return status === "optimal" ? objective : null;
}

function plainRange(model, id) {
  return ["minimize", "maximize"].map((sense) => plainOptimum(withSense(withObjective(model, id), sense)));
}

function expectSame(actual, expected) {
  if (expected === null || typeof expected === "number") expect(actual && +actual).toBe(expected);
  else expect(+actual.minus(expected).abs()).toBeLessThanOrEqual(1e-20 * (1 + Math.abs(+expected)));
}

/** The model with a row that keeps its objective within `(1 - fraction) |z|` of the optimum z. */
function withFloor(model, fraction) {
  const best = fba(model).objective;
  const slack = best.abs().times(Quad.from(1 - fraction));
  const bounds =
    model.sense === "maximize"
      ? { lowerBound: valueOfQuad(best.minus(slack)), upperBound: Infinity }
      : { lowerBound: -Infinity, upperBound: valueOfQuad(best.plus(slack)) };
  const reactions = new Map(
    model.reactions.map(({ id, objectiveCoefficient }) => [id, objectiveCoefficient]),
  );
  return { ...model, constraints: [{ id: "floor", reactions, ...bounds }] };
}

describe("on random networks", () => {
  it("fva gives the range of two plain LPs, in either column order", () => {
    const property = fc.property(network, fc.constantFrom(1, 0.75, 0), (model, fraction) => {
      const floored = withFloor(model, fraction);
      const reversed = fva(
        { ...model, reactions: model.reactions.toReversed() },
        { fraction },
      ).ranges.toReversed();
      for (const [place, range] of fva(model, { fraction }).ranges.entries()) {
        const [minimum, maximum] = plainRange(floored, range.reaction);
        for (const found of [range, reversed[place]]) {
          expectSame(found.minimum, minimum);
          expectSame(found.maximum, maximum);
          expect(found.minimum.compare(found.maximum)).toBeLessThanOrEqual(0);
        }
      }
    });
    fc.assert(property, RUNS);
  });

  it("findBlocked names the reactions whose plain range is zero", () => {
    const property = fc.property(network, (model) => {
      const isBlocked = (id) => plainRange(model, id).every((end) => Math.abs(+end) < 1e-20);
      const expected = model.reactions.map(({ id }) => id).filter(isBlocked);
      expect(findBlocked(model)).toMatchObject({ status: "optimal", blocked: expected });
    });
    fc.assert(property, RUNS);
  });

  it("knockout gives the plain optimum of every pair and every single", () => {
    const property = fc.property(network, (model) => {
      const { rows } = knockout(model, { reactions: "all", pairs: true });
      const count = model.reactions.length;
      expect(new Set(rows.map(({ ids }) => ids.join())).size).toBe((count * (count + 1)) / 2);
      for (const { ids, growth } of rows) expectSame(growth, plainOptimum(withoutReactions(model, ids)));
    });
    fc.assert(property, { ...RUNS, numRuns: 60 });
  });

  it("parsimonious and loopless fluxes keep the optimum, and the first are the smaller", () => {
    const property = fc.property(network, (model) => {
      const [plain, least, loopless] = [fba, parsimoniousFba, looplessFba].map((analysis) => analysis(model));
      for (const { status, objective } of [least, loopless]) {
        expect(status).toBe("optimal");
        expectSame(objective, plain.objective);
      }
      expect(+least.totalFlux.minus(loopless.totalFlux)).toBeLessThan(1e-20);
      for (const [id, flux] of loopless.fluxes)
        expect(Math.abs(+flux)).toBeLessThanOrEqual(Math.abs(+plain.fluxes.get(id)));
    });
    fc.assert(property, RUNS);
  });
});
