import { Quad } from "@me/lp";
import { findExchanges, getMetabolite, getReaction, withBounds, withObjective } from "@me/model";
import { loadModel } from "@me/model/node";
import { expect, it } from "vitest";
import { describeModel, fba, summarizeExchanges } from "../src/index.js";

const ATOMIC_WEIGHTS = { C: 12.011, H: 1.008, N: 14.007, O: 15.999, P: 30.974, S: 32.06, charge: 0 };

const model = await loadModel("models/ecoli-central.json");

/** The net production of each element, and of charge. */
function imbalance(reaction) {
  const net = Object.fromEntries(Object.keys(ATOMIC_WEIGHTS).map((element) => [element, 0]));
  for (const [id, coefficient] of reaction.metabolites) {
    const { formula, charge } = getMetabolite(model, id);
    net.charge += coefficient * charge;
    for (const [, element, count] of formula.matchAll(/([A-Z][a-z]?)(\d*)/g))
      net[element] += coefficient * (count || 1);
  }
  return net;
}

it("balances every element and the charge in each reaction but the exchanges and biomass", () => {
  const unbalanced = model.reactions.filter((reaction) =>
    Object.values(imbalance(reaction)).some((net) => net !== 0),
  );
  const exchanges = findExchanges(model).map(({ reaction }) => reaction.id);
  expect(exchanges).toHaveLength(12);
  expect(unbalanced.map(({ id }) => id)).toEqual([...exchanges, "BIOMASS"]);
});

it("drains one gram of uncharged biomass per unit of growth", () => {
  const net = imbalance(getReaction(model, "BIOMASS"));
  const milligrams = Object.entries(net).reduce(
    (sum, [element, count]) => sum - count * ATOMIC_WEIGHTS[element],
    0,
  );
  expect(milligrams).toBeCloseTo(1000, 1);
  expect(net.charge).toBeCloseTo(0, 10);
});

it("has no dead end or unlisted gene", () => {
  expect(describeModel(model)).toMatchObject({ reactions: 95, metabolites: 77, genes: 165, suspicious: [] });
});

// The fractions are the optima that QSopt_ex finds in rational arithmetic.
it.each([
  ["glucose and oxygen", {}, 2564000, 2341891],
  ["glucose alone", { EX_o2_e: { lower: 0 } }, 104400, 497353],
  ["acetate and oxygen", { EX_glc__D_e: { lower: 0 }, EX_ac_e: { lower: -10 } }, 124800, 475873],
])("grows on %s", (_, bounds, numerator, denominator) => {
  const { status, objective } = fba(withBounds(model, new Map(Object.entries(bounds))));
  expect(status).toBe("optimal");
  expect(objective.minus(Quad.from(numerator).dividedBy(Quad.from(denominator))).abs().hi).toBeLessThan(
    1e-25,
  );
});

it("ferments to mixed acids without oxygen", () => {
  const anaerobic = withBounds(model, "EX_o2_e", { lower: 0 });
  const { secretion } = summarizeExchanges(anaerobic, fba(anaerobic).fluxes);
  expect(secretion.map(({ metabolite }) => metabolite.name)).toEqual([
    "Proton",
    "Formate",
    "Ethanol",
    "Acetate",
    "Succinate",
  ]);
});

it("makes 26 ATP from a glucose, and none from nothing", () => {
  const burning = withObjective(withBounds(model, "ATPM", { lower: 0 }), "ATPM");
  expect(fba(burning).objective.hi).toBe(260);
  expect(fba(withBounds(burning, "EX_glc__D_e", { lower: 0 })).objective.hi).toBe(0);
});
