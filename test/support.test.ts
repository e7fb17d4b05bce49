import { expect, it } from "vitest";
import { matchingDigits, parseExactly } from "./support/index.js";

it.each([
  ["1.00000000000000000001", "1", 20],
  ["-2.002e30", "-2e30", 3],
  ["0.333", "1/3", 3],
  ["1e-25", "0", 25],
  [0, "5", 0],
  [0.1, "1e-1", Infinity],
])("finds that %s matches %s to %s digits", (actual, expected, digits) => {
  expect(matchingDigits(actual, expected)).toBeCloseTo(digits, 9);
});

it("fails a comparison that falls short, or that has no number", () => {
  expect("1.001").not.toMatchDigits("1", 4);
  for (const value of [null, undefined, "", Number.NaN]) expect(() => matchingDigits(value, 0)).toThrow();
});

it("keeps every digit of a JSON number, and leaves strings alone", () => {
  const parsed = parseExactly('{"a\\"1": [-0.10000000000000000001e-3, "2 x", null]}');
  expect(parsed).toEqual({ 'a"1': ["-0.10000000000000000001e-3", "2 x", null] });
});
