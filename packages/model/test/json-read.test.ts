import { InputError } from "@me/lp";
import { describe, expect, it } from "vitest";
import { getMetabolite, getReaction, readModel } from "../src/index.js";

function file(reaction = {}, metabolite = {}, top = {}) {
  return JSON.stringify({
    metabolites: [{ id: "atp_c", ...metabolite }],
    reactions: [{ id: "ATPM", metabolites: { atp_c: -1 }, lower_bound: 0, upper_bound: 10, ...reaction }],
    ...top,
  });
}

async function read(text, name = undefined) {
  const warnings = [];
  return { model: await readModel(text, { name, onWarning: (message) => warnings.push(message) }), warnings };
}

describe("spellings", () => {
  it("reads a file with nothing optional, and names the model after it", async () => {
    const { model, warnings } = await read(file(), "models/tiny.json.gz");
    expect(model).toMatchObject({ id: "tiny", sense: "maximize", genes: [], constraints: [] });
    expect(model.reactions).toEqual([
      {
        id: "ATPM",
        metabolites: new Map([["atp_c", -1]]),
        lowerBound: 0,
        upperBound: 10,
        objectiveCoefficient: 0,
      },
    ]);
    expect(warnings).toEqual([]);
  });

  it("takes null for absent", async () => {
    const nulls = { name: null, annotation: null, notes: null };
    const text = file(
      { ...nulls, subsystem: null, gene_reaction_rule: null, objective_coefficient: null },
      { ...nulls, charge: null, formula: null, compartment: null },
      { ...nulls, id: null, genes: null, compartments: null },
    );
    expect(await read(text)).toEqual(await read(file()));
  });

  it("takes NaN for an absent charge or formula", async () => {
    const { model } = await read(file({}, { charge: "@", formula: "@" }).replaceAll('"@"', "NaN"));
    expect(model.metabolites).toEqual([{ id: "atp_c" }]);
  });

  it.each([
    ['"-inf"', '"inf"'],
    ["-Infinity", "Infinity"],
    ['"-Infinity"', '"+INF"'],
  ])("reads the bounds %s and %s", async (lower, upper) => {
    const { model } = await read(
      file({ lower_bound: "<", upper_bound: ">" }).replace('"<"', lower).replace('">"', upper),
    );
    expect(model.reactions[0]).toMatchObject({ lowerBound: -Infinity, upperBound: Infinity });
  });

  it("reads numbers in quotes, and keeps the digits of long ones", async () => {
    const text = file({ lower_bound: "-1.50", upper_bound: 77 }).replace("77", "0.10000000000000001");
    expect((await read(text)).model.reactions[0]).toMatchObject({
      lowerBound: -1.5,
      upperBound: "0.10000000000000001",
    });
  });

  it.each([
    [
      { kegg: "C00002", chebi: ["1", "2"] },
      { kegg: "C00002", chebi: ["1", "2"] },
    ],
    [
      [
        ["kegg", "C00002"],
        ["chebi", "1"],
        ["chebi", "2"],
      ],
      { kegg: "C00002", chebi: ["1", "2"] },
    ],
    [{ pubchem: 3304, kegg: null }, { pubchem: "3304" }],
  ])("reads the annotation %j", async (annotation, expected) => {
    expect((await read(file({}, { annotation }))).model.metabolites[0].annotation).toEqual(expected);
  });

  it.each([
    [{ _bound: 0, _constraint_sense: "E" }, undefined],
    [{ _bound: "2.5" }, { lowerBound: 2.5, upperBound: 2.5 }],
    [{ _constraint_sense: "L" }, { lowerBound: -Infinity, upperBound: 0 }],
    [
      { _bound: 3, _constraint_sense: "G" },
      { lowerBound: 3, upperBound: Infinity },
    ],
  ])("reads the balance %j", async (fields, expected) => {
    expect((await read(file({}, fields))).model.metabolites[0].balance).toEqual(expected);
  });

  it("reads the sense and the constraints", async () => {
    const constraints = [{ id: "cap", reactions: { ATPM: 2 }, upper_bound: 5 }];
    const { model } = await read(file({}, {}, { objective_sense: "minimize", constraints }));
    expect(model.sense).toBe("minimize");
    expect(model.constraints).toEqual([
      { id: "cap", reactions: new Map([["ATPM", 2]]), lowerBound: -Infinity, upperBound: 5 },
    ]);
  });

  it.each(["10", "Infinity"])("treats odd ids as ordinary ones (bound %s)", async (bound) => {
    const ids = ["20", "3", "__proto__", "constructor", "atp", "ATP"];
    const terms = ids.map((id, position) => `"${id}": ${position + 1}`).join();
    const reactions = ids.map(
      (id) => `{"id": "${id}", "metabolites": {${terms}}, "lower_bound": 0, "upper_bound": ${bound}}`,
    );
    const { model } = await read(
      `{"metabolites": ${JSON.stringify(ids.map((id) => ({ id })))}, "reactions": [${reactions}]}`,
    );
    expect(model.reactions.map(({ id }) => id)).toEqual(ids);
    expect(ids.map((id) => getMetabolite(model, id).id)).toEqual(ids);
    expect(ids.map((id) => getReaction(model, "__proto__").metabolites.get(id))).toEqual([1, 2, 3, 4, 5, 6]);
  });
});

