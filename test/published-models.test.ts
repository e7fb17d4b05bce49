/** SBML and MAT files as their authors published them. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { readMps } from "@me/lp";
import { expect, it } from "vitest";
import { dataPath, describeWith, meJson, references, temporaryFolder } from "./support/index.js";

/** The Quad results for all the models in a folder, by name. */
async function solveAll(folder) {
  const files = readdirSync(dataPath(folder)).filter((name) => name !== "references.json");
  const { rows } = await meJson(["compare", ...files.map((name) => dataPath(folder, name))], { exact: true });
  expect(rows).toHaveLength(files.length);
  return new Map(files.map((name, index) => [name, rows[index]]));
}

describeWith("data", "published models", () => {
  it.each([
    ["ucsd", 83],
    ["ucsd-legacy", 7],
  ])("in %s match their references", async (folder, count) => {
    const results = await solveAll(folder);
    const expected = Object.entries(references(folder));
    expect(expected).toHaveLength(count);
    for (const [name, { status, objective, digits = 20 }] of expected) {
      const { quadStatus, quadObjective } = results.get(`${name}.xml.gz`);
      expect(quadStatus, name).toBe(status);
      expect(quadObjective, name).toMatchDigits(objective, digits);
    }
  });

  it("T_Maritima grows as its corrected copy does", async () => {
    const { objective } = await meJson(["fba", dataPath("ucsd-legacy", "T_Maritima.xml.gz")]);
    expect(objective).toMatchDigits(references("ucsd").T_Maritima.objective, 14);
  });

  it("COBRApy's test files give COBRApy's answers", async () => {
    const answers = Array.from(await solveAll("cobrapy"), ([name, row]) => [
      name,
      row.quadObjective ?? row.quadStatus,
    ]);
    const near = (value) => expect.toSatisfy((text) => Math.abs(text - value) < 1e-9);
    expect(Object.fromEntries(answers)).toMatchObject({
      "e_coli_core.xml": near(0.8739215069684307),
      "fbc_ex1.xml": near(1.1732667449112826),
      "fbc_ex2.xml": near(1.1732667449112826),
      "JSON_with_inf_bounds.json": near(1.1732667449112826),
      "mini_fbc1.xml": near(30),
      "mini_fbc2.xml": "infeasible",
      "mini.mat": "infeasible",
      "mini_wrong_key_caps.mat": "infeasible",
    });
  });

  it("ecYeastGEM matches its reference", async () => {
    const name = "ecYeastGEM_batch.mat";
    const { objective, digits } = references("me")[name];
    expect((await meJson(["fba", dataPath("me", name)])).objective).toMatchDigits(objective, digits);
  });

  it("GlcAerWT is the same LP as a MAT file and as MPS, where the objective is negated", async () => {
    const path = join(temporaryFolder(), "ours.mps");
    await meJson(["convert", dataPath("me", "ME_matrix_GlcAer_WT.mat"), path]);
    const ours = readMps(readFileSync(path, "utf8")).program;
    const theirs = readMps(gunzipSync(readFileSync(dataPath("me", "GlcAerWT.mps.gz"))).toString()).program;
    // The MPS file spells each double with 17 digits, as 0.10000000000000001, so we compare nearest doubles.
    const numbersOf = ({ matrix, cost, columnLower, columnUpper, rowLower, rowUpper, sense }) => [
      matrix.start,
      matrix.index,
      ...[matrix.value, columnLower, columnUpper, rowLower, rowUpper].map(({ hi }) => hi),
      cost.hi.map((value) => (sense === "maximize" ? -value : value)),
    ];
    const expected = numbersOf(theirs);
    for (const [part, numbers] of numbersOf(ours).entries()) {
      expect(numbers).toHaveLength(expected[part].length);
      expect(numbers.findIndex((value, index) => value !== expected[part][index])).toBe(-1);
    }
  });
});
