/** What counts as rounding error. Each is a share of the terms that a value was made from, so units play no part. */
import type { Precision, SolverOptions } from "@me/lp";

/** The relative error of storing a number: 2^-106 and 2^-53, as powers of ten. */
const ROUNDOFF: Readonly<Record<Precision, number>> = { quad: 1e-32, double: 1e-16 };

/** A bound on the error of one Quad product and sum. */
export const OPERATION_ERROR = 20 * ROUNDOFF.quad;
/** The error of a few operations: two values that agree to this are one. */
export const FORMULA_ERROR = 1e3 * ROUNDOFF.quad;
/** The usual error of a solution, by which a bound that is taken from one gives way. */
export const SOLUTION_NOISE = 1e4 * ROUNDOFF.quad;
/** The most error that a long calculation may gather. A sum below it has no sign to rely on. */
export const GATHERED_ERROR = 1e6 * ROUNDOFF.quad;

/** The errors of a few operations in Double, and of a sum of many terms. */
export const DOUBLE_FORMULA_ERROR = 1e2 * ROUNDOFF.double;
export const DOUBLE_SUM_ERROR = 1e4 * ROUNDOFF.double;

/** The most error that rounding alone leaves in a solution or a proof. */
export const LARGEST_NOISE: typeof ROUNDOFF = { quad: 1e5 * ROUNDOFF.quad, double: 1e5 * ROUNDOFF.double };
/** A smaller value is taken for zero. In Quad it lies between the noise and the 1e-20 that is certified. */
export const RESOLUTION: typeof ROUNDOFF = { quad: 1e10 * ROUNDOFF.quad, double: 1e7 * ROUNDOFF.double };

/** The share of the growth rate over which a difference stands for the derivative, to 8 digits. */
export const DIFFERENCE_STEP = 2 ** -28;
/** The accuracy of what is derived from such a difference, at a rate that is known as well. */
export const DERIVATIVE_ERROR = 1e-7;

export function resolutionOf({ precision = "quad" }: SolverOptions): number {
  return RESOLUTION[precision];
}

/** The error that the check of an optimum allows. */
export function certifiedErrorOf(options: SolverOptions): number {
  return 100 * resolutionOf(options);
}
