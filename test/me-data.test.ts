/** The published ME models, against the answers of Quad MINOS. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { dataPath, describeWith, me, meJson, references, suiteFolder } from "./support/index.js";

const SYN3A = "syn3a.coralme.json.gz";
const REDUCED = "iJL1678b.reduced.json.gz";
const FILES = [SYN3A, "bsubtilis.coralme.json.gz", REDUCED, "iJL1678b.full.json.gz"];

describeWith("data", "published ME models", () => {
  const expected = references("me");
  const folder = suiteFolder();
  // Both files of iJL1678b have one basis, so each organism is solved cold only once.
  const basisOf = (file) => join(folder, `${file.split(".")[0]}.bas`);
  const warm = (file) => ["--basis-in", basisOf(file)];

  function expectBracket({ mu, infeasibleMu, pinf }, file, tolerance = 1e-9) {
    expect(mu).toBeLessThan(expected[file].infeasibleMu);
    expect(infeasibleMu).toBeGreaterThan(expected[file].feasibleMu);
    expect(infeasibleMu - mu).toBeLessThanOrEqual(tolerance);
    expect(pinf).toBeLessThan(1e-20);
  }

  it.each(FILES)("brackets the growth rate of %s in few LPs", async (file) => {
    const basis = file.includes("full") ? warm(file) : ["--basis-out", basisOf(file)];
    const result = await meJson(["growth", dataPath("me", file), ...basis]);
    expectBracket(result, file);
    expect(result.solves).toBeLessThanOrEqual(15);
    expect(Object.keys(result.fluxes)).toHaveLength(expected[file].columns);
  });

  it.each(FILES.slice(0, 3))("gives every reference optimum of %s at a fixed rate", async (file) => {
    const points = Object.entries(expected[file].atMu).sort(([a], [b]) => b - a);
    const vary = `mu=${points.map(([mu]) => mu).join()}`;
    const { rows } = await meJson([
      "sweep",
      dataPath("me", file),
      "--vary",
      vary,
      "--threads",
      "1",
      ...warm(file),
    ]);
    for (const [index, [, answer]] of points.entries()) {
      expect(rows[index].status).toBe(answer === "infeasible" ? answer : "optimal");
      if (answer !== "infeasible") expect(rows[index].objective).toMatchDigits(answer, 12);
    }
  });

  it("finds one bracket of 1e-15 on Syn3A by both methods", async () => {
    const words = ["growth", dataPath("me", SYN3A), "--tolerance", "1e-15", "--method"];
    const [auto, bisection] = [await meJson([...words, "auto"]), await meJson([...words, "bisection"])];
    expectBracket(auto, SYN3A, 1e-15);
    expect([auto.mu, auto.infeasibleMu]).toEqual([bisection.mu, bisection.infeasibleMu]);
    expect(auto.solves).toBeLessThan(bisection.solves / 3);
  });

  it("names the deleted gene that stops Syn3A", async () => {
    const { code, stdout } = await me([
      "growth",
      dataPath("me", SYN3A),
      "--delete",
      "JCVISYN3A_0004",
      ...warm(SYN3A),
    ]);
    expect(code).toBe(3);
    expect(stdout).toMatch(/cannot grow.*translation_JCVISYN3A_0004/s);
  });

  it("matches the published glucose sweep of iJL1678b", async () => {
    const table = readFileSync(dataPath("expected", "iJL1678b.glucose-sweep.csv"), "utf8");
    const points = table
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",").map(Number))
      .reverse();
    const vary = `EX_glc__D_e.lb=${points.map(([bound]) => bound).join()}`;
    const { rows } = await meJson([
      "sweep",
      dataPath("me", REDUCED),
      "--vary",
      vary,
      "--threads",
      "1",
      ...warm(REDUCED),
    ]);
    expect(rows).toHaveLength(10);
    for (const [index, [, mu]] of points.entries()) expect(Math.abs(rows[index].mu - mu)).toBeLessThan(5e-9);
  });

  it("refuses the coralME file without stoichiometry, with cause and remedy", async () => {
    const { code, stderr } = await me([
      "growth",
      dataPath("me", "syn3a-example.coralme-no-stoichiometry.json.gz"),
    ]);
    expect(code).toBe(2);
    expect(stderr).toMatch(/1494 of the 1877 reactions have no stoichiometry.*export_me_model\.py/);
  });
});
