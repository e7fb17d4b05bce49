import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { foldRule, parseGeneRule } from "../src/genes/rule.js";
import { geneIds, reactionsLostWith, readModel, withoutGenes } from "../src/index.js";

async function modelOf(rules, { genes = [], upper = 10 } = {}) {
  const reactions = Object.entries(rules).map(([id, gene_reaction_rule]) => ({
    id,
    gene_reaction_rule,
    metabolites: {},
    lower_bound: 1,
    upper_bound: upper,
  }));
  const warnings = [];
  const text = JSON.stringify({ metabolites: [], reactions, genes });
  return { model: await readModel(text, { onWarning: (message) => warnings.push(message) }), warnings };
}

function bracketed(text) {
  return foldRule(parseGeneRule(text), String, (operator, operands) => `(${operands.join(` ${operator} `)})`);
}

describe("gene rules", () => {
  it.each([
    ["a or b and c", "(a or (b and c))"],
    ["a AND b Or c", "((a and b) or c)"],
    ["a&b|c&&d||e", "((a and b) or (c and d) or e)"],
    ["(a or b)and(c)", "((a or b) and c)"],
    ["((( 8639.1 )))\n or\tHGNC:10-2/x", "(8639.1 or HGNC:10-2/x)"],
    ["orf1 and android", "(orf1 and android)"],
    ["", undefined],
    [" ( ) ", undefined],
  ])("reads %j", (text, expected) => {
    expect(bracketed(text)).toBe(expected);
  });

  it.each(["a and", "or a", "a b", "(a or b", "a or b)", "a and or b", "a (b)", "a and ()", ")("])(
    "finds %j broken",
    (text) => {
      expect(parseGeneRule(text)).toBeUndefined();
    },
  );

  it("agrees with JavaScript's own && and ||", () => {
    const { rule } = fc.letrec((tie) => ({
      rule: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom("g0", "g1", "g2", "g3"),
        tie("rule").map((inner) => `(${inner})`),
        fc.tuple(tie("rule"), fc.constantFrom("&&", "||"), tie("rule")).map((parts) => parts.join(" ")),
      ),
    }));
    const property = fc.asyncProperty(rule, fc.subarray(["g0", "g1", "g2", "g3"]), async (text, deleted) => {
      const { model } = await modelOf({ R: text }, { genes: deleted.map((id) => ({ id })) });
      const holds = new Function(`return ${text.replace(/g\d/g, (gene) => !deleted.includes(gene))}`)();
      expect(reactionsLostWith(model, deleted)).toEqual(holds ? [] : [0]);
    });
    return fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it("takes a rule that is 100,000 brackets deep, and one that is 100,000 genes long", async () => {
    const size = 100_000;
    const deep = `${"(a or (b and ".repeat(size / 2)}c${")".repeat(size)}`;
    const long = Array.from({ length: size }, (_, index) => `g${index}`).join(" and ");
    const { model } = await modelOf({ deep, long });
    expect(reactionsLostWith(model, ["a"])).toEqual([]);
    expect(reactionsLostWith(model, ["a", "c", "g777"])).toEqual([0, 1]);
  });

  it("warns once of the broken rules, whose reactions no deletion then closes", async () => {
    const { model, warnings } = await modelOf({ GOOD: "a", BAD: "a and (b", WORSE: "a or" });
    expect(warnings).toEqual([expect.stringMatching(/broken gene rule.*\(2\): BAD, WORSE$/)]);
    expect(reactionsLostWith(model, ["a", "b"])).toEqual([0]);
  });
});

describe("deleting genes", () => {
  it("sets both bounds to zero in a copy", async () => {
    const { model } = await modelOf({ COMPLEX: "a and b", ISOZYMES: "a or b", FREE: "" });
    const bounds = ({ reactions }) =>
      reactions.map(({ lowerBound, upperBound }) => `${lowerBound}:${upperBound}`);
    expect(bounds(withoutGenes(model, ["a"]))).toEqual(["0:0", "1:10", "1:10"]);
    expect(bounds(withoutGenes(model, ["a", "b"]))).toEqual(["0:0", "0:0", "1:10"]);
    expect(bounds(model)).toEqual(["1:10", "1:10", "1:10"]);
  });

  it("knows the genes that only a rule names, and suggests one for a mistyped id", async () => {
    const { model } = await modelOf({ R: "__proto__ or b0002" }, { genes: [{ id: "b0001", name: "thrL" }] });
    expect(geneIds(model)).toEqual(["b0001", "__proto__", "b0002"]);
    expect(() => withoutGenes(model, ["thrL"])).toThrow(/no gene "thrL"\. Did you mean "b0001"/);
  });

  it("closes the translation reaction on an ME model, and only there", async () => {
    const rules = { transcription_a: "", translation_a: "" };
    const { model } = await modelOf(rules, { upper: "10*mu" });
    expect(geneIds(model)).toEqual(["a"]);
    expect(reactionsLostWith(model, ["a"])).toEqual([1]);
    expect(geneIds((await modelOf(rules)).model)).toEqual([]);
  });
});
