import { withObjective } from "@me/model";
import { expect, it } from "vitest";
import { describeModel } from "../src/index.js";
import { CHAIN, toyModel } from "./toy-model.js";

it("counts a model's parts and finds its ranges", async () => {
  expect(describeModel(await toyModel(CHAIN))).toMatchObject({
    reactions: 3,
    metabolites: 2,
    nonzeros: 4,
    expressions: 0,
    objective: [{ reaction: { id: "GROW" }, coefficient: 1 }],
    coefficientRange: { smallest: 0.1, largest: 3 },
    boundRange: { smallest: 10, largest: 1000 },
    suspicious: [],
  });
});

it("points out what is suspicious", async () => {
  const rows = [
    ["EMPTY", {}, 0, 1],
    ["make", { waste: 1e-12, b_c: -1 }, 0, "inf"],
    ["MAKE", { waste: -1, b_c: 1 }, -1, 0],
    ...CHAIN.slice(0, 2),
    ["GROW", { b_c: -1 }, 0, 0],
  ];
  const metabolites = ["a_e", "b_c", "waste", "spare"].map((id) => ({ id }));
  expect(describeModel(await toyModel(rows, { metabolites })).suspicious).toEqual([
    "Objective reactions that are fixed at zero (1): GROW",
    "Reactions without metabolites (1): EMPTY",
    "Metabolites in no reaction (1): spare",
    "Dead-end metabolites, which are never made or never used (1): waste",
    "Ids that differ only by case (1): make / MAKE",
    "The coefficients span 12 orders of magnitude, so answers in Double may be wrong.",
  ]);
});

it("notices a missing objective", async () => {
  expect(describeModel(withObjective(await toyModel(CHAIN), {})).suspicious).toEqual([
    "The model has no objective.",
  ]);
});
