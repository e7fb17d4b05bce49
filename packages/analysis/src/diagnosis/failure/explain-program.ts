/** Why an LP is infeasible or unbounded, in lines for a person. */
import type { Limits, LinearProgram, Solution } from "@me/lp";
import { listSome } from "@me/model";
import { type Conflict, findConflict } from "./conflict.js";
import { type Bound, excludesZero } from "./proof.js";
import { columnsOfRay, rowsOfConflict } from "./relevance.js";

const MOST_BOUNDS = 6;

/** Up to this many zero bounds are the whole story, and each gets its own line. */
export const FEW_ZERO_BOUNDS = 5;

/** Empty unless the solution is infeasible or unbounded. */
export function explainProgramFailure(
  program: LinearProgram,
  solution: Solution,
  limits: Limits = {},
): string[] {
  const { status, farkas, ray, basis } = solution;
  if (status === "unbounded" && ray) {
    const columns = columnsOfRay(program, ray).map((column) => program.columnNames[column]);
    return [
      `The objective has no limit, because nothing stops these columns from moving together: ${listSome(columns)}.`,
    ];
  }
  if (status !== "infeasible" || !farkas) return [];
  const conflict = findConflict(program, farkas, { ...limits, basis });
  const describe = (bound: Bound): string => `${bound.kind} ${inequality(program, bound)}`;
  const { background } = conflict;
  const signs =
    background.length <= FEW_ZERO_BOUNDS
      ? background.map(describe)
      : [`the signs of ${background.length} columns`];
  const { telling, all } = rowsOfConflict(program, conflict);
  const rows = someOf(
    telling.map((row) => program.rowNames[row]),
    all.length,
  );
  return [...boundLines(conflict, describe, signs), `Rows in the conflict: ${rows}.`];
}

/** "a, b and 10 more", where only the first few of `total` are worth a name. */
export function someOf(names: readonly string[], total: number): string {
  if (names.length === 0) return String(total);
  return names.join(", ") + (total > names.length ? ` and ${total - names.length} more` : "");
}

export function inequality(program: LinearProgram, { kind, index, side, value }: Bound): string {
  const name = (kind === "column" ? program.columnNames : program.rowNames)[index];
  return `${name} ${side === "lower" ? ">=" : "<="} ${value.toString(12)}`;
}

/** A heading, then a line each for the weightiest bounds, forced fluxes first, and then the `background`. */
export function boundLines(
  { bounds, irreducible }: Conflict,
  describe: (bound: Bound) => string,
  background: readonly string[],
): string[] {
  const shown = bounds.slice(0, bounds.length > MOST_BOUNDS + 1 ? MOST_BOUNDS : undefined);
  shown.sort((a, b) => Number(excludesZero(b)) - Number(excludesZero(a)));
  const rest = shown.length < bounds.length ? [`and ${bounds.length - shown.length} more`] : [];
  const lines = [...shown.map(describe), ...rest, ...background];
  const subject = lines.length === 1 ? "This bound cannot be met" : "These bounds cannot all be met";
  const caveat = irreducible ? "" : " (fewer of them may already conflict)";
  return [`${subject}${caveat}:`, ...lines.map((line) => `  ${line}`)];
}
