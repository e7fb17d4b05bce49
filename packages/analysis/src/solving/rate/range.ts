import { InputError, Quad, type QuadLike } from "@me/lp";
import { Grid } from "./grid.js";

export interface RangeOptions {
  /** The search stays at or above this rate. By default 0. */
  readonly minMu?: QuadLike;
  /** The search stays at or below this rate. By default a million. */
  readonly maxMu?: QuadLike;
  /** The widest bracket: 1e-9 by default, and at least 1e-15. */
  readonly tolerance?: QuadLike;
}

/** Where a search looks, and how closely. */
export interface Range {
  readonly least: Quad;
  readonly most: Quad;
  /** Whether `most` was given, and so says something about the model. */
  readonly isBounded: boolean;
  readonly tolerance: Quad;
  readonly grid: Grid;
}

export const FINEST_TOLERANCE = 1e-15;
const HIGHEST_RATE = 1e6;

export function rangeOf(options: RangeOptions): Range {
  const least = Quad.from(options.minMu ?? 0);
  const most = Quad.from(options.maxMu ?? HIGHEST_RATE);
  const tolerance = Quad.from(options.tolerance ?? 1e-9);
  if (!(tolerance.hi >= FINEST_TOLERANCE && tolerance.hi < Infinity)) {
    throw new InputError(`The tolerance must be a number from ${FINEST_TOLERANCE} up, not ${tolerance}.`);
  }
  if (least.hi < 0 || most.hi > HIGHEST_RATE) {
    throw new InputError(`Growth rates are sought between 0 and ${HIGHEST_RATE}, not ${least} and ${most}.`);
  }
  if (least.compare(most) > 0) {
    throw new InputError(`The lowest growth rate, ${least}, is above the highest, ${most}.`);
  }
  return { least, most, isBounded: options.maxMu !== undefined, tolerance, grid: new Grid(tolerance) };
}

export function clamped(rate: Quad, least: Quad, most: Quad): Quad {
  if (rate.compare(least) < 0) return least;
  return rate.compare(most) > 0 ? most : rate;
}
