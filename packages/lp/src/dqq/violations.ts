/** What is still wrong with a refined solution, on the scaled problem, and the same magnified for Double. */
import { AT_LOWER, AT_ZERO, BASIC } from "../basis.js";
import type { Sums } from "../certificate.js";
import type { Kernels } from "../kernels/kernels.js";
import { QuadArray } from "../quad/quad-array.js";
import type { CostsAndBounds } from "../simplex/standard-form.js";
import { gap, type Tableau } from "../simplex/tableau.js";

/** A sum within this many roundoffs of its terms is zero. */
const NOISE_ROUNDOFFS = 200;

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
  { roundoff }: Kernels,
): Violations {
  const { variableScale, costScale } = form;
  const noise = NOISE_ROUNDOFFS * roundoff;
  let worstPrimal = 0;
  let worstDual = 0;
  for (const { offset, primal, dual, lower, upper } of groups) {
    for (let line = 0; line < lower.length; line++) {
      const place = status[offset + line];
      if (place === BASIC) {
        const value = primal.values.hi[line];
        if (value > lower.hi[line] && value < upper.hi[line]) continue;
        const outside = Math.max(gap(lower, primal.values, line), gap(primal.values, upper, line));
        if (outside <= noise * Math.abs(primal.sizes[line])) continue;
        worstPrimal = Math.max(worstPrimal, outside / variableScale[offset + line]);
        continue;
      }
      const reducedCost = dual.values.hi[line];
      if (Math.abs(reducedCost) <= noise * Math.abs(dual.sizes[line])) continue;
      const held = place !== AT_ZERO && (place === AT_LOWER) === reducedCost * costScale > 0;
      if (held || gap(upper, lower, line) === 0) continue;
      worstDual = Math.max(worstDual, Math.abs(reducedCost * costScale) * variableScale[offset + line]);
    }
  }
  return { primal: worstPrimal, dual: worstDual };
}

/** The problem in the change from this solution: bounds `l - x` and `u - x`, and the reduced costs as costs. */
export function magnify(
  { status, form }: Tableau,
  groups: readonly LineGroup[],
  { roundoff }: Kernels,
  primalFactor: number,
  dualFactor: number,
): CostsAndBounds {
  const zeros = (): QuadArray => QuadArray.zeros(form.variableCount);
  const data = { cost: zeros(), lower: zeros(), upper: zeros() };
  const beyondNoise = (sum: number, size: number): number =>
    Math.abs(sum) > NOISE_ROUNDOFFS * roundoff * Math.abs(size) ? sum : 0;
  for (const { offset, primal, dual, lower, upper } of groups) {
    for (let line = 0; line < lower.length; line++) {
      const variable = offset + line;
      const scale = form.variableScale[variable];
      data.lower.hi[variable] =
        (beyondNoise(gap(lower, primal.values, line), primal.sizes[line]) * primalFactor) / scale;
      data.upper.hi[variable] =
        (beyondNoise(gap(upper, primal.values, line), primal.sizes[line]) * primalFactor) / scale;
      if (status[variable] === BASIC) continue;
      data.cost.hi[variable] =
        beyondNoise(dual.values.hi[line], dual.sizes[line]) * dualFactor * form.costScale * scale;
    }
  }
  return data;
}
