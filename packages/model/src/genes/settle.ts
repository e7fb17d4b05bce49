/** What only the whole file can tell of its gene rules: which bars are part of ids, and which words are genes. */
import { indexById } from "../core/lookup.js";
import type { Model, Reaction } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import { genesNamedIn, parseGeneRule } from "./rule.js";
import { isOperand, isPlaceholder, type ListedGenes, tokensOf, wordsOf } from "./tokens.js";

const NO_RULE = /^\(?\s*(?:no genes?|not (?:known|available|assigned|applicable))\s*\)?$/i;
const INNER_BARS = /^[^|]+(?:\|[^|]+)+$/;

/** No operator and no placeholder holds a digit. */
const PLAIN_GENE = String.raw`[a-zA-Z_.-]*\d[\w.-]*`;
const joined = (operand: string): string => `${operand}(?: (?:and|or) ${operand})*`;
/** Most rules are of this form, which is sound without being parsed. A longer one could overflow the stack. */
const PLAIN_RULE = new RegExp(`^${joined(String.raw`(?:${PLAIN_GENE}|\( ?${joined(PLAIN_GENE)} ?\))`)}$`);
const LONGEST_PLAIN_RULE = 10_000;

/** Every id with a bar joins the list of genes, by which rules are read from then on. */
export function withSettledRules(model: Model, warnings: Warnings): Model {
  const barred = barredIds(model, warnings);
  const settled = barred.length > 0 ? withNamedGenes(model, barred) : model;
  const listed = indexById(settled.genes);
  const reactions = settled.reactions.map((reaction) => checked(reaction, listed, warnings));
  return { ...settled, reactions };
}

/** A copy of the model that lists each gene that a rule names. */
export function withNamedGenes(model: Model, barred: readonly string[] = []): Model {
  const listed = indexById(model.genes);
  const known = new Set([...listed.keys(), ...barred]);
  const named = new Set(model.reactions.flatMap(({ geneRule = "" }) => genesNamedIn(geneRule, known)));
  const added = [...named].filter((id) => !listed.has(id)).map((id) => ({ id }));
  return { ...model, genes: [...model.genes, ...added] };
}

function checked(reaction: Reaction, listed: ListedGenes, warnings: Warnings): Reaction {
  const { id, geneRule } = reaction;
  if (!geneRule || listed.has(geneRule)) return reaction;
  if (geneRule.length <= LONGEST_PLAIN_RULE && PLAIN_RULE.test(geneRule)) return reaction;
  const rule = NO_RULE.test(geneRule) ? { genes: [], steps: ["none"] } : parseGeneRule(geneRule, listed);
  if (!rule) warnings.add("Reactions with a broken gene rule stay active whichever genes are deleted", id);
  if (!rule?.steps.some((step) => typeof step === "string" && isPlaceholder(step, listed))) return reaction;
  warnings.add(
    'Placeholders such as "Unknown" are no genes, and no deletion removes them from these rules',
    id,
  );
  return rule.genes.length > 0 ? reaction : { ...reaction, geneRule: undefined };
}

/** The ids with a bar that the rules name and the list lacks. */
function barredIds({ reactions, genes }: Model, warnings: Warnings): string[] {
  if (!reactions.some(({ geneRule }) => geneRule?.includes("|"))) return [];
  const listed = indexById(genes);
  const words = new Set(reactions.flatMap(({ geneRule = "" }) => wordsOf(geneRule)));
  const uses = (pattern: RegExp): boolean => [...words].some((word) => pattern.test(word));
  const spellsOrOtherwise = uses(/^(?:or|\|\|?)$/i);
  const usesOnlySigns = uses(/^&/) && !uses(/^and$/i) && !spellsOrOtherwise;
  const ids: string[] = [];
  const doubtful = new Map<string, string[]>();
  for (const word of words) {
    if (!word.includes("|")) continue;
    const parts = word.split("|");
    const whole = tokensOf(word, listed).filter((token) => isOperand(token) && token.includes("|"));
    ids.push(...whole.filter((id) => !listed.has(id)));
    if (listed.has(word) && parts.every((part) => listed.has(part)))
      warnings.add('A bar may mean "or" here, but was read as part of the listed id', word);
    const hasGene = parts.some((part) => listed.has(part) || words.has(part));
    if (whole.length > 0 || hasGene || !INNER_BARS.test(word)) continue;
    const family = doubtful.get(parts[0]) ?? [];
    family.push(word);
    doubtful.set(parts[0], family);
  }
  for (const family of doubtful.values()) {
    // A first part that several words share is likely the name of a database.
    const isId = !usesOnlySigns && (spellsOrOtherwise || family.length > 1);
    if (usesOnlySigns && family.length === 1) continue;
    const reading = isId ? 'part of an id. Write "or" if that is meant' : '"or". List the gene if it is one';
    for (const word of family) {
      warnings.add(`A bar may be an operator or part of a gene's id, and was read as ${reading}`, word);
      if (isId) ids.push(word);
    }
  }
  return ids;
}
