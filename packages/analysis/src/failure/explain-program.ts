/** Why an LP is infeasible or unbounded, in lines for a person. */
import type { Limits, LinearProgram, Solution } from "@me/lp";
import { listSome } from "@me/model";
import { type Conflict, findConflict } from "./conflict.js";
import type { Bound } from "./proof.js";
import { columnsOfRay, rowsOfConflict } from "./relevance.js";

const MOST_LINES = 10;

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
  const bounds = conflict.bounds.map((bound) => `${bound.kind} ${inequality(program, bound)}`);
  const { telling, all } = rowsOfConflict(program, conflict);
  const rows = someOf(
    telling.map((row) => program.rowNames[row]),
    all.length,
  );
  return [...boundLines(conflict, bounds), `Rows in the conflict: ${rows}.`];
}

/** "a, b and 10 more", where only the first few of `total` are worth a name. */
export function someOf(names: readonly string[], total: number): string {
  if (names.length === 0) return String(total);
  return names.join(", ") + (total > names.length ? ` and ${total - names.length} more` : "");
}

export function inequality(program: LinearProgram, { kind, index, side, value }: Bound): string {
  const name = (kind === "column" ? program.columnNames : program.rowNames)[index];
  return `${name} ${side === "lower" ? ">=" : "<="} ${value}`;
}

/** A heading and an indented line for each bound. */
export function boundLines({ irreducible }: Conflict, bounds: readonly string[]): string[] {
  const subject = bounds.length === 1 ? "This bound cannot be met" : "These bounds cannot all be met";
  const shown = bounds.length > MOST_LINES ? bounds.slice(0, MOST_LINES - 1) : bounds;
  const rest = shown.length < bounds.length ? [`and ${bounds.length - shown.length} more`] : [];
  return [
    `${subject}${irreducible ? "" : " (fewer of them may already conflict)"}:`,
    ...[...shown, ...rest].map((line) => `  ${line}`),
  ];
}
