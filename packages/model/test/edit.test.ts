import { InputError, Quad } from "@me/lp";
import { describe, expect, it } from "vitest";
import {
  getGene,
  getMetabolite,
  getReaction,
  parseValue,
  readModel,
  valueOfQuad,
  withBounds,
  withObjective,
  withSense,
  writeJson,
} from "../src/index.js";
import { loadModel } from "../src/node.js";

const model = await loadModel("models/ecoli-central.json");

function objectiveOf({ reactions }) {
  return reactions
    .filter((reaction) => reaction.objectiveCoefficient !== 0)
    .map((reaction) => [reaction.id, reaction.objectiveCoefficient]);
}

describe("edits", () => {
  it("change one side of a bound and keep the other", () => {
    const edited = withBounds(model, "EX_glc__D_e", { lower: "-5.0" });
    expect(getReaction(edited, "EX_glc__D_e")).toMatchObject({ lowerBound: -5, upperBound: 1000 });
  });

  it("move both sides past the old range at once", () => {
    const edited = withBounds(
      model,
      new Map([
        ["PFK", { lower: 2000, upper: "inf" }],
        ["PGI", { upper: 0 }],
      ]),
    );
    expect(getReaction(edited, "PFK")).toMatchObject({ lowerBound: 2000, upperBound: Infinity });
    expect(getReaction(edited, "PGI").upperBound).toBe(0);
  });

  it("take a computed Quad with all its digits, and a plain object of changes", () => {
    const edited = withBounds(model, { BIOMASS: { lower: Quad.from("0.10000000000000001") } });
    expect(getReaction(edited, "BIOMASS").lowerBound).toBe("0.10000000000000001");
  });

  it("replace the whole objective", () => {
    expect(objectiveOf(withObjective(model, "ATPM"))).toEqual([["ATPM", 1]]);
    expect(objectiveOf(withObjective(model, { PFK: 2, CS: -1 }))).toEqual([
      ["PFK", 2],
      ["CS", -1],
    ]);
    expect(objectiveOf(withObjective(model, new Map([["CS", "0.5"]])))).toEqual([["CS", 0.5]]);
  });

  it("leave the original as it was", () => {
    const before = structuredClone(model);
    const edited = withSense(withObjective(withBounds(model, "PFK", { upper: 0 }), "ATPM"), "minimize");
    expect(edited.sense).toBe("minimize");
    expect(model).toEqual(before);
  });

  it.each([
    [
      'Reaction "ATPM": the lower bound 7.6 is above the upper bound 1',
      () => withBounds(model, "ATPM", { upper: 1 }),
    ],
    ['as { lower, upper }, not {"lb":0}', () => withBounds(model, "PFK", { lb: 0 })],
    ["as { lower, upper }, not 0", () => withBounds(model, "PFK", 0, 10)],
    ["as { lower, upper }, not [0,10]", () => withBounds(model, "PFK", [0, 10])],
    ["the upper bound is true, not a number", () => withBounds(model, "PFK", { upper: true })],
    ["the upper bound is 1e-999, too small", () => withBounds(model, "PFK", { upper: "1e-999" })],
    ["the lower bound is NaN", () => withBounds(model, "PFK", { lower: Number.NaN })],
    ['the upper bound is "mu", not a number', () => withBounds(model, "PFK", { upper: "mu" })],
    ["the objective coefficient is infinite", () => withObjective(model, { PFK: Infinity })],
    ['no reaction "biomass". Did you mean "BIOMASS"?', () => withObjective(model, "biomass")],
    ['not "min"', () => withSense(model, "min")],
  ])("are refused: %s", (message, edit) => {
    expect(edit).toThrow(InputError);
    expect(edit).toThrow(message);
  });
});

describe("a mistyped id", () => {
  it.each([
    [getReaction, "EX_glc_D_e", "EX_glc__D_e"],
    [getReaction, "EX_glc(e)", "EX_glc__D_e"],
    [getReaction, "R_EX_o2_LPAREN_e_RPAREN_", "EX_o2_e"],
    [getReaction, "APTM", "ATPM"],
    [getReaction, "citrate synthase", "CS"],
    [getReaction, "EX_glc", "EX_glc__D_e"],
    [getMetabolite, "atp[c]", "atp_c"],
    [getGene, "pfkA", "b3916"],
  ])("gets the likeliest one first (%#)", (get, typed, meant) => {
    expect(() => get(model, typed)).toThrow(`Did you mean "${meant}"`);
  });

  it("gets no suggestion when nothing is close", () => {
    expect(() => getReaction(model, "zzzzqq")).toThrow(/^The model has no reaction "zzzzqq"\.$/);
  });
});

describe("values", () => {
  it.each(["", ".", "1,5", "0x10", "1e", "--1", "nan", "1 2"])("%j is no number", (text) => {
    expect(parseValue(text)).toBeUndefined();
  });

  it("come from a Quad with all its digits", () => {
    expect(valueOfQuad(Quad.from("0.1"))).toBe(0.1);
    expect(valueOfQuad(Quad.from(-Infinity))).toBe(-Infinity);
    expect(valueOfQuad(Quad.from("0.10000000000000001"))).toBe("0.10000000000000001");
  });
});

it("reads the ArrayBuffer that a browser gives", async () => {
  expect(await readModel(new TextEncoder().encode(writeJson(model)).buffer)).toEqual(model);
});

it("names a file that does not exist", async () => {
  await expect(loadModel("absent.json")).rejects.toThrow("Cannot read absent.json: there is no such file.");
});
