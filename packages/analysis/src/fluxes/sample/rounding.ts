/**
 * Axes in which a polytope is nearly as wide one way as another. They are those of the ellipsoid of a barrier that
 * weights each bound by its leverage (Vaidya 1989), so that bounds which repeat each other count once. Any axes give
 * uniform samples; good ones give them sooner.
 *
 * The polytope is `point + directions * z` within the unit cube.
 */

import type { Limits } from "@me/lp";
import { DOUBLE_FORMULA_ERROR } from "../../solving/tolerances.js";

const MOST_STEPS = 40;
/** The centre is near enough when Newton's step is this short, per dimension and in the ellipsoid's own measure. */
const NEAR_ENOUGH = 1e-3;
/** Steps before the weights are first set, which would be noise far from the centre. */
const PLAIN_STEPS = 6;
const LEAST_WEIGHT = 0.02;

export interface Rounded {
  readonly centre: Float64Array;
  /** For each coordinate of the cube, its change along each axis. */
  readonly axes: readonly Float64Array[];
}

export function rounded(
  directions: readonly Float64Array[],
  point: Float64Array,
  { signal }: Limits,
): Rounded {
  const dimension = directions[0]?.length ?? 0;
  const supports = directions.map((row) => [...row.keys()].filter((direction) => row[direction] !== 0));
  const centre = point.slice();
  const weights = new Float64Array(point.length).fill(1);
  for (let step = 0; ; step++) {
    const stiffness = centre.map((place, line) => weights[line] * (1 / place ** 2 + 1 / (1 - place) ** 2));
    const inverse = inverseFactor(gramOf(directions, supports, stiffness, dimension));
    const axes = directions.map((row, line) => combination(inverse, row, supports[line], dimension));
    const pulls = centre.map((place, line) => weights[line] * (1 / place - 1 / (1 - place)));
    const newton = combination(axes, pulls, [...pulls.keys()], dimension);
    const isNear = step > PLAIN_STEPS + 2 && dot(newton, newton) < NEAR_ENOUGH * dimension;
    if (isNear || step === MOST_STEPS || signal?.aborted) return { centre, axes };
    moveAlong(
      centre,
      Float64Array.from(axes, (axis) => dot(axis, newton)),
      weights,
    );
    if (step < PLAIN_STEPS) continue;
    for (const [line, axis] of axes.entries()) {
      weights[line] = Math.sqrt(weights[line] * (LEAST_WEIGHT + stiffness[line] * dot(axis, axis)));
    }
  }
}

export function dot(a: Float64Array, b: Float64Array, length = a.length): number {
  let [even, odd] = [0, 0];
  for (let place = 1; place < length; place += 2) {
    even += a[place - 1] * b[place - 1];
    odd += a[place] * b[place];
  }
  return even + odd + (length % 2 === 1 ? a[length - 1] * b[length - 1] : 0);
}

function combination(
  rows: readonly Float64Array[],
  factors: Float64Array,
  used: readonly number[],
  length: number,
): Float64Array {
  const sum = new Float64Array(length);
  for (const line of used) {
    const [row, factor] = [rows[line], factors[line]];
    for (let place = 0; place < length; place++) sum[place] += factor * row[place];
  }
  return sum;
}

/** The lower triangle of `N' diag(stiffness) N`. */
function gramOf(
  rows: readonly Float64Array[],
  supports: readonly number[][],
  stiffness: Float64Array,
  size: number,
): Float64Array[] {
  const gram = Array.from({ length: size }, () => new Float64Array(size));
  for (const [line, row] of rows.entries()) {
    const support = supports[line];
    for (const [count, first] of support.entries()) {
      const [target, factor] = [gram[first], stiffness[line] * row[first]];
      for (let place = 0; place <= count; place++) target[support[place]] += factor * row[support[place]];
    }
  }
  return gram;
}

/** The rows of L^-T, where `L L'` is the matrix, which this overwrites. */
function inverseFactor(lower: Float64Array[]): Float64Array[] {
  for (const [line, row] of lower.entries()) {
    for (let other = 0; other < line; other++)
      row[other] = (row[other] - dot(row, lower[other], other)) / lower[other][other];
    // Rounding may leave nothing of a pivot, and a floor only makes that axis too short.
    row[line] = Math.sqrt(Math.max(row[line] - dot(row, row, line), DOUBLE_FORMULA_ERROR * row[line]));
  }
  return lower.map((_, column) => {
    const solved = new Float64Array(lower.length);
    const tail = solved.subarray(column);
    for (let line = column; line < lower.length; line++) {
      solved[line] =
        (Number(line === column) - dot(lower[line].subarray(column), tail, line - column)) /
        lower[line][line];
    }
    return solved;
  });
}

/** To the least of the barrier along a line, by bisection on its slope. */
function moveAlong(centre: Float64Array, change: Float64Array, weights: Float64Array): void {
  const roomOf = (line: number): number =>
    (change[line] > 0 ? 1 - centre[line] : centre[line]) / Math.abs(change[line]);
  let [short, long] = [0, centre.reduce((least, _, line) => Math.min(least, roomOf(line)), 1e6)];
  for (let halving = 0; halving < 30; halving++) {
    const length = (short + long) / 2;
    const pull = centre.reduce((sum, start, line) => {
      const place = start + length * change[line];
      return sum + weights[line] * change[line] * (1 / place - 1 / (1 - place));
    }, 0);
    if (pull > 0) short = length;
    else long = length;
  }
  for (let line = 0; line < centre.length; line++) centre[line] += short * change[line];
}
