/**
 * Whether an LP has a point without some columns. To close them and solve again sends the dual simplex after every
 * way round, for thousands of pivots. To minimise their use keeps the point feasible, and takes a tenth of those.
 */

import { checkFarkas, type LinearProgram, Quad, QuadArray, type Solution } from "@me/lp";
import type { Request, WarmSolver } from "./warm-solver.js";

/**
 * Solves `closed`, without its objective. `open` is the same LP with wider bounds on some columns, of which
 * the solver best starts from a feasible basis. The point or the proof is one of `closed`.
 */
export function solveByLeastUse(
  solver: WarmSolver,
  open: LinearProgram,
  closed: LinearProgram,
  { basis, limits }: Request = {},
): Solution {
  const cost = QuadArray.zeros(closed.cost.length);
  const feasibility = { ...closed, sense: "minimize", offset: Quad.ZERO, cost: cost.slice() } as const;
  const [columnLower, columnUpper] = [closed.columnLower.slice(), closed.columnUpper.slice()];
  for (let column = 0; column < cost.length; column++) {
    if (columnLower.hi[column] !== 0 || columnUpper.hi[column] !== 0) continue;
    const rises = open.columnUpper.hi[column] > 0;
    // The use of a column that runs both ways is no linear function.
    if (rises === open.columnLower.hi[column] < 0) continue;
    cost.hi[column] = rises ? 1 : -1;
    if (rises) columnUpper.set(column, open.columnUpper.get(column));
    else columnLower.set(column, open.columnLower.get(column));
  }
  const least = solver.solve({ ...feasibility, cost, columnLower, columnUpper }, { basis, limits });
  if (least.status === "limit" || least.status === "infeasible") return least;
  if (least.status === "optimal") {
    if (least.objective.hi === 0) return least;
    if (checkFarkas(closed, least.dual).proven) return { ...least, status: "infeasible", farkas: least.dual };
  }
  return solver.solve(feasibility, { limits });
}

/** The LP with both bounds of these columns at zero. */
export function withClosed(program: LinearProgram, columns: readonly number[]): LinearProgram {
  const [columnLower, columnUpper] = [program.columnLower.slice(), program.columnUpper.slice()];
  for (const column of columns) {
    columnLower.set(column, Quad.ZERO);
    columnUpper.set(column, Quad.ZERO);
  }
  return { ...program, columnLower, columnUpper };
}
