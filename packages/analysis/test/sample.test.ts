import { describe, expect, it } from "vitest";
import { mixingOf } from "../src/fluxes/sample/mixing.js";
import { Random } from "../src/fluxes/sample/random.js";
import { sample } from "../src/index.js";
import { toyModel } from "./toy-model.js";

/** Each mean within four standard errors, and each variance within a tenth. */
function expectMoments({ reactions, samples, effectiveSize, isMixed }, expected) {
  expect(isMixed).toBe(true);
  for (const [id, [mean, variance]] of Object.entries(expected)) {
    const values = samples.map((fluxes) => fluxes[reactions.indexOf(id)]);
    const found = values.reduce((sum, value) => sum + value, 0) / values.length;
    const spread = values.reduce((sum, value) => sum + (value - found) ** 2, 0) / values.length;
    expect(Math.abs(found - mean)).toBeLessThan(4 * Math.sqrt(variance / effectiveSize));
    expect(Math.abs(spread / variance - 1)).toBeLessThan(0.1);
  }
}

describe("samples", () => {
  it("of a simplex have the moments of the flat Dirichlet distribution", async () => {
    const parts = Array.from({ length: 10 }, (_, part) => [`P${part}`, { a: -1 }, 0, 1000]);
    const result = sample(await toyModel([["IN", { a: 1 }, 1, 1], ...parts]), { count: 20_000, seed: 1 });
    expect(result.dimension).toBe(9);
    expectMoments(result, Object.fromEntries(parts.map(([id]) => [id, [1 / 10, 9 / 1100]])));
  });

  it("of a long, thin and slanted box have those of its sides", async () => {
    const model = await toyModel([
      ["LONG", { a: 1, b: 1 }, 0, 1000],
      ["THIN", { b: 1 }, 0, "1e-6"],
      ["TRACE", { c: 1 }, "1e-20", "3e-20"],
      ["OUT_A", { a: -1 }, 0, 2000],
      ["OUT_B", { b: -1 }, 0, 2000],
      ["OUT_C", { c: -1 }, 0, 2000],
    ]);
    const moments = { LONG: [500, 1e6 / 12], THIN: [5e-7, 1e-12 / 12], TRACE: [2e-20, 4e-40 / 12] };
    expectMoments(sample(model, { count: 5000, seed: 2 }), moments);
  });

  it("keep the fraction, and leave out directions that only the whole network fixes", async () => {
    const model = await toyModel([
      ["IN", { a: 1 }, 0, 10],
      ["FULL", { b: 1 }, 2, 2],
      ["LEFT", { b: -1 }, 0, 1],
      ["RIGHT", { b: -1 }, 0, 1],
      ["WASTE", { a: -1 }, 0, 1000],
      ["GROW", { a: -1 }, 0, 1000],
    ]);
    const result = sample(model, { count: 10_000, fraction: 0.7, reactions: ["GROW", "LEFT"] });
    expect([result.dimension, new Set(result.samples.map(([, left]) => left))]).toEqual([2, new Set([1])]);
    expectMoments(result, { GROW: [8, 0.5] });
    expect(result.imbalance).toBeLessThan(1e-10);
  });

  it("of one point are that point, of none are none, and of an unbounded space are refused", async () => {
    const pipe = (lower, upper, most) =>
      toyModel([
        ["IN", { a: 1 }, lower, upper],
        ["OUT", { a: -1 }, 0, most],
      ]);
    expect(sample(await pipe(3, 3, 5), { count: 2 })).toMatchObject({
      dimension: 0,
      isMixed: true,
      samples: [Float64Array.of(3, 3), Float64Array.of(3, 3)],
    });
    expect(sample(await pipe(3, 3, 2))).toMatchObject({ status: "infeasible", samples: [] });
    const open = await pipe(0, "inf", "inf");
    expect(() => sample(open)).toThrow("has no limit");
  });
});

describe("the measures of mixing", () => {
  const chains = (next) =>
    [0, 1, 2, 3].map((stream) => {
      const random = new Random(7, stream);
      let value = 0;
      return Float64Array.from({ length: 5000 }, () => {
        value = next(value, random.normal(), stream);
        return value;
      });
    });

  it("give an autoregressive chain n (1 - r) / (1 + r) effective samples", () => {
    const { effectiveSize, rHat } = mixingOf(chains((last, noise) => 0.8 * last + noise));
    expect(Math.abs(effectiveSize / (20_000 / 9) - 1)).toBeLessThan(0.15);
    expect(rHat).toBeLessThan(1.01);
  });

  it("notice chains that keep apart", () => {
    const { effectiveSize, rHat } = mixingOf(chains((_, noise, stream) => noise + stream));
    expect([effectiveSize < 10, rHat > 1.4]).toEqual([true, true]);
  });
});
