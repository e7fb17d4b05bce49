/** The expected readings are those of RAVEN's importExcelModel and cleanSheet, and the Toolbox's createModel. */
import { describe, expect, it } from "vitest";
import type { Model } from "../src/index.js";
import { programOf, read } from "./support/reading.js";
import { type Rows, workbook } from "./support/workbook-writer.js";

const ids = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);
const terms = ({ reactions }: Model): object[] =>
  reactions.map(({ metabolites }) => Object.fromEntries(metabolites));

describe("the COBRA Toolbox's workbooks", () => {
  const HEADER = ["Abbreviation", "Reaction", "GPR", "Lower bound", "Upper bound"];
  const reactions = (...rows: Rows): Rows => [
    HEADER,
    ...rows.map(([id, equation, rule = ""]) => [id, equation, rule, 0, 9]),
  ];

  it.each([[[]], [["s"]], [["s[c]"]], [["s", "s[c]"]]])(
    "take s for s[c], with the list %j",
    async (listed) => {
      const { model, warnings } = await read(
        workbook({
          "Reaction List": reactions(["in", "-> s[c]"], ["use", "s + 2 s[c] -> t"]),
          "Metabolite List": [["Abbreviation"], ["t"], ...listed.map((id) => [id])],
        }),
      );
      expect(ids(model.metabolites)).toEqual(["t", "s[c]"]);
      expect(terms(model)).toEqual([{ "s[c]": 1 }, { "s[c]": -3, t: 1 }]);
      expect(warnings).toContainEqual(expect.stringMatching(/without a compartment.*: s$/));
    },
  );

  it.each([
    ["p,q", "p or q"],
    ["p + q, r", "p and q or r"],
    ["(p,q)+HGNC:7", "(p or q) and HGNC:7"],
    ["p; q", "p or q"],
  ])("read the rule %s as %s", async (text, rule) => {
    const { model, warnings } = await read(workbook({ "Reaction List": reactions(["in", "-> s", text]) }));
    expect([model.reactions[0].geneRule, warnings]).toEqual([
      rule,
      [expect.stringMatching(/read as.*: in$/)],
    ]);
  });
});

describe("RAVEN's workbooks", () => {
  const HEADER = ["#", "RXNID", "EQUATION", "GENE ASSOCIATION"];
  const MODEL = [
    ["#", "MODELID", "MODELNAME", "DEFAULT LOWER", "DEFAULT UPPER"],
    ["", "toy", "A toy", -7, 8],
  ];

  it("may have the older headings", async () => {
    const { model } = await read(
      workbook({
        RXNS: [HEADER, ["", "in", "far <=> s"]],
        METS: [
          ["#", "METID", "METNAME", "UNCONSTRAINED", "COMPARTMENT"],
          ["", "s", "sugar", "", "c"],
          ["", "far", "sugar outside", "true", "c"],
        ],
        COMPS: [
          ["#", "COMPABBREV", "COMPNAME"],
          ["", "c", "cytosol"],
        ],
        MODEL,
      }),
    );
    expect(programOf(model).columns).toEqual([["in", -7, 8, 0, { s: 1 }]]);
    expect([model.id, model.name, model.metabolites[0].name]).toEqual(["toy", "A toy", "sugar"]);
    expect([...model.compartments]).toEqual([["c", "cytosol"]]);
  });

  it.each([
    ["#", "off"],
    ["#", 1],
    ["", "x"],
    ["Remark", 0],
  ])("take for a comment, under the heading %j, a row that begins with %j", async (heading, mark) => {
    const RXNS = [
      [heading, ...HEADER.slice(1)],
      ["", "in", "=> s"],
      [mark, "out", "s =>"],
      ["#", "old", "s =>"],
      ["A title"],
    ];
    const { model, warnings } = await read(workbook({ RXNS, MODEL }));
    expect([ids(model.reactions), warnings]).toEqual([
      ["in"],
      [expect.stringMatching(/"RXNS".*comments.*: line 3$/)],
    ]);
  });

  it("keep their rows if all are numbered, or if the ids come first", async () => {
    for (const RXNS of [
      [HEADER, [1, "in", "=> s"], [2, "out", "s =>"]],
      [HEADER.slice(1), ["in", "=> s"], ["out", "s =>"]],
    ]) {
      const { model, warnings } = await read(workbook({ RXNS, MODEL }));
      expect([ids(model.reactions), warnings]).toEqual([["in", "out"], []]);
    }
  });

  it.each([
    ["p:q;r", "p and q or r"],
    ["(p : q) or r", "(p and q) or r"],
    ["HGNC:7;p", "HGNC:7 or p"],
    ["lac+ or p", "lac+ or p"],
  ])("read the rule %s as %s", async (text, rule) => {
    const GENES = [["#", "GENE NAME"], ...["p", "q", "r", "HGNC:7", "lac+"].map((id) => ["", id])];
    const { model, warnings } = await read(
      workbook({ RXNS: [HEADER, ["", "in", "=> s", text]], GENES, MODEL }),
    );
    expect([model.reactions[0].geneRule, warnings]).toEqual([rule, []]);
  });

  it("may name a metabolite that holds an arrow", async () => {
    const METS = [
      ["#", "ID", "NAME", "COMPARTMENT"],
      ["", "s", "sugar", "c"],
      ["", "k", "chain (1 => 4)", "c"],
    ];
    const RXNS = [
      HEADER,
      ["", "a", "2 chain (1 => 4)[c] <=> sugar[c]"],
      ["", "b", "sugar[c] => chain (1 => 4)[c]"],
    ];
    const { model } = await read(workbook({ RXNS, METS, MODEL }));
    expect(programOf(model).columns).toEqual([
      ["a", -7, 8, 0, { k: -2, s: 1 }],
      ["b", 0, 8, 0, { s: -1, k: 1 }],
    ]);
    await expect(read(workbook({ RXNS: [HEADER, ["", "a", "s => k => s"]], METS }))).rejects.toThrow(
      "one arrow",
    );
  });
});
