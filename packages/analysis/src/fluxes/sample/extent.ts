/** How far each flux of a region reaches, by certified LPs, and a point strictly inside all that is not fixed. */

import {
  AT_LOWER,
  BASIC,
  type Basis,
  InputError,
  type Limits,
  type LinearProgram,
  ProgramBuilder,
  Quad,
  QuadArray,
  type Status,
} from "@me/lp";
import type { Region } from "../../solving/regions.js";
import { isSame } from "../../solving/resolution.js";
import { LARGEST_NOISE } from "../../solving/tolerances.js";
import { WarmSolver } from "../../solving/warm-solver.js";

export interface Extent {
  /** The region with a column for the slack of each inequality, so that every row is an equation. */
  readonly program: LinearProgram;
  readonly least: QuadArray;
  /** Exactly zero for a fixed column. */
  readonly width: Float64Array;
  readonly inside: QuadArray;
}

/** The status of the first LP that has no answer, if there is one. An unbounded region is an error. */
export function extentOf(region: Region, limits: Limits): Extent | Status {
  const { program, basis } = withSlacks(region);
  const { length } = program.cost;
  const solver = new WarmSolver({ basis });
  const sides = [program.columnLower, program.columnUpper].map((bounds) => ({
    bounds,
    ends: QuadArray.zeros(length),
    isKnown: new Uint8Array(length),
  }));
  const sum = QuadArray.zeros(length);
  let count = 0;
  for (const [side, { ends, isKnown }] of sides.entries()) {
    for (let column = 0; column < length; column++) {
      if (isKnown[column]) continue;
      const solution = solver.solve(program, {
        costs: [[column, side === 0 ? -1 : 1]],
        limits,
        denoise: true,
      });
      if (solution.status === "unbounded") throw unbounded(program.columnNames[column]);
      if (solution.status !== "optimal") return solution.status === "limit" ? "limit" : "uncertified";
      const { primal } = solution;
      ends.set(column, primal.get(column));
      count++;
      for (let other = 0; other < length; other++) {
        if (primal.hi[other] !== 0) sum.set(other, sum.get(other).plus(primal.get(other)));
        for (const { bounds, ends, isKnown } of sides) {
          if (
            isKnown[other] ||
            primal.hi[other] !== bounds.hi[other] ||
            primal.lo[other] !== bounds.lo[other]
          )
            continue;
          isKnown[other] = 1;
          ends.set(other, bounds.get(other));
        }
      }
      isKnown[column] = 1;
    }
  }
  solver.dispose();
  const [least, most] = sides.map(({ ends }) => ends);
  // The two ends of a fixed flux come from two LPs.
  const width = least.hi.map((_, column) =>
    isSame(least.get(column), most.get(column), LARGEST_NOISE.quad)
      ? 0
      : Math.max(0, most.get(column).minus(least.get(column)).hi),
  );
  const inside = QuadArray.from(
    Array.from(width, (_, column) => sum.get(column).dividedBy(Quad.from(count))),
  );
  return { program, least, width, inside };
}

function unbounded(name: string): InputError {
  return new InputError(
    `The flux of ${name} has no limit, and an unbounded space has no uniform distribution. Give it, or its loop, finite bounds.`,
  );
}

function withSlacks({ program, basis }: Region): { program: LinearProgram; basis: Basis } {
  const builder = new ProgramBuilder(program);
  const [columns, rows] = [[...basis.columns], basis.rows.slice()];
  for (const [row, name] of program.rowNames.entries()) {
    const [lower, upper] = [program.rowLower.get(row), program.rowUpper.get(row)];
    if (lower.compare(upper) === 0) continue;
    builder.addColumn(name, 0, lower, upper, [[row, -1]]);
    builder.setRowBounds(row, 0, 0);
    columns.push(rows[row]);
    if (rows[row] === BASIC) rows[row] = AT_LOWER;
  }
  return { program: builder.build(), basis: { columns: Uint8Array.from(columns), rows } };
}
