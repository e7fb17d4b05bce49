/** A full-length vector that lists where its nonzeros are, and the loops over one. */
import { Integers } from "./arrays";
import { cellOf, high, inLane, minusProduct, negated, Real, real, significance } from "./numbers/precision";
import { Reals } from "./numbers/reals";

/** Stands in for a sum that cancelled exactly, so that its place is not listed twice. */
const CANCELLED: f64 = 1e-200;

@unmanaged
export class Vector {
  /** Comes first, since the TypeScript side reads and writes it at the vector's address. */
  count: i32 = 0;
  /** A running mean of `count / length` after solves. Each use has its own vector, so it predicts well. */
  density: f64 = 0;

  /** `index` has one place to spare, so that a loop can write an entry before it knows whether to count it. */
  constructor(
    readonly length: i32,
    readonly value: Reals,
    readonly index: Integers,
  ) {}

  push(at: i32, value: Real): void {
    this.index[this.count++] = at;
    this.value[at] = value;
  }
}

export function newVector(length: i32, value: Reals, index: Integers): Vector {
  return new Vector(length, value, index);
}

export function clear(vector: Vector): void {
  const value = vector.value;
  const index = vector.index;
  if (vector.count * 8 > vector.length) value.clear(0, vector.length);
  else for (let entry = vector.count - 1; entry >= 0; entry--) value[index[entry]] = real(0);
  vector.count = 0;
}

/** Lists the entries above `negligible` in magnitude, and zeroes the rest. It has no branch to mispredict. */
export function findNonzeros(vector: Vector, negligible: f64): void {
  const value = vector.value;
  const index = vector.index;
  const threshold = f64x2.splat(negligible);
  let count = 0;
  for (let at = 0, length = vector.length; at < length; at++) {
    const cell = cellOf(value[at], value[at]);
    const kept = significance(cell, threshold);
    value[at] = inLane(v128.and(cell, kept), 0);
    index[count] = at;
    count -= i32x4.extract_lane(kept, 0);
  }
  vector.count = count;
}

export function squaredNorm(vector: Vector): f64 {
  const hi = vector.value.hi;
  const index = vector.index;
  let sum = 0.0;
  for (let entry = vector.count - 1; entry >= 0; entry--) sum += hi[index[entry]] * hi[index[entry]];
  return sum;
}

/** `target[places[i]] -= factor * vector[i]`, or the same at i without `places`. */
export function subtractMultiple(
  target: Reals,
  places: Integers | null,
  vector: Vector,
  factorHi: f64,
  factorLo: f64,
): void {
  const value = vector.value;
  const index = vector.index;
  const factor = real(factorHi, factorLo);
  for (let entry = 0, count = vector.count; entry < count; entry++) {
    const at = index[entry];
    target.subtract(places ? places[at] : at, factor, value[at]);
  }
}

/** `result += weight * line`, for a sparse line given by its entries from `first` up to `last`. */
export function addLine(
  result: Vector,
  weight: Real,
  index: Integers,
  entries: Reals,
  first: i32,
  last: i32,
): void {
  const value = result.value;
  const listed = result.index;
  const factor = negated(weight);
  let count = result.count;
  for (let entry = first; entry < last; entry++) {
    const at = index[entry];
    const before = value[at];
    listed[count] = at;
    count += <i32>(high(before) === 0);
    const after = minusProduct(before, factor, entries[entry]);
    value[at] = after;
    if (high(after) === 0) value[at] = real(CANCELLED);
  }
  result.count = count;
}
