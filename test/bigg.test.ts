import { expect, it } from "vitest";
import {
  checkExactly,
  dataPath,
  describeWith,
  itWith,
  me,
  meJson,
  parseExactly,
  references,
} from "./support/index.js";

/** Small and large, with 283 objective terms, and with an optimum of 0. */
const CHECKED_EXACTLY = ["e_coli_core", "iJO1366", "iAF987", "iMM904", "RECON1"];

function modelPath(folder, id) {
  return dataPath(folder, `${id}.json.gz`);
}

async function answerText(words, expectedCode = 0) {
  const { code, stdout, stderr } = await me(["fba", ...words, "--format", "json", "--digits", "32"]);
  expect(code, stderr).toBe(expectedCode);
  return stdout;
}

describeWith("data", "the BiGG models", () => {
  it("all match their exact optima to 20 digits", async () => {
    const expected = references("bigg");
    const paths = Object.keys(expected).map((id) => modelPath("bigg", id));
    const { rows } = await meJson(["compare", ...paths], { exact: true });
    expect(rows).toHaveLength(108);
    for (const [position, [id, { objective }]] of Object.entries(expected).entries()) {
      expect.soft(rows[position].quadStatus, id).toBe("optimal");
      expect.soft(rows[position].quadObjective, id).toMatchDigits(objective, 20);
    }
  });

  for (const id of CHECKED_EXACTLY) {
    itWith("checker", `${id} has an error of at most 1e-20 in rational arithmetic`, async () => {
      const answer = await answerText([modelPath("bigg", id)]);
      expect(parseExactly(answer).objective).toMatchDigits(references("bigg")[id].objective, 20);
      expect((await checkExactly(modelPath("bigg", id), answer)).error).toBeLessThanOrEqual(1e-20);
    });
  }

  it("e_coli_core has COBRApy's shadow price of glucose", async () => {
    const { shadowPrices } = await meJson(["fba", modelPath("bigg", "e_coli_core")]);
    expect(shadowPrices.glc__D_e).toBeCloseTo(-0.09166, 5);
  });

  it("iJO1366 without glucose is explained by two bounds", async () => {
    const { code, stdout } = await me(["fba", modelPath("bigg", "iJO1366"), "--bound", "EX_glc__D_e=0:"]);
    expect(code).toBe(3);
    expect(stdout.match(/\S+ [<>]= \S+/g)).toEqual(["ATPM >= 3.15", "EX_glc__D_e >= 0"]);
  });
});

describeWith("data", "older spellings of COBRA JSON", () => {
  const solvable = Object.entries(references("bigg-old")).filter(([, { status }]) => status === "optimal");

  it.each(solvable)("%s matches its exact optimum", async (id, { objective, rows, columns }) => {
    const answer = parseExactly(await answerText([modelPath("bigg-old", id)]));
    expect(answer.objective).toMatchDigits(objective, 20);
    expect(Object.keys(answer.shadowPrices)).toHaveLength(rows);
    expect(Object.keys(answer.fluxes)).toHaveLength(columns);
  });

  itWith("checker", "iJO1366.2014-09, which has no food, is proved infeasible and explained", async () => {
    const path = modelPath("bigg-old", "iJO1366.2014-09");
    const answer = await answerText([path], 3);
    const { margin, leak } = await checkExactly(path, answer);
    expect(margin).toBeGreaterThan(0);
    expect(leak).toBeLessThanOrEqual(1e-20 * margin);
    expect(JSON.parse(answer).explanation.join("\n")).toMatch(/ATPM >= 3.15\n.*EX_glc_e >= 0/);
  });
});
