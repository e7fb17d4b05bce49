import { describe, expect, it } from "vitest";
import { characters, column, dense, matFile, OPAQUE, sparse, struct } from "./support/mat-writer.js";
import { programOf, read } from "./support/reading.js";
import { MAT_FIELDS, TOY } from "./support/samples.js";

const readWith = (fields, options) => read(matFile({ model: struct({ ...MAT_FIELDS, ...fields }) }, options));
const programWith = async (fields) => programOf((await readWith(fields)).model);

describe("the file", () => {
  it.each([{}, { compressed: true }, { littleEndian: false }])(
    "is read when written with %o",
    async (options) => {
      const { model, warnings } = await readWith({}, options);
      expect(programOf(model)).toEqual(TOY);
      expect(warnings).toEqual([]);
    },
  );

  it("may hold the fields as variables, in any letter case", async () => {
    const { S, mets, rxns, lb, ub, c } = MAT_FIELDS;
    expect(programOf((await read(matFile({ s: S, METS: mets, Rxns: rxns, LB: lb, ub, c }))).model)).toEqual(
      TOY,
    );
  });

  it("says which of several models it took, and passes over other variables", async () => {
    const other = struct({ ...MAT_FIELDS, c: column([1, 0, 0]) });
    const { model, warnings } = await read(
      matFile({ label: OPAQUE, other, count: 3, model: struct(MAT_FIELDS) }),
    );
    expect(programOf(model)).toEqual(TOY);
    expect(warnings).toEqual(['The file holds the models other, model, of which "model" was read']);
  });

  it("refuses a header of version 7.3 without HDF5 after it", async () => {
    const header = Buffer.from(`${"MATLAB 7.3 MAT-file, Platform: GLNXA64".padEnd(124)}\0\x02IM`);
    await expect(read(header)).rejects.toThrow("cut short or damaged");
  });

  it("lists its variables if none is a model", async () => {
    await expect(read(matFile({ x: 1, y: "text" }))).rejects.toThrow("Its variables are x, y");
  });
});

describe("the LP", () => {
  it("takes right-hand sides and senses, with dxdt before b", async () => {
    const rows = [
      ["a", -Infinity, 3],
      ["b", 4, Infinity],
    ];
    expect((await programWith({ b: column([3, 4]), csense: "LG" })).rows).toEqual(rows);
    expect(
      (await programWith({ b: column([1, 1]), dxdt: column([3, 4]), csense: characters(["L", "G"]) })).rows,
    ).toEqual(rows);
    expect(
      (
        await programWith({
          b: dense([
            [-Infinity, 3],
            [4, Infinity],
          ]),
        })
      ).rows,
    ).toEqual(rows);
  });

  it("is [S E; C D]", async () => {
    const { columns, constraints } = await programWith({
      ...{
        C: sparse([
          [0, 1, -4],
          [1, 0, 0],
        ]),
        d: column([5, 6]),
        dsense: "LE",
        ctrs: ["cap", "fix"],
      },
      ...{ E: dense([[7], [0]]), D: sparse([[0], [8]]), evars: ["extra"], evarlb: -1, evarub: 2, evarc: 3 },
    });
    expect(columns).toEqual([...TOY.columns, ["extra", -1, 2, 3, { a: 7 }]]);
    expect(constraints).toEqual([
      ["cap", -Infinity, 5, { turn: 1, grow: -4 }],
      ["fix", 6, 6, { EX_a: 1, extra: 8 }],
    ]);
  });

  it("takes the coupling rows of an old model from A", async () => {
    const A = sparse([...MAT_FIELDS.S.sparse, [0, 1, -4]]);
    const program = await programWith({ A, b: column([0, 0, 2]), csense: "EEG" });
    expect(program).toEqual({ ...TOY, constraints: [["row_3", 2, Infinity, { turn: 1, grow: -4 }]] });
  });

  it.each([
    [{ osense: -1 }, "maximize"],
    [{ osense: 1 }, "minimize"],
    [{ osenseStr: "min" }, "minimize"],
    [{ osenseStr: "max", osense: 1 }, "maximize"],
  ])("has the sense that %o gives", async (fields, sense) => {
    expect((await programWith(fields)).sense).toBe(sense);
  });

  it("guesses missing bounds from rev, and says so", async () => {
    const { model, warnings } = await readWith({ lb: undefined, rev: column([1, 0, 0]) });
    expect(model.reactions.map(({ lowerBound }) => lowerBound)).toEqual([-1000, 0, 0]);
    expect(warnings).toHaveLength(2);
  });

  it("bears with a stale b or csense only if it says nothing", async () => {
    const { model, warnings } = await readWith({ b: column([0, 0, 0]), csense: "E" });
    expect(programOf(model)).toEqual(TOY);
    expect(warnings).toEqual([expect.stringContaining("wrong length")]);
    await expect(readWith({ b: column([0, 0, 1]) })).rejects.toThrow('"b" has 3 entries for 2 rows');
  });

  it("keeps rows with one id apart, and says so", async () => {
    const { model, warnings } = await readWith({ mets: ["a", "a"] });
    expect(programOf(model).columns[1][4]).toEqual({ a: -2, a_2: 0.5 });
    expect(warnings).toEqual(['Ids that are repeated in "mets" got their position added (1): a_2']);
  });

  it("does not balance what RAVEN marks as unconstrained", async () => {
    expect((await programWith({ unconstrained: column([0, 1]) })).rows).toEqual([["a", 0, 0]]);
  });

  it.each([
    [{ lb: column([0, 0]) }, 'The field "lb" has 2 entries for 3 reactions'],
    [{ ub: column([0, Number.NaN, 1]) }, 'Reaction "turn": the upper bound is NaN'],
    [{ lb: column([1, 0, 0]) }, 'Reaction "EX_a": the lower bound 1 is above'],
    [{ csense: "EX" }, '"X" in row 2'],
    [{ C: sparse([[1, 1, 1]]) }, 'no right-hand side "d"'],
    [{ C: sparse([[1, 1]]), d: 0 }, 'The field "C" is 1 by 2, and should be 1 by 3'],
    [{ osense: 2 }, '"osense" is "2"'],
    [{ rxns: OPAQUE }, "Convert it with cellstr"],
    [{ mets: ["a", Array.from({ length: 200 }).reduce((cell) => [cell], "b")] }, "levels of nesting"],
  ])("names the field at fault (%#)", async (fields, message) => {
    await expect(readWith(fields)).rejects.toThrow(message);
  });
});

