import { Quad } from "@me/lp";
import { expect, it } from "vitest";
import { atGrowthRate, evaluateExpression, expressionOf, type Model, writeModel } from "../src/index.js";
import { programOf, read } from "./support/reading.js";

const STATED = {
  b: 3,
  d: 2,
  e1: -4,
  "k^mRNA_deg": 12,
  "keff\\_reaction\\_A": 0.5,
  k_t: 4.5,
  mu: 99,
  odd: null,
};

function coralMe(upper: string): string {
  return JSON.stringify({
    global_info: { growth_key: "mu", default_parameters: STATED },
    metabolites: [{ id: "s", _bound: "d" }],
    reactions: [
      {
        id: "copy",
        metabolites: { s: "-mu/keff\\_reaction\\_A - k^mRNA_deg" },
        lower_bound: "1e1 - e1**d",
        upper_bound: upper,
        objective_coefficient: "b",
      },
    ],
  });
}

const BOUND = "mu**d/(b + mu**d)*7";
const AT_TWO = { rows: [["s", 2, 2]], columns: [["copy", -6, 4, 3, { s: -16 }]] };

it("reads the parameters that coralME names, wherever an expression may stand", async () => {
  const { model, warnings } = await read(coralMe(BOUND));
  expect(programOf(atGrowthRate(model, 2))).toMatchObject(AT_TWO);
  expect([model.reactions[0].upperBound, warnings]).toEqual([BOUND, []]);
  expect([...model.parameters.keys()].sort()).toEqual(["b", "d", "e1", "k^mRNA_deg", "keff\\_reaction\\_A"]);
});

it.each(["json", "yaml"] as const)("keeps them by name in %s", async (format) => {
  const { model } = await read(coralMe(BOUND));
  const { model: saved } = await read((await writeModel(model, format)).text);
  expect([saved.parameters, programOf(saved)]).toEqual([model.parameters, programOf(model)]);
  expect(programOf(atGrowthRate(saved, 2))).toMatchObject(AT_TWO);
});

it("evaluates a copy of the model with its own values", async () => {
  const { model } = await read(coralMe(BOUND));
  const changed = { ...model, parameters: new Map(model.parameters).set("b", 10) };
  const boundOf = (source: Model): number => evaluateExpression(expressionOf(source, BOUND), Quad.from(2)).hi;
  expect([boundOf(model), boundOf(changed), boundOf(model)]).toEqual([4, 2, 4]);
});

it.each([
  ["mu*q", /"copy": the upper bound "mu\*q" is refused: "q" is unknown/],
  ["mu*toString", /"toString" is unknown/],
  ["mu*odd", /"copy": the upper bound .*"odd" is no finite number/],
  ["mu*b^2", /a power is written/],
  ["mu b", /an operator is missing|only functions/],
])("refuses %s", async (upper, message) => {
  await expect(read(coralMe(upper))).rejects.toThrow(message);
});
