import { join } from "node:path";
import { withBounds, withSense, writeJson } from "@me/model";
import { loadModel } from "@me/model/node";
import { expect } from "vitest";
import { ECOLI, itWith, outputOf, PYTHON, temporaryFolder } from "./support/index.js";

const OPTIMIZE = `
import sys, cobra
model = cobra.io.load_json_model(sys.argv[1])
print(len(model.genes), model.reactions.EX_o2_e.lower_bound, model.slim_optimize())
`;

itWith("cobra", "COBRApy loads our JSON, with our own keys, infinities and long decimals in it", async () => {
  const bounds = new Map([
    ["EX_o2_e", { lower: -Infinity }],
    ["EX_glc__D_e", { lower: "-10.000000000000000000001" }],
  ]);
  const model = withSense(withBounds(await loadModel(ECOLI), bounds), "minimize");
  const [first, ...others] = model.metabolites;
  const text = writeJson({
    ...model,
    metabolites: [{ ...first, balance: { lowerBound: 0, upperBound: 1 } }, ...others],
    constraints: [{ id: "cap", reactions: new Map([["PFK", 1]]), lowerBound: 0, upperBound: 1 }],
  });
  const path = join(temporaryFolder({ "model.json": text }), "model.json");
  const [genes, oxygen, growth] = (await outputOf(PYTHON, ["-c", OPTIMIZE, path]))
    .trim()
    .split(/\s+/)
    .slice(-3);
  expect([genes, oxygen]).toEqual(["165", "-inf"]);
  expect(growth).toMatchDigits("2564000/2341891", 9);
});
