import { foldRule, type GeneRule } from "./rule.js";

/** The truth table of a rule with this many genes is a number of 65,536 bits. */
const MOST_GENES = 16;

/** Whether the same deletions make both rules fail. Rules with very many genes must also have the same form. */
export function areEquivalent(first: GeneRule, second: GeneRule): boolean {
  const genes = [...new Set([...first.genes, ...second.genes])];
  const named = new Set(genes);
  // All placeholders mean the same.
  const form = ({ steps }: GeneRule): string =>
    JSON.stringify(steps.map((step) => (typeof step === "string" && !named.has(step) ? "" : step)));
  if (form(first) === form(second)) return true;
  if (genes.length > MOST_GENES) return false;
  // Each bit is one case, and each further gene doubles the cases: first without it, then with it.
  const cases = new Map<string, bigint>();
  let [count, all] = [1n, 1n];
  for (const gene of genes) {
    for (const [other, bits] of cases) cases.set(other, bits | (bits << count));
    cases.set(gene, all << count);
    all |= all << count;
    count *= 2n;
  }
  const table = (rule: GeneRule): bigint =>
    foldRule(
      rule,
      (gene) => cases.get(gene) ?? all,
      (operator, operands) => operands.reduce((a, b) => (operator === "and" ? a & b : a | b)),
    ) ?? all;
  return table(first) === table(second);
}
