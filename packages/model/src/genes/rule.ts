import { AND, isOperand, isPlaceholder, type ListedGenes, OR, tokensOf } from "./tokens.js";

export type Operator = "and" | "or";

/** A gene's id, or an operator over the last `count` operands. */
type Step = string | { readonly operator: Operator; readonly count: number };

/** A rule in postfix order, so that neither reading nor evaluating it recurses, however deep it is. */
export interface GeneRule {
  /** Each gene once, in the order of the text. A placeholder is a step, but no gene. */
  readonly genes: readonly string[];
  readonly steps: readonly Step[];
}

/** Some writers save "no rule" as a pair of empty brackets. */
const BLANK = /^\s*(?:\(\s*\)\s*)?$/;

/** What has been read inside one pair of brackets: finished alternatives, and the factors of the next. */
interface Bracket {
  alternatives: number;
  factors: number;
}

/**
 * Reads `and` and `or` in any case, or `&` and `|`; `and` binds tighter. Undefined if the rule is broken.
 * The model's list of genes tells the ids that hold a bar, and the words that only look like placeholders.
 */
export function parseGeneRule(text: string, listed?: ListedGenes): GeneRule | undefined {
  if (BLANK.test(text)) return { genes: [], steps: [] };
  const steps: Step[] = [];
  const open: Bracket[] = [{ alternatives: 0, factors: 0 }];
  let wantsOperand = true;
  for (const token of tokensOf(text, listed)) {
    const bracket = open[open.length - 1];
    if (wantsOperand) {
      if (token !== "(" && !isOperand(token)) return undefined;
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
  const operands = new Set(steps.filter((step) => typeof step === "string"));
  return { genes: [...operands].filter((id) => !isPlaceholder(id, listed)), steps };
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
export function genesNamedIn(text: string, listed?: ListedGenes): string[] {
  return [...new Set(tokensOf(text, listed))].filter(
    (token) => isOperand(token) && !isPlaceholder(token, listed),
  );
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
