/** Takes rounding error out of computed values. */

import {
  certifiesOptimum,
  type LinearProgram,
  Quad,
  type QuadArray,
  type Solution,
  type SolverOptions,
} from "@me/lp";
import { resolutionOf } from "./tolerances.js";

export function withoutNoise(value: Quad, resolution: number): Quad {
  return Math.abs(value.hi) <= resolution ? Quad.ZERO : value;
}

/**
 * An optimum with zero in place of its tiny values, if it is still certified so: then they were rounding error,
 * and otherwise they are real. Double certifies nothing, and takes them all for error.
 */
export function denoised(
  program: () => LinearProgram,
  optimum: Solution,
  options: SolverOptions,
  side: "primal" | "dual" = "primal",
): Solution {
  const resolution = resolutionOf(options);
  const isDouble = options.precision === "double";
  const vector = withoutTiny(optimum[side], resolution);
  const cleaned = { ...optimum, [side]: vector ?? optimum[side] };
  const holds = !vector || isDouble || certifiesOptimum(program(), cleaned.primal, cleaned.dual);
  const solution = holds ? cleaned : optimum;
  const size = Math.abs(solution.objective.hi);
  if (size === 0 || size > resolution) return solution;
  const terms = objectiveTerms(program(), solution.primal);
  return isDouble || terms === 0 || size <= resolution * terms
    ? { ...solution, objective: Quad.ZERO }
    : solution;
}

/** The sum of the magnitudes of the objective's terms. */
export function objectiveTerms({ cost, offset }: LinearProgram, { hi }: QuadArray): number {
  return cost.hi.reduce((sum, value, column) => sum + Math.abs(value * hi[column]), Math.abs(offset.hi));
}

/** Undefined if no value is tiny. */
function withoutTiny(values: QuadArray, resolution: number): QuadArray | undefined {
  let copy: QuadArray | undefined;
  for (let place = 0; place < values.length; place++) {
    const size = Math.abs(values.hi[place]);
    if (size === 0 || size > resolution) continue;
    copy ??= values.slice();
    copy.set(place, Quad.ZERO);
  }
  return copy;
}

/** Whether two finite values differ only by rounding error, relative to their size. */
export function isSame(value: Quad, other: Quad, resolution: number): boolean {
  const gap = Math.abs(value.hi - other.hi + (value.lo - other.lo));
  return Number.isFinite(gap) && gap <= resolution * Math.abs(value.hi);
}
