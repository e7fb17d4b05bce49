/** The genes of a COBRA struct, and its rules: `grRules` names genes, and `rules` numbers them. */
import { indexById } from "../core/lookup.js";
import type { Described, Gene } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import { areEquivalent } from "../genes/equivalence.js";
import { parseGeneRule } from "../genes/rule.js";
import { wordsOf } from "../genes/tokens.js";
import { annotationsOf } from "./annotations.js";
import type { Fields } from "./fields.js";

/** The Toolbox's `deleteModelGenes` adds this to the id in `genes`, once for each time. */
export const DELETED_MARK = "_deleted";
const MARKS = new RegExp(`(?:${DELETED_MARK}){1,100}$`);

export function genesOf(fields: Fields): Gene[] {
  const ids = fields.texts("genes") ?? [];
  const extent = { count: ids.length, noun: "genes" };
  const names = fields.labels(fields.get("geneNames") ? "geneNames" : "geneShortNames", extent);
  const annotations = annotationsOf(fields, "gene", extent);
  const rules = ids.some((id) => MARKS.test(id)) ? fields.labels("grRules") : [];
  const [listed, named] = [new Set(ids), new Set(rules.flatMap((rule = "") => wordsOf(rule)))];
  return ids.map((id, index) => {
    const gene = { id, name: names[index], annotation: annotations[index] };
    const bare = id.replace(MARKS, "");
    // The ending is part of the id if a rule spells it so, or if another gene has the rest.
    return named.has(id) || listed.has(bare) ? gene : { ...gene, id: bare, deleted: true };
  });
}

/** The rule of each reaction. */
export function rulesOf(
  fields: Fields,
  reactions: readonly Described[],
  genes: readonly Gene[],
  warnings: Warnings,
): (string | undefined)[] {
  const extent = { count: reactions.length, noun: "reactions" };
  const [byId, byNumber] = ["grRules", "rules"].map((name) => fields.labels(name, extent));
  const hasNumbered = byNumber.some(Boolean);
  const listed = indexById(genes);
  const agree = (rule: string, numbered: string): boolean => {
    // "true" stands in a numbered rule for a gene that is not known.
    const [first, second] = [rule, numbered.replace(/(?<![^\s(])true(?![^\s)])/g, "?")].map((text) =>
      parseGeneRule(text, listed),
    );
    // A broken rule has a warning of its own.
    return !first || (second !== undefined && areEquivalent(first, second));
  };
  return reactions.map(({ id }, index) => {
    const [rule, numbered] = [byId[index], byNumber[index] && ruleByIds(byNumber[index], genes)];
    if (rule && hasNumbered && !agree(rule, numbered ?? ""))
      warnings.add('Where "rules" has other genes or other logic than "grRules", the latter was used', id);
    return rule ?? numbered;
  });
}

/** `x(1) & x(2)` by gene ids. A number beyond the list stays, and makes the rule a broken one. */
function ruleByIds(rule: string, genes: readonly Gene[]): string {
  return rule
    .replace(/\s+/g, " ")
    .replace(/x\( ?(\d+) ?\)| ?(&+|\|+) ?/g, (match, number?: string, operator?: string) => {
      if (operator) return operator[0] === "&" ? " and " : " or ";
      return genes[Number(number) - 1]?.id || match;
    });
}
