/** A choice acts on an LP through bounds alone, so nothing leaks through a reaction that is off. */
import type { LinearProgram, Quad, QuadArray, Solution } from "@me/lp";

/** Unless the choice is made, the column may not pass `bound`: upward if `side` is 1, else downward. */
export interface Gate {
  readonly choice: number;
  readonly column: number;
  readonly side: 1 | -1;
  readonly bound: Quad;
}

/** An LP that must have a point, such as growth on one medium. It has one when every choice is made. */
export interface Scenario {
  readonly program: LinearProgram;
  readonly gates: readonly Gate[];
  /** The answer to this LP or a similar one. */
  readonly start: Solution;
}

/** The LP in which just these choices are made. */
export function withChoice(
  { program, gates }: Omit<Scenario, "start">,
  chosen: readonly number[],
): LinearProgram {
  const made = new Set(chosen);
  const [columnLower, columnUpper] = [program.columnLower.slice(), program.columnUpper.slice()];
  for (const { choice, column, side, bound } of gates) {
    const bounds = side > 0 ? columnUpper : columnLower;
    if (!made.has(choice) && side * bounds.get(column).compare(bound) > 0) bounds.set(column, bound);
  }
  return { ...program, columnLower, columnUpper };
}

/** The choices whose gates the point passes. */
export function choicesUsed(gates: readonly Gate[], point: QuadArray): number[] {
  const passed = gates.filter(({ column, side, bound }) => side * point.get(column).compare(bound) > 0);
  return [...new Set(passed.map(({ choice }) => choice))];
}
