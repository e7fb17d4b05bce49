/** What is still wrong with a refined solution, on the scaled problem, and the same magnified for Double. */
import { AT_LOWER, AT_ZERO, BASIC } from "../basis.js";
import type { Sums } from "../certificate.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import { QuadArray } from "../quad/quad-array.js";
import type { CostsAndBounds } from "../simplex/standard-form.js";
import { gap, type Tableau } from "../simplex/tableau.js";

/** A sum below this share of its terms is zero. */
const NOISE = 200 * QUAD_KERNELS.roundoff;
/** One below this share passes the final check, and is left alone if it is also within the tolerance. */
const HARMLESS = 1e-21;

/** The sum on the scaled problem, or zero if it does not matter. */
function counted(sum: number, size: number, scale: number, tolerance: number): number {
  const scaled = sum * scale;
  const share = Math.abs(scaled) <= tolerance ? HARMLESS : NOISE;
  return Math.abs(sum) > share * Math.abs(size) ? scaled : 0;
}

/** The columns or the rows, in the program's units. */
export interface LineGroup {
  /** The tableau's number for the first of them. */
  readonly offset: number;
  readonly primal: Sums;
  readonly dual: Sums;
  readonly lower: QuadArray;
  readonly upper: QuadArray;
}

export interface Violations {
  readonly primal: number;
  readonly dual: number;
}

export function violationsOf(
  { status, form }: Tableau,
  groups: readonly LineGroup[],
  tolerance: number,
): Violations {
  const { variableScale, costScale } = form;
  let worstPrimal = 0;
  let worstDual = 0;
  for (const { offset, primal, dual, lower, upper } of groups) {
    for (let line = 0; line < lower.length; line++) {
      const place = status[offset + line];
      if (place === BASIC) {
        const value = primal.values.hi[line];
        if (value > lower.hi[line] && value < upper.hi[line]) continue;
        const outside = Math.max(gap(lower, primal.values, line), gap(primal.values, upper, line));
        const scale = 1 / variableScale[offset + line];
        worstPrimal = Math.max(worstPrimal, counted(outside, primal.sizes[line], scale, tolerance));
        continue;
      }
      const scale = costScale * variableScale[offset + line];
      const reducedCost = counted(dual.values.hi[line], dual.sizes[line], scale, tolerance);
      if (reducedCost === 0) continue;
      const held = place !== AT_ZERO && (place === AT_LOWER) === reducedCost > 0;
      if (held || gap(upper, lower, line) === 0) continue;
      worstDual = Math.max(worstDual, Math.abs(reducedCost));
    }
  }
  return { primal: worstPrimal, dual: worstDual };
}

/** The problem in the change from this solution: bounds `l - x` and `u - x`, and the reduced costs as costs. */
export function magnify(
  { status, form }: Tableau,
  groups: readonly LineGroup[],
  tolerance: number,
  primalFactor: number,
  dualFactor: number,
): CostsAndBounds {
  const zeros = (): QuadArray => QuadArray.zeros(form.variableCount);
  const data = { cost: zeros(), lower: zeros(), upper: zeros() };
  for (const { offset, primal, dual, lower, upper } of groups) {
    for (let line = 0; line < lower.length; line++) {
      const variable = offset + line;
      const scale = form.variableScale[variable];
      const size = primal.sizes[line];
      data.lower.hi[variable] =
        primalFactor * counted(gap(lower, primal.values, line), size, 1 / scale, tolerance);
      data.upper.hi[variable] =
        primalFactor * counted(gap(upper, primal.values, line), size, 1 / scale, tolerance);
      if (status[variable] === BASIC) continue;
      data.cost.hi[variable] =
        dualFactor * counted(dual.values.hi[line], dual.sizes[line], form.costScale * scale, tolerance);
    }
  }
  return data;
}
