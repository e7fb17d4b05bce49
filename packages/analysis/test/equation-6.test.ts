/** The growth rate as one nonlinear problem: maximise mu subject to A(mu) v = 0 and the bounds at mu. */
import { ProgramBuilder, Quad, solveNonlinear } from "@me/lp";
import { evaluateExpression, expressionOf, isExpression } from "@me/model";
import { loadModel } from "@me/model/node";
import { expect, it } from "vitest";
import { dataPath, itWith, references } from "../../../test/support/index.js";
import { fba, findGrowthRate } from "../src/index.js";

const STEP = new Quad(2 ** -40, 0);

function growthProgram(model) {
  const builder = new ProgramBuilder();
  const constraints = [];
  /** A coefficient and its derivative, which a central difference in Quad gives to 20 digits. */
  const at = (value, mu) => {
    if (!isExpression(value)) return [Quad.from(value), Quad.ZERO];
    const of = (rate) => evaluateExpression(expressionOf(model, value), rate);
    return [
      of(mu),
      of(mu.plus(STEP))
        .minus(of(mu.minus(STEP)))
        .dividedBy(STEP.plus(STEP)),
    ];
  };
  const rate = model.reactions.length;
  /** The sum of each coefficient times its flux, less `constant`. */
  const row = (terms, constant, bounds) => {
    let known = {};
    const parts = (mu, order) => {
      if (known.mu !== mu)
        known = { mu, all: [constant, ...terms.map(([, value]) => value)].map((value) => at(value, mu)) };
      return known.all.map((pair) => pair[order]);
    };
    const sum = ([mu, ...fluxes], order) => {
      const [first, ...factors] = parts(mu, order);
      return fluxes.reduce(
        (total, flux, place) => (flux.hi === 0 ? total : total.plus(factors[place].times(flux))),
        first.negated(),
      );
    };
    return {
      ...bounds,
      variables: [rate, ...terms.map(([column]) => column)],
      value: (x) => sum(x, 0),
      gradient: (x) => parts(x[0], 0).with(0, sum(x, 1)),
    };
  };
  const rows = new Map(model.metabolites.map(({ id }) => [id, []]));
  for (const [column, { id, lowerBound, upperBound, metabolites }] of model.reactions.entries()) {
    builder.addColumn(
      id,
      0,
      isExpression(lowerBound) ? -Infinity : lowerBound,
      isExpression(upperBound) ? Infinity : upperBound,
    );
    if (isExpression(lowerBound))
      constraints.push(
        row([[column, 1]], lowerBound, { lower: 0, upper: lowerBound === upperBound ? 0 : Infinity }),
      );
    for (const [metabolite, value] of metabolites) rows.get(metabolite).push([column, value]);
  }
  builder.addColumn("mu", 1, 0.01, 10);
  for (const [id, terms] of rows) {
    if (terms.some(([, value]) => isExpression(value)))
      constraints.push(row(terms, 0, { name: id, lower: 0, upper: 0 }));
    else builder.addRow(id, 0, 0, terms);
  }
  return { ...builder.build({ sense: "maximize" }), constraints };
}

function solveFrom(model, mu) {
  const solution = solveNonlinear(growthProgram(model), {
    start: [...fba(model, { mu }).fluxes.values(), mu],
  });
  expect([solution.status, solution.reason]).toEqual(["optimal", undefined]);
  const { mu: low, infeasibleMu: high } = findGrowthRate(model);
  expect([low.compare(solution.objective) <= 0, solution.objective.compare(high) < 0]).toEqual([true, true]);
  return solution.objective;
}

it("gives the closed form of the small model, inside the bracket", async () => {
  const exact = Quad.from(318).sqrt().plus(Quad.from(18)).dividedBy(Quad.from(30));
  expect(solveFrom(await loadModel("models/small-me.json"), 0.1).toString(19)).toBe(exact.toString(19));
});

itWith("data", "gives the rate of Quad MINOS for Syn3A, inside the bracket", async () => {
  const file = "syn3a.coralme.json.gz";
  const rate = solveFrom(await loadModel(dataPath("me", file)), 0.3);
  expect(rate.hi).toBeGreaterThanOrEqual(references("me")[file].feasibleMu);
  expect(rate.hi).toBeLessThan(references("me")[file].infeasibleMu);
});
