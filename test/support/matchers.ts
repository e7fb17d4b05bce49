import { expect } from "vitest";
import { matchingDigits } from "./decimals.js";

expect.extend({
  toMatchDigits(actual, expected, digits) {
    const found = matchingDigits(actual, expected);
    return {
      pass: found >= digits,
      message: () => `${actual} matches ${expected} to ${found.toFixed(1)} digits; the line is at ${digits}`,
    };
  },
});
