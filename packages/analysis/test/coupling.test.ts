import { fba, findGrowthRate } from "@me/analysis";
import { readModel, withCouplings, writeJson } from "@me/model";
import { withConstraintFile } from "@me/model/tables";
import { describe, expect, it } from "vitest";
import { toyModel } from "./toy-model.js";

/** Up to 10 of food, of which GOOD makes 3 each and POOR 1 each. MAKE spends the product on an enzyme. */
const NETWORK = [
  ["EX", { food: -1 }, -10, 0],
  ["GOOD", { food: -1, product: 3 }, 0, 1000],
  ["POOR", { food: -1, product: 1 }, 0, 1000],
  ["MAKE", { product: -1 }, 0, 1000],
  ["GROW", { product: -1 }, 0, 1000],
];
const plain = await toyModel(NETWORK);
const fromFile = (text, onWarning = () => {}) => withConstraintFile(plain, text, onWarning);

const TIED = { id: "tie", reactions: { GROW: 1 }, lowerBound: "mu", upperBound: "mu" };

describe("linear coupling", () => {
  it.each([
    ["a ratio's upper bound", { ratio: ["GOOD", "POOR"], upperBound: 2 }, "70/3"],
    ["a ratio's lower bound", { ratio: ["POOR", "GOOD"], lowerBound: 4, upperBound: 9 }, "14"],
    ["a fixed ratio", { ratio: ["POOR", "GOOD"], lowerBound: 1, upperBound: 1 }, "20"],
    ["a row", { id: "crowding", reactions: { GOOD: 2, POOR: 1 }, upperBound: 13 }, "19.5"],
    ["a row from below", { id: "least", reactions: new Map([["POOR", "0.5"]]), lowerBound: 3 }, "18"],
  ])("honours %s", (_, coupling, optimum) => {
    const model = withCouplings(plain, [coupling]);
    expect(model.growthSymbol).toBeUndefined();
    expect(fba(model).objective).toMatchDigits(optimum, 28);
    expect(plain.constraints).toEqual([]);
  });

  it.each([
    [{ ratio: ["GOOD", "GOOD"], upperBound: 1 }, "two different reactions"],
    [{ ratio: ["GOOD", "POOR"] }, "a lower or an upper bound"],
    [
      { ratio: ["GOOD", "POOR"], lowerBound: 2, upperBound: 1 },
      "the lower bound 2 is above the upper bound 1",
    ],
    [{ ratio: ["GOOD", "POR"], upperBound: 1 }, 'Did you mean "POOR"'],
    [{ enzyme: "MAKE", keff: { GOOD: 0 } }, 'the keff of "GOOD" must be above 0'],
    [{ enzyme: "MAKE", keff: {} }, "at least one reaction"],
    [{ id: "row", reactions: { GOOD: "two" }, upperBound: 1 }, 'is "two", not a number'],
  ])("refuses %j", (coupling, message) => {
    expect(() => withCouplings(plain, [coupling])).toThrow(message);
  });
});

describe("enzyme coupling", () => {
  it("makes an ME model, in which the enzyme costs mu * v / keff", () => {
    const model = withCouplings(plain, [{ enzyme: "MAKE", keff: { GOOD: 4, POOR: 8 } }]);
    const { objective, fluxes } = fba(model, { mu: "0.2" });
    expect(fluxes.get("MAKE")).toMatchDigits("0.5", 28);
    expect(objective).toMatchDigits("29.5", 28);
  });

  it("lets an enzyme make itself", () => {
    const model = withCouplings(plain, [{ enzyme: "MAKE", keff: { GOOD: 4, MAKE: 1 } }]);
    expect(fba(model, { mu: "0.2" }).fluxes.get("MAKE")).toMatchDigits("0.625", 28);
  });

  it("limits the growth rate once the biomass flux is tied to it", () => {
    // 30 = mu + 10 mu / 4
    const model = withCouplings(plain, [{ enzyme: "MAKE", keff: { GOOD: 4, POOR: 4 } }, TIED]);
    const { mu, infeasibleMu } = findGrowthRate(model);
    expect([mu.toString(), infeasibleMu.toString()]).toEqual(["8.571428571", "8.5714285715"]);
  });
});

