import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { ECOLI } from "../../../test/support/index.js";
import { atGrowthRate, withGrowthSymbol, writeModel } from "../src/index.js";
import { programOf, read } from "./support/reading.js";
import { FBC2 } from "./support/samples.js";

async function roundTrip(model) {
  const { text, warnings } = await writeModel(model, "sbml");
  return { text, warnings, model: (await read(text)).model };
}

const toy = async () => (await read(FBC2)).model;

it.each([
  ["the bundled model", readFileSync(ECOLI)],
  ["a model with notes and annotations", FBC2],
])("gives back all of %s", async (_, source) => {
  const { model } = await read(source);
  const back = await roundTrip(model);
  expect(back.warnings).toEqual([]);
  const withoutBrackets = ({ reactions, ...rest }) => ({
    ...rest,
    reactions: reactions.map((reaction) => ({
      ...reaction,
      geneRule: reaction.geneRule?.replace(/[()]/g, ""),
    })),
  });
  expect(withoutBrackets(back.model)).toEqual(withoutBrackets(model));
});

it("keeps any ids, numbers and further rows exactly", async () => {
  const piece = fc.constantFrom(
    "_",
    "__",
    "45",
    "11",
    "-",
    ".",
    "(",
    " ",
    "\t",
    "a",
    "R_",
    "M_",
    "é",
    "😀",
    "<",
    '"',
    "__proto__",
    "__SBML_DOT__",
    "bound_1",
  );
  const ids = fc.uniqueArray(
    fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join("")),
    { minLength: 4, maxLength: 4 },
  );
  const value = fc.oneof(
    fc.double({ min: 1e-25, max: 1e25, noNaN: true }),
    fc.constant("0.12345678901234567890123456789012345"),
  );
  const property = fc.asyncProperty(
    ids,
    value,
    fc.constantFrom("minimize", "maximize"),
    async ([a, b, c, d], size, sense) => {
      const reaction = (id, terms) => ({
        id,
        metabolites: new Map(terms),
        lowerBound: -Infinity,
        upperBound: size,
        objectiveCoefficient: size,
      });
      const model = {
        id: a,
        sense,
        compartments: new Map([
          [a, ""],
          [b, ""],
        ]),
        metabolites: [
          { id: a, compartment: a },
          { id: b, compartment: b, balance: { lowerBound: size, upperBound: Infinity } },
          { id: d },
        ],
        reactions: [
          reaction(a, [
            [a, size],
            [b, -1],
          ]),
          reaction(b, []),
        ],
        genes: [],
        constraints: [{ id: c, reactions: new Map([[b, size]]), lowerBound: -1, upperBound: size }],
      };
      expect((await roundTrip(model)).model).toEqual(model);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 500 });
});

it("moves into notes what SBML does not allow, reports it, and reads it back", async () => {
  const model = await toy();
  const deep = `${"g1 and (g2 or (".repeat(150)}g1${"))".repeat(150)}`;
  const odd = {
    ...model,
    notes: { sources: ["x", { page: 3 }], padded: " a " },
    metabolites: [{ ...model.metabolites[0], formula: "(C6H10O5)n", charge: 0.5 }, model.metabolites[1]],
    reactions: model.reactions.map((reaction, index) => ({
      ...reaction,
      geneRule: ["g1 or", deep, "g2"][index],
    })),
  };
  const back = await roundTrip(odd);
  expect(back.model).toEqual(odd);
  expect(back.warnings).toEqual([
    "Formulas that SBML does not allow were written as notes (1): a",
    "Charges that SBML does not allow were written as notes (1): a",
    "Gene rules that SBML does not allow were written as notes (2): EX_a, turn",
  ]);
});

it("reports what is lost", async () => {
  const model = { ...(await toy()), name: "a\u0001b", notes: { "a:b": "c" }, annotation: { "x/y": "z" } };
  const { model: back, warnings } = await roundTrip(model);
  expect(back.name).toBe("a\ufffdb");
  expect(warnings.join("\n")).toMatch(/Annotations.*left out.*control characters.*Notes.*left out/s);
});

it("warns of what COBRApy will not read in our JSON", async () => {
  const model = await toy();
  expect((await writeModel(model, "json")).warnings).toEqual([]);
  expect((await writeModel({ ...model, sense: "minimize" }, "json")).warnings).toEqual([
    expect.stringContaining("minimised"),
  ]);
});

it("writes an ME model only at a fixed growth rate", async () => {
  const model = await toy();
  const reactions = model.reactions.with(2, {
    ...model.reactions[2],
    metabolites: new Map([["b", "-1/mu"]]),
    upperBound: "mu",
  });
  const growing = await withGrowthSymbol({ ...model, reactions });
  await expect(writeModel(growing, "sbml")).rejects.toThrow("growth rate");
  expect(programOf((await roundTrip(atGrowthRate(growing, "0.25"))).model).columns[2]).toEqual([
    "grow",
    0,
    0.25,
    1,
    { b: -4 },
  ]);
  expect(() => atGrowthRate(growing, 0)).toThrow(
    'Reaction "grow": the coefficient "-1/mu" of "b" has no value',
  );
});
