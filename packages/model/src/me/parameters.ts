/** Named numbers in expressions, such as those of coralME's `DNA_replication`. */
import type { Model } from "../core/model.js";

/** coralME has names such as `k^mRNA_deg` and `keff\_reaction\_PGI`. */
const NAME = /(?<![\w.])[a-z_][\w^\\]*/gi;

/** The words of an expression that may be parameters. */
export function namesIn(text: string): string[] {
  return text.match(NAME) ?? [];
}

/** The expression with each parameter's value in place of its name. */
export function withValues(text: string, parameters: Model["parameters"]): string {
  if (parameters === undefined) return text;
  return text.replace(NAME, (name) => (parameters.has(name) ? `(${parameters.get(name)})` : name));
}