describe("constraints in files", () => {
  const expected = withCouplings(plain, [
    { id: "crowding", reactions: { GOOD: 2.5, POOR: 1 }, upperBound: 13 },
    { ratio: ["GOOD", "POOR"], lowerBound: 0.5, upperBound: 2 },
    { enzyme: "MAKE", keff: { GOOD: 4, POOR: 8 } },
    TIED,
  ]).constraints;
  const table = [
    "id,reaction,coefficient,per,enzyme,keff,lower,upper",
    "crowding,GOOD,2.5,,,,,13",
    ",GOOD,,POOR,,,0.5,2",
    ",GOOD,,,MAKE,4,,",
    "crowding,POOR,1,,,,,",
    ",POOR,,,MAKE,8,,",
    "tie,GROW,,,,,mu,mu",
  ].join("\n");
  const constraints = [
    { id: "crowding", reactions: { GOOD: 2.5, POOR: 1 }, upper_bound: 13 },
    { ratio: ["GOOD", "POOR"], lower_bound: 0.5, upper_bound: 2 },
    { enzyme: "MAKE", keff: { GOOD: 4, POOR: 8 } },
    { id: "tie", reactions: { GROW: 1 }, lower_bound: "mu", upper_bound: "mu" },
  ];

  it.each([
    ["a table", table],
    [
      "a German spreadsheet",
      `Kopplung\r\n${table.replaceAll(",", ";").replaceAll(".", ",").replaceAll("\n", "\r\n")}`,
    ],
    ["a JSON list", JSON.stringify(constraints)],
    ["a JSON object", JSON.stringify({ constraints })],
  ])("reads %s", async (_, text) => {
    expect((await fromFile(text)).constraints).toEqual(expected);
  });

  it("reads them in a model's JSON, and writes them back as rows", async () => {
    const model = await toyModel(NETWORK, { constraints });
    expect(model).toMatchObject({ growthSymbol: "mu", constraints: expected });
    expect((await readModel(writeJson(model))).constraints).toEqual(expected);
  });

  it("takes mu for the growth rate of a model that calls it otherwise", async () => {
    const model = await toyModel(NETWORK, { growth_symbol: "mu1" });
    const capped = await withConstraintFile(model, "reaction,upper\nGROW,4*mu**2", () => {});
    expect(fba(capped, { mu: 2 }).objective).toMatchDigits("16", 28);
  });

  it("warns of a flux that can be negative", async () => {
    const warnings = [];
    await fromFile("reaction,per,upper\nGOOD,EX,2", (message) => warnings.push(message));
    expect(warnings).toEqual([expect.stringMatching(/cannot be negative, but these can: EX$/)]);
  });

  it.each([
    ["reaction,upper\nGOOD,1\nPOR,2", 'Line 3: The model has no reaction "POR". Did you mean "POOR"?'],
    ["reaction,uper\nGOOD,1", "uper"],
    ["reaction,coefficient,upper\nGOOD,1,5\nPOOR,1,", "Line 3: the constraint has no lower or upper bound"],
    ["id,reaction,upper\nc,GOOD,1\nc,POOR,2", "Line 3: the upper bound was 1 on an earlier line"],
    ["id,reaction,upper\nc,GOOD,1\nc,GOOD,1", 'Line 3: "GOOD" is in this constraint already'],
    ["id,reaction,coefficient,upper\nc,GOOD,2,1\nc,POOR,,", "Line 3: the coefficient is missing"],
    ["enzyme,reaction,keff\nMAKE,GOOD,", "Line 2: the keff is missing"],
    ["enzyme,reaction,keff,upper\nMAKE,GOOD,1,2", 'Line 2: a line of an enzyme takes no "upper"'],
    ["reaction,upper\n", "holds no constraints"],
    ['[{"ratio": ["GOOD"], "upper_bound": 1}]', 'Constraint number 1 must have "reactions" and bounds'],
    ['[{"id": "c", "reactions": {"GOOD": 1}, "upper": 1}]', 'Constraint "c" has the unknown field "upper"'],
    ['{"reactions": []}', 'no list of "constraints"'],
  ])("refuses %j", async (text, message) => {
    await expect(fromFile(text)).rejects.toThrow(message);
  });
});
