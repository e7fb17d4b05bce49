import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { CORNER_MPS } from "./small-problems.js";
import { checkExactly, dataPath, itWith, me, meJson, suiteFolder } from "./support/index.js";

const cwd = suiteFolder({
  "corner.mps": CORNER_MPS,
  "corner.mps.gz": gzipSync(CORNER_MPS),
  "wide.mps": Buffer.from(`\ufeff${CORNER_MPS}`, "utf16le"),
  "cut.mps": CORNER_MPS.slice(0, 60),
});

describe("me solve", () => {
  it.each(["corner.mps", "corner.mps.gz", "wide.mps", "-"])("solves %s", async (file) => {
    expect(await meJson(["solve", file], { cwd, input: CORNER_MPS })).toMatchObject({
      status: "optimal",
      objective: 2.2,
      primal: { X: 1.6, Y: 1.2 },
      dual: { A: -0.4, B: -0.2 },
      reducedCosts: { X: 0, Y: 0 },
    });
  });

  it("shows the steps as the paper does", async () => {
    const { stdout } = await me(["solve", "corner.mps"], { cwd });
    expect(stdout).toMatch(/step +iterations +seconds +objective +log10 Pinf +log10 Dinf\n +D .*\n +Q1 .*\n/);
    expect(stdout).toMatch(/Q2 +0 +[\d.]+ +2\.2000000000e\+0 +(-|-\d\d) +(-|-\d\d)\n$/);
  });

  it.each([
    ["--bound X=:1", 2.5],
    ["--maximize", 5],
    ["--objective X --maximize", 2],
  ])("takes %s", async (changes, objective) => {
    expect(await meJson(["solve", "corner.mps", ...changes.split(" ")], { cwd })).toMatchObject({
      objective,
    });
  });

  it("proves infeasibility by row", async () => {
    const result = await meJson(["solve", "corner.mps", "--bound", "X=3:"], { cwd, code: 3 });
    expect(result).toMatchObject({ status: "infeasible", objective: null });
    expect(result.farkas.B).toBeLessThan(0);
    expect(result.primal).toBeUndefined();
  });

  it.each([
    ["cut.mps", /cut.mps: /],
    ["corner.mps --bound x=0:1", /no column "x". Did you mean "X"/],
    ["corner.mps --bound X=:-1", /"X" no value/],
  ])("refuses `%s`", async (line, message) => {
    const { code, stderr } = await me(["solve", ...line.split(" ")], { cwd });
    expect(code).toBe(2);
    expect(stderr).toMatch(message);
  });

  itWith(["data", "checker"], "writes answers that pass the exact check", async () => {
    const check = async (path) =>
      checkExactly(path, (await me(["solve", path, "--format", "json", "--digits", "32"])).stdout);
    expect((await check(dataPath("netlib", "pilot4.mps.gz"))).error).toBeLessThanOrEqual(1e-20);
    const { margin, leak } = await check(dataPath("netlib-infeasible", "itest2.mps.gz"));
    expect(margin).toBeGreaterThan(1e15 * leak);
  });
});
