/**
 * All the arithmetic of the solver. The LU, the simplex and the presolve are written once over this
 * interface, and make their choices from high parts alone. The Double set ignores every low part.
 */
import type { SparseMatrix } from "../linear-program.js";
import type { Quad } from "../quad/quad.js";
import type { QuadArray } from "../quad/quad-array.js";
import type { SparseVector } from "./sparse-vector.js";

/** Rows or columns in one pool: line k holds entries `start[k]` up to `end[k]`. */
export interface PackedLines {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly index: Int32Array;
  readonly value: QuadArray;
}

/** A unit triangular matrix by columns. A bit of `occupied` is set for each column to apply. */
export interface UnitTriangle extends PackedLines {
  readonly occupied: Int32Array;
  readonly upper: boolean;
}

/** A full-length vector with a bit set wherever it may be nonzero. When `dense`, all bits are set. */
export interface MarkedVector extends QuadArray {
  readonly marks: Int32Array;
  readonly dense: boolean;
}

export interface Arithmetic {
  /** Whether low parts are in use. */
  readonly wide: boolean;
  /** The relative error of one operation. */
  readonly roundoff: number;
  /** A result this small, against operands near 1, is taken for rounding noise. */
  readonly negligible: number;
  add(a: Quad, b: Quad): Quad;
  subtract(a: Quad, b: Quad): Quad;
  multiply(a: Quad, b: Quad): Quad;
  divide(a: Quad, b: Quad): Quad;
}

export interface Kernels extends Arithmetic {
  /** `target = source`, rounded to this precision. */
  copy(target: QuadArray, source: QuadArray): void;
  /** `values[at] += amount`. */
  addTo(values: QuadArray, at: number, amount: number): void;
  /** `values[k] = 1 / values[k]` for k from `from` up to `to`. */
  invert(values: QuadArray, from: number, to: number): void;
  /** `values[k] *= factors[at]` for k from `from` up to `to`. */
  scaleRange(values: QuadArray, from: number, to: number, factors: QuadArray, at: number): void;
  /** `vector[i] *= factors[i]` on its nonzeros. */
  scaleEach(vector: SparseVector, factors: QuadArray): void;
  /** `target[places[i]] -= factor * vector[i]` on its nonzeros. */
  subtractMultiple(target: QuadArray, places: Int32Array, vector: SparseVector, factor: Quad): void;
  /**
   * One column of a Gaussian elimination step: `values[places[k]] -= values[at] * multipliers[k]` for k
   * up to `count`. What cancels to rounding noise becomes zero.
   */
  eliminate(values: QuadArray, places: Int32Array, multipliers: QuadArray, count: number, at: number): void;
  /** The same step within a dense block: `values[at + 1 + k] -= values[at] * values[multipliers + k]`. */
  eliminateDense(values: QuadArray, at: number, multipliers: number, count: number): void;
  /** Solves in place, over the first `words * 32` unknowns. Returns the number of entries applied. */
  solveTriangle(triangle: UnitTriangle, vector: MarkedVector, words: number, negligible: number): number;
  /** `result = sum(weights[k] * line k)`, into a cleared vector. Lists the nonzeros only if `track`. */
  combineLines(lines: PackedLines, weights: SparseVector, result: SparseVector, track: boolean): void;
  /** `result -= matrix * x`. Adds the magnitudes of each row's terms to `sizes`. */
  subtractProduct(result: QuadArray, matrix: SparseMatrix, x: QuadArray, sizes: Float64Array): void;
  /** `result -= matrix' * y`. Adds the magnitudes of each column's terms to `sizes`. */
  subtractTransposedProduct(result: QuadArray, matrix: SparseMatrix, y: QuadArray, sizes: Float64Array): void;
}

/** Stands in for a sum that cancelled exactly, so that its place is not listed twice. */
export const CANCELLED = 1e-200;

/** The next column of a triangular solve among the set bits of `pending`. */
export function nextBit(pending: number, upper: boolean): number {
  return 31 - Math.clz32(upper ? pending : pending & -pending);
}

/** The bits that a triangular solve reaches after `bit`. */
export function bitsAfter(bit: number, upper: boolean): number {
  return upper ? ~(-1 << bit) : -2 << bit;
}
