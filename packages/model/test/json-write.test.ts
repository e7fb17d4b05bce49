import fc from "fast-check";
import { expect, it } from "vitest";
import { parseValue, readModel, writeJson } from "../src/index.js";

const id = fc.oneof(
  fc.string({ minLength: 1, unit: "grapheme" }),
  fc.constantFrom("__proto__", "7", "10", 'a"b'),
);
const number = fc.oneof(
  fc.double({ min: 1e-25, max: 1e25, noNaN: true }),
  fc.bigInt({ min: 1n, max: 10n ** 28n }).map((digits) => parseValue(`0.${digits}`)),
);
const bounds = number.chain((value) =>
  fc.constantFrom(
    { lowerBound: value, upperBound: value },
    { lowerBound: -1, upperBound: value },
    { lowerBound: -Infinity, upperBound: value },
    { lowerBound: value, upperBound: Infinity },
    { lowerBound: -Infinity, upperBound: Infinity },
  ),
);

const model = fc
  .record({
    ids: fc.uniqueArray(id, { minLength: 2, maxLength: 6 }),
    ranges: fc.array(bounds, { minLength: 6, maxLength: 6 }),
    value: number,
    sense: fc.constantFrom("maximize", "minimize"),
  })
  .map(({ ids: [first, ...ids], ranges, value, sense }) => {
    const terms = new Map(ids.map((key) => [key, value]));
    const described = { name: first, annotation: { kegg: ["a", "b"] }, notes: { page: 3 } };
    return {
      id: first,
      ...described,
      sense,
      compartments: new Map([[first, "cytosol"]]),
      metabolites: ids.map((key, at) => ({
        id: key,
        ...described,
        compartment: first,
        formula: "H",
        charge: 0,
        balance: ranges[at],
      })),
      reactions: ids.map((key, at) => ({
        id: key,
        ...described,
        ...ranges[at],
        metabolites: terms,
        objectiveCoefficient: value,
        geneRule: "a or b",
        subsystem: first,
      })),
      genes: [{ id: "a" }, { id: "b", ...described }],
      constraints: [{ id: first, reactions: terms, ...ranges[5] }],
    };
  });

it("reads back any model that it wrote", async () => {
  await fc.assert(
    fc.asyncProperty(model, async (original) => {
      expect(await readModel(writeJson(original))).toEqual(original);
    }),
    { seed: 40863, numRuns: 200 },
  );
});

it.each([
  ["+.10000000000000001", "0.10000000000000001"],
  ["-0010000000000000001.", "-10000000000000001"],
  ["10000000000000001.E-5", "10000000000000001E-5"],
])("writes the long decimal %s as a JSON number", (value, expected) => {
  const reactions = [
    { id: "R", metabolites: new Map(), lowerBound: value, upperBound: Infinity, objectiveCoefficient: 0 },
  ];
  const text = writeJson({
    id: "m",
    sense: "maximize",
    reactions,
    metabolites: [],
    genes: [],
    constraints: [],
    compartments: new Map(),
  });
  expect(text).toContain(`"lower_bound": ${expected}, "upper_bound": "inf"`);
  expect(JSON.parse(text).reactions[0].lower_bound).toBe(Number(value));
});
