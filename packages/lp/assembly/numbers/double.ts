/** The arithmetic of the Double module. quad.ts has the same names. */
import { DOUBLE_NEGLIGIBLE } from "../../src/kernels/negligible";
import { addressOf } from "../arrays";

export type Real = f64;

/** Doubles in a `Real`. */
export const PARTS = 1;
export const NEGLIGIBLE = DOUBLE_NEGLIGIBLE;

export function real(hi: f64, _lo: f64 = 0): Real {
  return hi;
}

export function high(a: Real): f64 {
  return a;
}

export function negated(a: Real): Real {
  return -a;
}

/** `a - b`, accurate when the two are close. */
export function gap(a: Real, b: Real): f64 {
  return a - b;
}

export function times(a: Real, b: Real): Real {
  return a * b;
}

export function quotient(a: Real, b: Real): Real {
  return a / b;
}

/** `a - b * c`. */
export function minusProduct(a: Real, b: Real, c: Real): Real {
  return a - b * c;
}

export function loadReal(array: usize, at: i32): Real {
  return load<f64>(addressOf<f64>(array, at));
}

export function storeReal(array: usize, at: i32, value: Real): void {
  store<f64>(addressOf<f64>(array, at), value);
}

// A cell holds one unknown of a solve. Here it has room for two right-hand sides, one in each lane.

export function cellOf(first: Real, second: Real): v128 {
  return f64x2(first, second);
}

export function inLane(cell: v128, lane: i32): Real {
  return lane === 0 ? f64x2.extract_lane(cell, 0) : f64x2.extract_lane(cell, 1);
}

/** All ones in the bits that belong to a number above `negligible` in magnitude. */
export function significance(cell: v128, negligible: v128): v128 {
  return f64x2.gt(f64x2.abs(cell), negligible);
}

/** `cell - factor * entry`. */
export function cellMinusProduct(cell: v128, factor: v128, entry: Real): v128 {
  return f64x2.sub(cell, f64x2.mul(factor, f64x2.splat(entry)));
}
