/** Where two routes are equally good, a faster enzyme takes all the flux that it can, and a slower one sheds it. */
import { type LinearProgram, Quad, type Solution } from "@me/lp";
import { optimalFace } from "../solving/regions.js";
import { type SolveOptions, WarmSolver } from "../solving/warm-solver.js";
import { findKinks, type Reached } from "./kinks.js";
import type { Sides } from "./prices.js";

/** The least and the most flux of each column over all optima. `noise` is the flux of each that has no effect. */
export function optimalRanges(
  program: LinearProgram,
  optimum: Solution,
  noise: ReadonlyMap<number, number>,
  options: SolveOptions,
): Map<number, Sides> {
  const face = optimalFace(program, optimum, options);
  const { columnLower, columnUpper } = face.program;
  const solver = new WarmSolver({ ...options, basis: face.basis, typical: optimum.primal });
  const maximize = (columns: readonly number[], weights: readonly number[]): Solution => {
    const costs = columns.map((column, place) => [column, new Quad(weights[place], 0)] as const);
    return solver.solve(face.program, { costs });
  };
  const push = (columns: readonly number[], weights: readonly number[]): Reached<number> => {
    const { status, primal, ray } = maximize(columns, weights);
    if (status === "optimal") return { values: columns.map((column) => primal.hi[column]) };
    return { suspects: columns.filter((column) => ray && ray.hi[column] !== 0) };
  };
  const free = [...noise.keys()].filter((column) => columnLower.hi[column] < columnUpper.hi[column]);
  const kinks = findKinks(free, push, (column) => noise.get(column) ?? 0);
  const extreme = (column: number, direction: number): Quad | null => {
    const { status, primal } = maximize([column], [direction]);
    if (status === "unbounded") return Quad.from(direction * Infinity);
    return status === "optimal" ? primal.get(column) : null;
  };
  const ranges = new Map<number, Sides>();
  for (const column of noise.keys()) {
    const flux = optimum.primal.get(column);
    ranges.set(column, kinks.has(column) ? [extreme(column, -1), extreme(column, 1)] : [flux, flux]);
  }
  solver.dispose();
  return ranges;
}
