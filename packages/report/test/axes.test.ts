import fc from "fast-check";
import { expect, it } from "vitest";
import { tickText, valueAxis } from "../src/figures/axes.js";

it.each([
  [0, "0"],
  [0.1 + 0.2, "0.3"],
  [-1000, "−1000"],
  [1e-14, "10⁻¹⁴"],
  [-2.5e8, "−2.5×10⁸"],
])("writes the tick %s as %s", (value, text) => {
  expect(tickText(value)).toBe(text);
});

it.each([
  ["linear", [0, -10, 0.5, 100]],
  ["linear", [1e-15, ...Array(30).fill(5), 20]],
  ["log", [1e-12, 1e-6, 3]],
  ["symlog", [0, 1e-12, 3]],
  ["symlog", [-1000, 1e-3]],
])("chooses a %s axis for %j", (type, values) => {
  const axis = valueAxis("Flux", values);
  expect([axis.type, axis.label.includes("log scale")]).toEqual([type, type !== "linear"]);
});

it("gives every finite value a place on an axis with few ticks", () => {
  const magnitude = fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: -30, max: 25 }));
  const value = fc.oneof(
    magnitude.map(([digits, power]) => Number(`${digits}e${power}`)),
    fc.constantFrom(Infinity, Number.NaN),
  );
  const holdsAll = (values) => {
    const {
      domain: [least, most],
      ticks,
    } = valueAxis("Flux", values);
    expect(most - least).toBeGreaterThan(0);
    expect(most - least).toBeLessThan(Infinity);
    expect(values.filter((one) => Number.isFinite(one) && (one < least || one > most))).toEqual([]);
    expect(ticks.length ?? ticks).toBeLessThanOrEqual(16);
  };
  fc.assert(fc.property(fc.array(value, { maxLength: 40 }), holdsAll), { seed: 1, numRuns: 500 });
});
