/** The arithmetic of the Quad module: double-double, with the high and the low part in two lanes. See double.ts. */
import { QUAD_NEGLIGIBLE } from "../../src/kernels/negligible";
import { productError, sumError } from "../../src/quad/error-free";
import { addressOf } from "../arrays";

export type Real = v128;

export const PARTS = 2;
export const NEGLIGIBLE = QUAD_NEGLIGIBLE;

export function real(hi: f64, lo: f64 = 0): Real {
  return f64x2(hi, lo);
}

export function high(a: Real): f64 {
  return f64x2.extract_lane(a, 0);
}

function low(a: Real): f64 {
  return f64x2.extract_lane(a, 1);
}

function normalized(large: f64, small: f64): Real {
  const sum = large + small;
  return real(sum, small - (sum - large));
}

/** What the rounded product of the high parts leaves out of `a * b`. */
function productRest(a: Real, b: Real, product: f64): f64 {
  return productError(high(a), high(b), product) + (high(a) * low(b) + low(a) * high(b));
}

export function negated(a: Real): Real {
  return f64x2.neg(a);
}

export function gap(a: Real, b: Real): f64 {
  const difference = f64x2.sub(a, b);
  return high(difference) + low(difference);
}

export function times(a: Real, b: Real): Real {
  const product = high(a) * high(b);
  return normalized(product, productRest(a, b, product));
}

/** The Double quotient, and then that of its remainder. `a` may be infinite. */
export function quotient(a: Real, b: Real): Real {
  const first = high(a) / high(b);
  return isFinite<f64>(first)
    ? normalized(first, high(minusProduct(a, b, real(first))) / high(b))
    : real(first);
}

/** Its error is near 2^-104 times the larger of the two terms. */
export function minusProduct(a: Real, b: Real, c: Real): Real {
  const product = high(b) * high(c);
  const difference = high(a) - product;
  return normalized(
    difference,
    sumError(high(a), -product, difference) + (low(a) - productRest(b, c, product)),
  );
}

/** The word before an array holds the distance from its high parts to its low parts. */
function lowParts(array: usize): usize {
  return array + load<usize>(array - sizeof<usize>());
}

export function loadReal(array: usize, at: i32): Real {
  return v128.load_lane<f64>(
    addressOf<f64>(lowParts(array), at),
    v128.load_zero<i64>(addressOf<f64>(array, at)),
    1,
  );
}

export function storeReal(array: usize, at: i32, value: Real): void {
  v128.store_lane<f64>(addressOf<f64>(lowParts(array), at), value, 1);
  store<f64>(addressOf<f64>(array, at), high(value));
}

// A cell has room for one right-hand side only.

export function cellOf(first: Real, _second: Real): v128 {
  return first;
}

export function inLane(cell: v128, _lane: i32): Real {
  return cell;
}

export function significance(cell: v128, negligible: v128): v128 {
  return f64x2.gt(f64x2.abs(f64x2.splat(high(cell))), negligible);
}

export function cellMinusProduct(cell: v128, factor: v128, entry: Real): v128 {
  return minusProduct(cell, factor, entry);
}
