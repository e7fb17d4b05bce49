import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { chainModel } from "./small-problems.js";
import {
  checkExactly,
  dataPath,
  describeWith,
  ECOLI,
  itWith,
  me,
  meJson,
  parseExactly,
  references,
  suiteFolder,
  temporaryFolder,
} from "./support/index.js";

const ODD_IDS = { uptake: "EX_a(e)=b:c/d-e", growth: "0123", metabolite: "__proto__" };
const cwd = suiteFolder({
  "chain.json": chainModel(),
  "odd.json": chainModel(ODD_IDS),
  "aimless.json": chainModel({ objective: 0 }),
  "empty.json": "",
  "cut.json": chainModel().slice(0, 150),
  "notes.txt": "Dear colleague,",
});

describe("me fba", () => {
  it("writes the keys of the contract, with 32 digits when asked", async () => {
    const result = await meJson(["fba", "chain.json"], { cwd, exact: true });
    expect(Object.keys(result)).toEqual(
      expect.arrayContaining(["status", "objective", "pinf", "dinf", "error", "steps", "seconds"]),
    );
    expect(result.objective).toMatchDigits("1/3", 31);
    expect(result.fluxes.EX_a).toBe("-1");
    expect(result.shadowPrices.a_e).toMatchDigits("-1/3", 31);
    expect(result.reducedCosts.EX_a).toMatchDigits("-1/3", 31);
    expect(result.steps.map(({ step }) => step)).toEqual(["D", "Q1", "Q2"]);
    expect(Object.keys(result.steps[0])).toEqual([
      "step",
      "iterations",
      "seconds",
      "objective",
      "pinf",
      "dinf",
    ]);
  });

  it("sums up for a person", async () => {
    const { code, stdout, stderr } = await me(["fba", ECOLI]);
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
    expect(stdout).toMatch(/^Growth +1\.\d+ \(BIOMASS, maximised\)\nAccuracy +certified in Quad/m);
    expect(stdout).toMatch(/Taken up[\s\S]+D-Glucose +EX_glc__D_e +10\n[\s\S]*Secreted[\s\S]+EX_co2_e/);
  });

  it("stops after step D in Double, and claims no certificate", async () => {
    const { stdout } = await me(["fba", "chain.json", "--precision", "double", "--steps"], { cwd });
    expect(stdout).toMatch(/not certified[\s\S]+\n {2}D /);
    expect(stdout).not.toContain("Q1");
  });

  it("takes any id, and a bound with more digits than a double", async () => {
    const bound = `${ODD_IDS.uptake}=-3.000000000000000000000003:`;
    const { objective } = await meJson(["fba", "odd.json", "--bound", bound], { cwd, exact: true });
    expect(objective).toMatchDigits("1.000000000000000000000001", 30);
  });

  it("keeps the model's order of ids in JSON", async () => {
    const { stdout } = await me(["fba", "odd.json", "--format", "json", "--digits", "2"], { cwd });
    expect(stdout.replace(/\s/g, "")).toContain(
      `"fluxes":{"${ODD_IDS.uptake}":-1,"0123":0.33},"shadowPrices":{"__proto__":-0.33}`,
    );
  });

  it("changes the objective and its direction", async () => {
    const words = ["fba", "chain.json", "--objective", "EX_a"];
    expect((await meJson(words, { cwd })).objective).toBe(0);
    expect((await meJson([...words, "--minimize"], { cwd })).objective).toBe(-1);
  });

  it("explains an infeasible model by name, and gives no fluxes", async () => {
    const words = ["fba", ECOLI, "--bound", "EX_glc__D_e=0:"];
    const [summary, csv] = await Promise.all([me(words), me([...words, "--format", "csv"])]);
    expect([summary.code, csv.code]).toEqual([3, 3]);
    for (const text of [summary.stdout, csv.stderr]) expect(text).toMatch(/ATPM[\s\S]*EX_glc__D_e/);
    expect(csv.stdout).toBe("reaction,flux,reducedCost\n");
  });

  it("gives the ray of an unbounded model", async () => {
    const result = await meJson(["fba", "chain.json", "--bound", "EX_a=-inf:"], { cwd, code: 3 });
    expect(result).toMatchObject({ status: "unbounded", objective: "inf" });
    expect(result.ray.EX_a / result.ray.growth).toBeCloseTo(-3, 12);
  });

  it("warns of a model without an objective, unless quiet", async () => {
    expect((await me(["fba", "aimless.json"], { cwd })).stderr).toMatch(
      /^warning: aimless.json has no objective/,
    );
    expect(await me(["fba", "aimless.json", "--quiet"], { cwd })).toMatchObject({ code: 0, stderr: "" });
  });

  it("starts from a saved basis", async () => {
    const basis = join(temporaryFolder(), "start.bas");
    const cold = await meJson(["fba", ECOLI, "--basis-out", basis]);
    const warm = await meJson(["fba", ECOLI, "--basis-in", basis]);
    expect(readFileSync(basis, "utf8")).toMatch(/^NAME[\s\S]+ENDATA/);
    expect(cold.steps[0].iterations).toBeGreaterThan(0);
    expect(warm.steps.map(({ iterations }) => iterations)).toEqual([0, 0, 0]);
    expect(warm.objective).toBe(cold.objective);
  });

  it.each([
    ["missing.json", /missing.json: there is no such file/],
    ["empty.json", /empty.json: .*empty/],
    ["cut.json", /cut.json: /],
    ["notes.txt", /notes.txt: /],
    ["chain.json --objective groth", /--objective: .*Did you mean "growth"/],
    ["chain.json --bound growth=2:1", /--bound: .*"growth".* above/],
    ["chain.json --mu 0.1", /--mu needs an ME model/],
    ["chain.json --minimize --maximize", /not both/],
    ["chain.json --basis-in notes.txt", /notes.txt: /],
    ["chain.json --bogus", /bogus/],
  ])("refuses `%s` with one message", async (line, message) => {
    const { code, stdout, stderr } = await me(["fba", ...line.split(" ")], { cwd });
    expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
    expect(stderr).toMatch(/^error: .*\n$/);
    expect(stderr).toMatch(message);
  });
});

describe("me info", () => {
  it("gives the size, the objective and the medium", async () => {
    expect(await meJson(["info", "chain.json", "--bound", "EX_a=-5:"], { cwd })).toMatchObject({
      reactions: 2,
      metabolites: 1,
      objective: { growth: 1 },
      coefficientRange: { smallest: 1, largest: 3 },
      medium: { EX_a: 5 },
    });
  });

  it("points out what is suspicious", async () => {
    expect((await me(["info", "aimless.json"], { cwd })).stdout).toMatch(/Suspicious\n.*objective/);
  });
});

describeWith("data", "me fba on BiGG models", () => {
  it("has COBRApy's sign of a shadow price", async () => {
    const { shadowPrices } = await meJson(["fba", dataPath("bigg", "e_coli_core.json.gz")]);
    expect(shadowPrices.glc__D_e).toBeCloseTo(-0.09166, 5);
  });

  for (const settings of ["default", "minos"]) {
    itWith("checker", `passes the exact check on iJO1366 with the ${settings} settings`, async () => {
      const path = dataPath("bigg", "iJO1366.json.gz");
      const { stdout } = await me([
        "fba",
        path,
        "--settings",
        settings,
        "--format",
        "json",
        "--digits",
        "32",
      ]);
      expect((await checkExactly(path, stdout)).error).toBeLessThanOrEqual(1e-20);
      expect(parseExactly(stdout).objective).toMatchDigits(references("bigg").iJO1366.objective, 20);
    });
  }
});
