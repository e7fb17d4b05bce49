import { expect } from "vitest";
import { programOf } from "./oracle.js";
import { violationOf } from "./programs.js";

/** Matches the oracle's number as the command's JSON spells it. */
export function near(value, decimals = 5) {
  if (value === null) return null;
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  return expect.closeTo(value, decimals);
}

export function expectFeasible(model, fluxes, mu = model.mu) {
  expect(violationOf(programOf(model, mu), fluxes)).toBeLessThan(1e-7);
}

/** A set of ids as one text, whatever their order. */
export function keyOf(ids) {
  return ids.toSorted().join(" ");
}
