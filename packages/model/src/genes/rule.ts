import type { Model } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";

export type Operator = "and" | "or";

/** A gene's id, or an operator over the last `count` operands. */
type Step = string | { readonly operator: Operator; readonly count: number };

/** A rule in postfix order, so that neither reading nor evaluating it recurses, however deep it is. */
export interface GeneRule {
  /** Each gene once, in the order of the text. */
  readonly genes: readonly string[];
  readonly steps: readonly Step[];
}

const TOKEN = /[()]|&&?|\|\|?|[^\s()&|]+/g;
/** Some writers save "no rule" as a pair of empty brackets. */
const BLANK = /^\s*(?:\(\s*\)\s*)?$/;
const AND = /^(?:and|&&?)$/i;
const OR = /^(?:or|\|\|?)$/i;

/** What has been read inside one pair of brackets: finished alternatives, and the factors of the next. */
interface Bracket {
  alternatives: number;
  factors: number;
}

/** Reads `and` and `or` in any case, or `&` and `|`; `and` binds tighter. Undefined if the rule is broken. */
export function parseGeneRule(text: string): GeneRule | undefined {
  if (BLANK.test(text)) return { genes: [], steps: [] };
  const steps: Step[] = [];
  const open: Bracket[] = [{ alternatives: 0, factors: 0 }];
  let wantsOperand = true;
  for (const token of text.match(TOKEN) ?? []) {
    const bracket = open[open.length - 1];
    if (wantsOperand) {
      if (token !== "(" && !isGene(token)) return undefined;
      bracket.factors++;
      if (token === "(") open.push({ alternatives: 0, factors: 0 });
      else steps.push(token);
      wantsOperand = token === "(";
    } else if (token === ")" && open.length > 1) {
      endBracket(bracket, steps);
      open.pop();
    } else {
      if (OR.test(token)) endAlternative(bracket, steps);
      else if (!AND.test(token)) return undefined;
      wantsOperand = true;
    }
  }
  if (wantsOperand || open.length > 1) return undefined;
  endBracket(open[0], steps);
  return { genes: [...new Set(steps.filter((step) => typeof step === "string"))], steps };
}

/** Evaluates a rule from its genes upward. A blank rule has no value. */
export function foldRule<T>(
  rule: GeneRule,
  gene: (id: string) => T,
  join: (operator: Operator, operands: T[]) => T,
): T | undefined {
  const stack: T[] = [];
  for (const step of rule.steps) {
    stack.push(typeof step === "string" ? gene(step) : join(step.operator, stack.splice(-step.count)));
  }
  return stack[0];
}

/** The distinct genes in a rule's text, even if the rule is broken. */
export function genesNamedIn(text: string): string[] {
  return [...new Set(text.match(TOKEN)?.filter(isGene))];
}

export function warnOfBrokenRules(model: Model, warnings: Warnings): void {
  for (const { id, geneRule } of model.reactions) {
    if (geneRule && parseGeneRule(geneRule) === undefined) {
      warnings.add("Reactions with a broken gene rule stay active whichever genes are deleted", id);
    }
  }
}

function isGene(token: string): boolean {
  return token !== "(" && token !== ")" && !AND.test(token) && !OR.test(token);
}

function endAlternative(bracket: Bracket, steps: Step[]): void {
  if (bracket.factors > 1) steps.push({ operator: "and", count: bracket.factors });
  bracket.factors = 0;
  bracket.alternatives++;
}

function endBracket(bracket: Bracket, steps: Step[]): void {
  endAlternative(bracket, steps);
  if (bracket.alternatives > 1) steps.push({ operator: "or", count: bracket.alternatives });
}
