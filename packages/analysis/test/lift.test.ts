import { solveExact } from "@me/lp";
import { validateModel } from "@me/model";
import { expect, test } from "vitest";
import { liftModel, toProgram } from "../src/index.js";
import { toyModel } from "./toy-model.js";

test("lifts reactions and constraints, and keeps the optimum and the names", async () => {
  const model = await toyModel(
    [
      ["uptake", { a: 1 }, 0, 10],
      ["build", { a: -3000000.5, b: 1 }, 0, 1],
      ["use", { b: -1 }, 0, 1],
    ],
    {
      metabolites: [{ id: "a", name: "A" }, { id: "b" }],
      constraints: [{ id: "cap", upper_bound: 7, reactions: { use: 90000 } }],
    },
  );
  const before = structuredClone(model);
  const lifted = liftModel(model);

  validateModel(lifted);
  expect(model).toEqual(before);
  expect(lifted.metabolites[0]).toEqual({ id: "a", name: "A" });
  expect(lifted.constraints[0].reactions).toEqual(new Map([["use_lift1", 90]]));
  expect(Math.max(...toProgram(lifted).matrix.value.hi.map(Math.abs))).toBe(1000);
  expect(solveExact(toProgram(lifted)).exactObjective).toBe("20/6000001");
});
