/** The analyses that give fluxes, or their ranges. */
import { expect } from "vitest";
import { expectFeasible, near } from "./expectations.js";
import { looplessPrograms, nearOptimum, optimumOf, programOf, seeksRate } from "./oracle.js";
import { leastDistance, rangeOf, solve } from "./programs.js";

const ZERO = 1e-7;

async function optimalResult({ model, run }, options) {
  const result = await run(["fba", ...options]);
  const optimum = near(optimumOf(model));
  expect([result.objective, result.fluxes[model.objective]]).toEqual([optimum, optimum]);
  expectFeasible(model, result.fluxes);
  return result;
}

function distanceOf(fluxes, reference = {}) {
  return Object.entries(fluxes).reduce((sum, [id, flux]) => sum + Math.abs(flux - (reference[id] ?? 0)), 0);
}

export async function fba(scenario) {
  await optimalResult(scenario, []);
}

export async function parsimoniousFba(scenario) {
  const { model } = scenario;
  const { fluxes, totalFlux } = await optimalResult(scenario, ["--parsimonious"]);
  const least = near(leastDistance(nearOptimum(model, [programOf(model)], 1)[0]));
  expect([totalFlux, distanceOf(fluxes)]).toEqual([least, least]);
}

export async function looplessFba(scenario) {
  const { fluxes } = await optimalResult(scenario, ["--loopless"]);
  expect(Math.min(...scenario.model.loop.map((id) => fluxes[id]))).toBeLessThan(ZERO);
}

export async function linearMoma({ model, original, run, write }) {
  // A reference that the edited model cannot reach, whatever the edit.
  const { point } = solve(programOf(original, model.mu), { [original.objective]: 1 });
  const reference = Object.fromEntries(
    Object.keys(model.reactions).map((id) => [id, 1.5 * (point[id] ?? 0)]),
  );
  const file = write("reference.csv", ["reaction,flux", ...Object.entries(reference)].join("\n"));
  const { distance, fluxes } = await run(["fba", "--nearest", "linear-moma", "--reference", file]);
  const least = near(leastDistance(programOf(model), reference));
  expect([distance, distanceOf(fluxes, reference)]).toEqual([least, least]);
  expectFeasible(model, fluxes);
}

export async function growth({ model, run }) {
  const { mu, fluxes } = await run(["growth"]);
  expect(mu).toEqual(near(optimumOf(model)));
  expectFeasible(model, fluxes, mu);
}

async function expectRanges({ model, run }, options, programs) {
  const { rows } = await run(["fva", ...options]);
  const expected = Object.keys(model.reactions).map((reaction) => {
    const [minimum, maximum] = rangeOf(programs, reaction).map((end) => near(end));
    return { reaction, minimum, maximum, status: "optimal" };
  });
  expect(rows).toEqual(expected);
}

/** An ME model's own objective gets no floor: its fraction is of the growth rate, unless that is fixed. */
export function fvaAtFraction(scenario) {
  const { model } = scenario;
  if (seeksRate(model))
    return expectRanges(scenario, ["--fraction", 0.8], [programOf(model, 0.8 * optimumOf(model))]);
  if (model.hasExpression) return expectRanges(scenario, [], [programOf(model)]);
  return expectRanges(scenario, ["--fraction", 0.8], nearOptimum(model, [programOf(model)], 0.8));
}

export function fvaWithoutFloor(scenario) {
  return expectRanges(scenario, ["--fraction", "none"], [programOf(scenario.model)]);
}

export function looplessFva(scenario) {
  const { model } = scenario;
  return expectRanges(
    scenario,
    ["--loopless", "--fraction", 0.5],
    nearOptimum(model, looplessPrograms(model), 0.5),
  );
}

export async function blocked({ model, run }) {
  const { rows } = await run(["blocked"]);
  const isBlocked = (id) => rangeOf([programOf(model)], id).every((end) => Math.abs(end) < ZERO);
  expect(rows.map(({ reaction }) => reaction)).toEqual(Object.keys(model.reactions).filter(isBlocked));
}

export async function sample({ model, run }) {
  const { rows } = await run(["sample", "--count", 40]);
  expect(rows).toHaveLength(40);
  for (const fluxes of rows) expectFeasible(model, fluxes);
  const varying = (valuesOf) =>
    Object.keys(model.reactions).filter((id) => Math.max(...valuesOf(id)) - Math.min(...valuesOf(id)) > ZERO);
  expect(varying((id) => rows.map((fluxes) => fluxes[id]))).toEqual(
    varying((id) => rangeOf([programOf(model)], id)),
  );
}
