import { describe, expect, it } from "vitest";
import { foldRule, parseGeneRule } from "../src/genes/rule.js";
import { geneIds, indexById, reactionsLostWith, writeModel } from "../src/index.js";
import { readIdList } from "../src/tables/index.js";
import { read } from "./support/reading.js";
import { LEVEL2 } from "./support/samples.js";

function withRules(rules, genes = []) {
  const reactions = rules.map((gene_reaction_rule, index) => ({
    id: `r${index}`,
    gene_reaction_rule,
    metabolites: { a: 1 },
    lower_bound: 0,
    upper_bound: 1,
  }));
  return read(JSON.stringify({ metabolites: [{ id: "a" }], reactions, genes: genes.map((id) => ({ id })) }));
}

function firstRule({ reactions, genes }) {
  const rule = parseGeneRule(reactions[0].geneRule ?? "", indexById(genes));
  return foldRule(rule, String, (operator, operands) => `(${operands.join(` ${operator} `)})`);
}

describe("a bar in a rule", () => {
  it.each([
    [["fig|1.1.peg.1 and kb|g.0.peg.4"], [], "(fig|1.1.peg.1 and kb|g.0.peg.4)", false],
    [["fig|1.1.peg.1|fig|1.1.peg.2"], [], "(fig|1.1.peg.1 or fig|1.1.peg.2)", false],
    [["x|1 & x|2|y"], ["x|1", "x|2", "y"], "((x|1 and x|2) or y)", false],
    [["gi|7|ref|NP_1| and b"], ["gi|7|ref|NP_1|", "b"], "(gi|7|ref|NP_1| and b)", false],
    [["a|b and c"], ["a", "b", "c"], "(a or (b and c))", false],
    [["a|b", "a"], [], "(a or b)", false],
    [["a|b&c"], [], "(a or (b and c))", false],
    [["a | b"], [], "(a or b)", false],
    [["a|b"], [], "(a or b)", true],
    [["lab|1 and lab|2"], [], "(lab|1 and lab|2)", true],
    [["lab|1 or c"], [], "(lab|1 or c)", true],
    [["a|b"], ["a", "b", "a|b"], "a|b", true],
  ])("in %j with the genes %j reads as %s", async (rules, genes, expected, isDoubtful) => {
    const { model, warnings } = await withRules(rules, genes);
    expect(firstRule(model)).toBe(expected);
    expect(warnings).toEqual(isDoubtful ? [expect.stringContaining("A bar may")] : []);
  });

  it.each(["json", "sbml", "yaml", "mat"])("stays in its id through %s", async (format) => {
    const { model } = await withRules(["x|1 and (x|2 or y)"], ["x|1", "x|2", "y"]);
    const { text, bytes } = await writeModel(model, format);
    const back = await read(text ?? bytes);
    expect([firstRule(back.model), back.warnings]).toEqual(["(x|1 and (x|2 or y))", []]);
  });

  it("in a listed id leaves each gene of a complex essential", async () => {
    const { model } = await withRules(["x|1 and x|2 and Unknown"], ["x|1", "x|2"]);
    expect([geneIds(model), reactionsLostWith(model, ["x|2"])]).toEqual([["x|1", "x|2"], [0]]);
  });

  it("leaves both genes of a complex essential, in the notes of SBML and in a list of ids", async () => {
    const ids = ["fig|9.1.peg.1", "fig|9.1.peg.2"];
    const { model } = await read(LEVEL2.replace("g1 and g2", ids.join(" and ")));
    expect(geneIds(model)).toEqual(ids);
    expect(ids.map((id) => reactionsLostWith(model, [id]))).toEqual([[1], [1]]);
    expect(readIdList(ids.join("\n"), "gene", model.genes, () => {})).toEqual(ids);
  });
});

describe("a placeholder", () => {
  it.each(["Unknown", "None", "N/A", "(unknown)", "No gene", "nan or -"])(
    "such as %j is no gene",
    async (rule) => {
      const { model, warnings } = await withRules([rule]);
      expect([geneIds(model), warnings]).toEqual([[], [expect.stringContaining("Placeholders")]]);
    },
  );

  it("is a gene if the file lists it", async () => {
    const { model, warnings } = await withRules(["Unknown"], ["Unknown"]);
    expect([reactionsLostWith(model, ["Unknown"]), warnings]).toEqual([[0], []]);
  });

  it("does not become a gene in SBML, and keeps what each deletion does", async () => {
    const { model } = await withRules(["g and Unknown", "g or Unknown"]);
    const back = await read((await writeModel(model, "sbml")).text);
    expect(back.model.genes.map(({ id }) => id)).toEqual(["g"]);
    expect([model, back.model].map((each) => reactionsLostWith(each, ["g"]))).toEqual([[0], [0]]);
  });
});
