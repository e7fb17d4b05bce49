import { describe, expect, it } from "vitest";
import { hidesPoint } from "../src/simplex/magnitudes.js";

describe("hidesPoint", () => {
  /** A tenth of its nonzero values are small. */
  const hides = (large: number, small: number, scaleOfSmall = 1): boolean =>
    hidesPoint(
      Float64Array.of(scaleOfSmall, ...Array(10).fill(1)),
      Float64Array.of(small, 0, ...Array(9).fill(large)),
    );

  it.each([1e-9, -1e-15, 1e-20])("sees that Double would miss a flux of %d", (small) => {
    expect(hides(1000, small)).toBe(true);
    expect(hides(1000, small, Math.abs(small))).toBe(false);
  });

  it.each([0, 4e-30, -1e-26])("takes %d beside 1000 for a zero", (small) => {
    expect(hides(1000, small)).toBe(false);
  });

  it("judges rounding by the point's own size", () => {
    expect(hides(1e-6, 1e-26)).toBe(true);
    expect(hides(0, 0)).toBe(false);
  });
});
