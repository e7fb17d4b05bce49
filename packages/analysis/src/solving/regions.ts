/** The parts of an LP's feasible set that an analysis explores. */

import {
  AT_LOWER,
  AT_UPPER,
  BASIC,
  type Basis,
  checkOptimality,
  type LinearProgram,
  largestMagnitude,
  ProgramBuilder,
  Quad,
  QuadArray,
  type Solution,
  type SolverOptions,
} from "@me/lp";
import { denoised, objectiveTerms } from "./resolution.js";
import { resolutionOf } from "./tolerances.js";

/** An LP that maximises nothing yet, and a feasible basis of it. */
export interface Region {
  readonly program: LinearProgram;
  readonly basis: Basis;
}

export function withoutObjective(program: LinearProgram): LinearProgram {
  return { ...program, sense: "maximize", offset: Quad.ZERO, cost: QuadArray.zeros(program.cost.length) };
}

/** The points whose objective falls short of the optimum z by at most `(1 - fraction) |z|`. */
export function nearOptimalRegion(
  program: LinearProgram,
  found: Solution,
  fraction: Quad,
  options: SolverOptions,
): Region {
  const optimum = denoised(() => program, found, options);
  const slack = Quad.ONE.minus(fraction).times(optimum.objective.abs());
  const terms = objectiveTerms(program, optimum.primal) + floorOf(program, options);
  if (slack.hi <= resolutionOf(options) * terms) return optimalFace(program, optimum, options);
  const best = optimum.objective.minus(program.offset);
  const [lower, upper] =
    program.sense === "maximize" ? [best.minus(slack), Infinity] : [-Infinity, best.plus(slack)];
  const builder = new ProgramBuilder(program);
  const row = builder.addRow("objective", lower, upper);
  for (const [column, cost] of program.cost.hi.entries()) {
    if (cost !== 0) builder.addEntry(row, column, program.cost.get(column));
  }
  const basis = { columns: optimum.basis.columns, rows: Uint8Array.from([...optimum.basis.rows, BASIC]) };
  return { program: withoutObjective(builder.build()), basis };
}

/**
 * The optimal points, and no others. By complementary slackness they are the feasible points that leave
 * on its bound every column with a reduced cost and every row with a dual. This needs no row `c'x >= z`,
 * which the rounding of z would make either infeasible or slack.
 */
export function optimalFace(program: LinearProgram, optimum: Solution, options: SolverOptions): Region {
  const { basis, primal, dual } = denoised(() => program, optimum, options, "dual");
  const { reducedCosts } = dual === optimum.dual ? optimum : checkOptimality(program, primal, dual);
  const resolution = resolutionOf(options);
  const { start, index, value } = program.matrix;
  const scale = floorOf(program, options);
  const columnCounts = (column: number): boolean => {
    let size = scale + Math.abs(program.cost.hi[column]);
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      size += Math.abs(value.hi[entry] * dual.hi[index[entry]]);
    }
    return Math.abs(reducedCosts.hi[column]) > resolution * size;
  };
  const rowCounts = (row: number): boolean => Math.abs(dual.hi[row]) > resolution * scale;
  const [columnLower, columnUpper] = pinned(
    program.columnLower,
    program.columnUpper,
    basis.columns,
    columnCounts,
  );
  const [rowLower, rowUpper] = pinned(program.rowLower, program.rowUpper, basis.rows, rowCounts);
  return { program: withoutObjective({ ...program, columnLower, columnUpper, rowLower, rowUpper }), basis };
}

/** In Double nothing shows that a tiny price is real, so each is also held against the largest cost. */
function floorOf({ cost }: LinearProgram, { precision }: SolverOptions): number {
  return precision === "double" ? largestMagnitude(cost) : 0;
}

/** Bounds that hold whatever has a price on the side where it rests. */
function pinned(
  lower: QuadArray,
  upper: QuadArray,
  statuses: Uint8Array,
  hasPrice: (index: number) => boolean,
): [lower: QuadArray, upper: QuadArray] {
  const [newLower, newUpper] = [lower.slice(), upper.slice()];
  for (let index = 0; index < statuses.length; index++) {
    if (statuses[index] === AT_LOWER && hasPrice(index)) newUpper.set(index, lower.get(index));
    if (statuses[index] === AT_UPPER && hasPrice(index)) newLower.set(index, upper.get(index));
  }
  return [newLower, newUpper];
}
