import { Quad, type QuadArray, type SolverOptions } from "@me/lp";

const CERTIFIED_ERROR = 1e-20;

/**
 * The size below which a computed value is rounding error. In Quad it lies between the noise of a solution,
 * about 1e-28, and the 1e-20 to which the solution is certified.
 */
export function resolutionOf({ precision }: SolverOptions): number {
  return precision === "double" ? 1e-9 : 1e-22;
}

export function withoutNoise(value: Quad, resolution: number): Quad {
  return Math.abs(value.hi) <= resolution ? Quad.ZERO : value;
}

/** Whether two finite values differ only by rounding error, relative to their size. */
export function isSame(value: Quad, other: Quad, resolution: number): boolean {
  const gap = Math.abs(value.hi - other.hi + (value.lo - other.lo));
  return Number.isFinite(gap) && gap <= resolution * Math.abs(value.hi);
}

/** Whether an `error` is that of a certified answer. Double promises none. */
export function passesCheck(error: number, { precision }: SolverOptions): boolean {
  return precision === "double" || error <= CERTIFIED_ERROR;
}

export function largestMagnitude({ hi }: QuadArray): number {
  return hi.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}
