import { withBounds } from "@me/model";
import { expect, test } from "vitest";
import { robustness } from "../src/index.js";
import { toyModel } from "./toy-model.js";

/** Growth is 10 / 1.23456789, and needs ATP and ADP to move together. */
const MODEL = await toyModel([
  ["uptake", { a: 1 }, 0, 10],
  ["charge", { adp: -1, atp: 1 }, 0, 1000],
  ["growth", { a: -1.23456789, atp: -59.81, adp: 59.81 }, 0, 1000],
]);

test("rounds to six digits, and compares the optima", () => {
  const { original, changed, changedNumbers, relativeDifference, fluxes } = robustness(MODEL);
  expect(original.objective).toMatchDigits("1000000000/123456789", 28);
  expect(changed.objective).toMatchDigits("1000000/123457", 28);
  expect(changedNumbers).toBe(1);
  expect(relativeDifference).toMatchDigits("211/123457000", 14);
  expect(fluxes.at(-1)).toMatchObject({ reaction: "uptake", relativeDifference: 0 });
});

test("a perturbation is seeded, within its size, and keeps what is conserved", () => {
  const differences = [1, 1, 2, 3, 4].map(
    (seed) => robustness(MODEL, { perturb: 1e-20, seed }).relativeDifference,
  );
  expect(differences[0]).toBe(differences[1]);
  expect(new Set(differences).size).toBe(4);
  expect(Math.max(...differences)).toBeLessThanOrEqual(1e-20);
});

test("data that rounding makes infeasible are reported", () => {
  const { original, changed, fluxes } = robustness(withBounds(MODEL, "growth", { lower: 8.1 }), { round: 4 });
  expect([original.status, changed.status, fluxes]).toEqual(["optimal", "infeasible", []]);
});

test.each([{ round: 0 }, { perturb: 1 }, { perturb: Number.NaN }, { round: 3, perturb: 0.1 }])(
  "refuses %j",
  (options) => {
    expect(() => robustness(MODEL, options)).toThrow(expect.objectContaining({ name: "InputError" }));
  },
);
