import { expect, test } from "vitest";
import { checkFarkas, checkOptimality, checkRay, feasibilityChecker, QuadArray } from "../src/index.js";
import { denseProgram } from "./support/planted.js";

const vector = (...values) => QuadArray.from(values);

/** Minimise -x - 2y with x + y <= 4: the optimum is -8 at (0, 4), with dual -2. */
const SMALL = denseProgram([-1, -2], [[1, 1, 4]]);

test("accepts an optimum, and gives its objective and reduced costs", () => {
  const { objective, reducedCosts, ...measures } = checkOptimality(SMALL, vector(0, 4), vector(-2));
  expect([objective.hi, ...reducedCosts.hi]).toEqual([-8, 1, 0]);
  expect(measures).toEqual({ pinf: 0, dinf: 0, error: 0 });
});

test.each([
  [
    "a row violated in the 19th place",
    [0, "4.0000000000000000001"],
    [-2],
    { pinf: 1e-19, dinf: 0, error: 2e-20 },
  ],
  ["a violated bound", [-0.5, 4.5], [-2], { pinf: 0.5, dinf: 0, error: 1 / 3 }],
  ["a dual on a slack row", [0, 3], [-2], { pinf: 0, dinf: 2 / 3, error: 2 / 3 }],
  ["a reduced cost of the wrong sign", [4, 0], [-1], { pinf: 0, dinf: 1 / 2, error: 1 / 4 }],
])("measures %s", (_, primal, dual, expected) => {
  const measures = checkOptimality(SMALL, vector(...primal), vector(...dual));
  for (const [name, value] of Object.entries(expected)) {
    expect(Math.abs(measures[name] - value), name).toBeLessThanOrEqual(1e-12 * value);
  }
});

test.each([
  [[Number.NaN, 4], [-2]],
  [[0, Number.NaN], [-2]],
  [[0, Infinity], [-2]],
  [[0, 4], [Number.NaN]],
  [[0, 4], [-Infinity]],
])("never accepts %s with dual %s", (primal, dual) => {
  const raw = (values) => new QuadArray(Float64Array.from(values), new Float64Array(values.length));
  expect(checkOptimality(SMALL, raw(primal), raw(dual)).error <= 1e-20).toBe(false);
});

test("checks point after point for feasibility", () => {
  const check = feasibilityChecker(SMALL);
  expect(check(vector(3, 3))).toEqual({ pinf: 2, error: 2 / 7, certified: false });
  expect(check(vector(1, 1))).toEqual({ pinf: 0, error: 0, certified: true });
});

test("accepts a Farkas vector only if it proves infeasibility", () => {
  const program = denseProgram(
    [0, 0],
    [
      [1, -1, -1],
      [-1, 1, 0.5],
    ],
  );
  expect(checkFarkas(program, vector(-2, -2))).toEqual({ margin: 0.5, leak: 0, proven: true });
  for (const wrong of [vector(2, 2), vector(-1, 0), vector(0, 0), vector(-1, "-0.99999999999999999999")]) {
    expect(checkFarkas(program, wrong).proven).toBe(false);
  }
  expect(
    checkFarkas(
      denseProgram(
        [0, 0],
        [
          [1, -1, -1],
          [-1, 1, 1],
        ],
      ),
      vector(-1, -1),
    ).proven,
  ).toBe(false);
});

test("accepts a ray only if it meets no bound and gains", () => {
  const program = denseProgram([-1, 0.5], [[1, -1, 1]]);
  expect(checkRay(program, vector(3, 3))).toEqual({ gain: 0.5, leak: 0, proven: true });
  for (const wrong of [
    vector(1, 0),
    vector(0, 1),
    vector(-1, -1),
    vector(0, 0),
    vector(1, "0.99999999999999999999"),
  ]) {
    expect(checkRay(program, wrong).proven).toBe(false);
  }
});