describe("the description", () => {
  it("comes from nested and empty cells and from character matrices", async () => {
    const { model } = await readWith({
      mets: ["a[e]", ["b[c]"]],
      metNames: characters(["β-alanine", "biomass  "]),
      metCharges: column([-1, Number.NaN]),
      metKEGGID: ["C1; C2", dense([])],
      subSystems: [dense([]), ["Core", "Other"], [[""]]],
    });
    expect(model.metabolites).toEqual([
      {
        id: "a[e]",
        name: "β-alanine",
        compartment: "e",
        charge: -1,
        annotation: { "kegg.compound": ["C1", "C2"] },
      },
      { id: "b[c]", name: "biomass", compartment: "c" },
    ]);
    expect(model.reactions.map(({ subsystem }) => subsystem)).toEqual([undefined, "Core; Other", undefined]);
  });

  it("spells numbered rules with gene ids, and warns of one that is broken or contradicted", async () => {
    const { model, warnings } = await readWith({
      genes: ["g1", "g2"],
      rules: ["x(3)", "(x(1) & x(2)) | x(1)", "x(1)"],
      grRules: ["", "", "g2"],
    });
    expect(model.reactions.map(({ geneRule }) => geneRule)).toEqual(["x(3)", "(g1 and g2) or g1", "g2"]);
    expect(warnings).toEqual([
      expect.stringMatching(/other genes.*grow/),
      expect.stringMatching(/broken.*EX_a/),
    ]);
  });

  it.each([
    ["x(1) & x(2)", "g1 or g2", true],
    ["x(1) & (x(2) | x(3))", "g1 and g2 or g3", true],
    ["", "g1", true],
    ["x(4)", "g1", true],
    ["x(1) & (x(2) | x(3))", "(g3 and g1) or (g1 and g2)", false],
    ["x(1) & true", "g1 and Unknown", false],
  ])("compares the logic of %j and %j", async (numbered, rule, differs) => {
    const { warnings } = await readWith({
      genes: ["g1", "g2", "g3"],
      rules: ["x(1)", numbered, ""],
      grRules: ["g1", rule, ""],
    });
    expect(/other logic.*\(1\): turn/.test(warnings.join())).toBe(differs);
  });

  it("reads the mark of the Toolbox's deleteModelGenes", async () => {
    const { model, warnings } = await readWith({
      genes: ["g1_deleted", "g2_deleted_deleted", "not_deleted"],
      rules: ["x(1) | x(2)", "x(3)", ""],
      grRules: ["g1 or g2", "not_deleted", ""],
    });
    expect([model.genes, warnings]).toEqual([
      [{ id: "g1", deleted: true }, { id: "g2", deleted: true }, { id: "not_deleted" }],
      [],
    ]);
  });

  it("refuses a quadratic objective, but no F that is a scalar or empty", async () => {
    const diagonal = (last: number): number[][] => [
      [0, 0, 0],
      [0, 0, 0],
      [0, 0, last],
    ];
    for (const F of [sparse(diagonal(-2)), dense(diagonal(1))])
      await expect(readWith({ F })).rejects.toThrow(/"F".*quadratic/);
    for (const F of [3, sparse(diagonal(0)), dense(diagonal(0))])
      expect(programOf((await readWith({ F })).model)).toEqual(TOY);
  });

  it("renames a coupling row that has the id of a metabolite", async () => {
    const { model, warnings } = await readWith({ C: sparse([[0, 1, 0]]), d: 3, dsense: "L", ctrs: ["a"] });
    expect(programOf(model).constraints).toEqual([["a_3", -Infinity, 3, { turn: 1 }]]);
    expect(warnings).toEqual([expect.stringContaining("a_3")]);
  });

  it("leaves out names of the wrong length, and says so", async () => {
    expect((await readWith({ rxnNames: ["one"] })).warnings).toEqual([
      "Fields of the wrong size or kind were left out (1): rxnNames",
    ]);
  });
});