it("gives one warning for each kind of guess", async () => {
  const reactions = [..."abcdefg"].map((id) => ({
    id,
    metabolites: {},
    lower_bound: id === "a" ? null : -1,
  }));
  const { model, warnings } = await read(file({}, {}, { reactions }), "old.json");
  expect(model.reactions[0]).toMatchObject({ lowerBound: 0, upperBound: 1000 });
  expect(warnings).toEqual([
    "old.json: Reactions without a lower bound were given 0 (1): a",
    "old.json: Reactions without an upper bound were given 1000 (7): a, b, c, d, e and 2 more",
  ]);
});

describe("errors", () => {
  const constraint = (fields) => file({}, {}, { constraints: [{ id: "cap", reactions: {}, ...fields }] });

  it.each([
    ["is empty", " \n"],
    ['not a COBRA model: it has no "reactions"', '{"name": "package"}'],
    ["not a COBRA model: it is no object", '[{"map_name": "Escher"}]'],
    ["The model has no reactions", file({}, {}, { reactions: [] })],
    ["The model's reactions must be a list, not an object", file({}, {}, { reactions: {} })],
    ['Reaction number 1 has no "id"', file({ id: undefined })],
    ["The id of reaction 1 is empty", file({ id: "" })],
    ['Reaction "ATPM": lower_bound must be a number, not true', file({ lower_bound: true })],
    ['Reaction "ATPM": metabolites.a/b must be a number, not null', file({ metabolites: { "a/b": null } })],
    [
      'Reaction "ATPM": variable_kind must be "continuous", not "integer"',
      file({ variable_kind: "integer" }),
    ],
    [
      'Metabolite "atp_c": _constraint_sense must be "E" or "L" or "G", not "X"',
      file({}, { _constraint_sense: "X" }),
    ],
    ['Reaction "ATPM": the lower bound 11 is above the upper bound 10', file({ lower_bound: 11 })],
    ["the lower bound 10.00000000000000000001 is above", file({ lower_bound: "10.00000000000000000001" })],
    ["the lower bound is Infinity", file({ lower_bound: "inf", upper_bound: "inf" })],
    ['Reaction "ATPM": the upper bound is NaN', file().replace("10", "NaN")],
    ['Reaction "ATPM": the objective coefficient is NaN', file({ objective_coefficient: "nan" })],
    ['Reaction "ATPM": the coefficient of "atp_c" is infinite', file().replace("-1", "-1e999")],
    ['the coefficient of "atp_c" is 1e-400, too small', file().replace("-1", "1e-400")],
    [
      'Reaction "ATPM": the model lists no metabolite "apt_c". Did you mean "atp_c"?',
      file({ metabolites: { apt_c: 1 } }),
    ],
    [
      'Two genes have the id "g" (numbers 1 and 3)',
      file({}, {}, { genes: [{ id: "g" }, { id: "G" }, { id: "g" }] }),
    ],
    ['Constraint "cap" has the unknown field "upper"', constraint({ upper: 1 })],
    ['Constraint "cap": the model lists no reaction "X"', constraint({ reactions: { X: 1 } })],
    ['Constraint "atp_c": a metabolite has the same id', constraint({ id: "atp_c" })],
  ])("%s", async (message, text) => {
    const error = await read(text, "bad.json").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^bad\.json: /);
    expect(error.message).toContain(message);
  });

  it.each(["1,5", "", "ten"])("refuses the bound %j, naming its reaction", async (bound) => {
    await expect(read(file({ upper_bound: bound }))).rejects.toThrow("ATPM");
  });
});
