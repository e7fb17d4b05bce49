import { describe, expect, test } from "vitest";
import { parseFormula } from "../../model/src/core/chemical-formula.js";
import { checkConsistency } from "../src/index.js";
import { toyModel } from "./toy-model.js";

function networkOf(reactions, extra) {
  return toyModel(
    Object.entries(reactions).map(([id, metabolites]) => [id, metabolites, 0, 1000]),
    extra,
  );
}

describe("formulas", () => {
  test.each([
    ["C6H12O6", { C: 6, H: 12, O: 6 }],
    ["CH3COOH", { C: 2, H: 4, O: 2 }],
    ["K4[Fe(CN)6]", { K: 4, Fe: 1, C: 6, N: 6 }],
    ["CH1.8O.5R", { C: 1, H: 1.8, O: 0.5, R: 1 }],
  ])("%s", (formula, atoms) => expect(Object.fromEntries(parseFormula(formula))).toEqual(atoms));

  test.each(["", "(C6H10O5)n", "C(H", "CH)", "null", "C2;H6"])("%j is unknown", (formula) => {
    expect(parseFormula(formula)).toBeUndefined();
  });
});

describe("stoichiometry", () => {
  const SOUND = {
    EX_a: { a: -1 },
    split: { a: -1, b: 2 },
    join: { b: -1, c: -1, d: 1 },
    Biomass: { a: -1, d: -3 },
  };

  test("exchanges and biomass are no leaks", async () => {
    expect(checkConsistency(await networkOf(SOUND))).toMatchObject({
      consistent: true,
      massless: [],
      leak: undefined,
      excluded: ["EX_a", "Biomass"],
      withoutFormulas: ["split", "join"],
    });
  });

  test("names what a leak makes, and the reactions that make it", async () => {
    const model = await networkOf({ ...SOUND, drop: { d: -1, b: 1 } });
    const { consistent, massless, leak } = checkConsistency(model);
    expect([consistent, massless]).toEqual([false, ["c"]]);
    expect(Object.fromEntries(leak.fluxes)).toEqual({ join: -1, drop: -1 });
    expect(Object.fromEntries(leak.products)).toEqual({ c: 1 });
    expect(checkConsistency(model, { exclude: ["drop"] }).consistent).toBe(true);
  });

  test("finds a leak that is too small for Double", async () => {
    const { massless } = checkConsistency(
      await networkOf({ there: { a: -1, b: 1 }, back: { b: -1, a: 1.000000000001 } }),
    );
    expect(massless).toEqual(["a", "b"]);
  });

  test("masses may lie twelve orders apart", async () => {
    const model = await networkOf({ first: { a: -1e6, b: 1 }, second: { b: -1e6, c: 1 } });
    expect(checkConsistency(model).consistent).toBe(true);
  });

  test("a limit gives no verdict", async () => {
    const model = await networkOf({ p: { a: -1, b: -2, c: 3 }, q: { a: -3, b: 1, c: 1 } });
    expect(checkConsistency(model, { iterationLimit: 0 })).toMatchObject({
      status: "limit",
      consistent: undefined,
    });
  });
});

test("reports the excess of each element and of charge", async () => {
  const model = await networkOf(
    {
      sound: { acid: -1, base: 1, h: 1 },
      faulty: { acid: -0.1, base: 0.1 },
      unknown: { acid: -1, other: 1 },
    },
    {
      metabolites: [
        { id: "acid", formula: "C2H4O2", charge: 0 },
        { id: "base", formula: "C2H3O2", charge: -1 },
        { id: "h", formula: "H", charge: 1 },
        { id: "other", charge: 0 },
      ],
    },
  );
  expect(checkConsistency(model)).toMatchObject({
    imbalances: [{ reaction: "faulty", elements: new Map([["H", -0.1]]), charge: -0.1 }],
    withoutFormulas: ["unknown"],
    withoutCharges: [],
  });
});
