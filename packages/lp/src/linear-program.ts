import type { Quad } from "./quad/quad.js";
import type { QuadArray } from "./quad/quad-array.js";

export type Sense = "minimize" | "maximize";

/** Compressed columns: column j holds entries `start[j]` up to `start[j + 1]`, each row at most once. */
export interface SparseMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly start: Int32Array;
  /** The row of each entry. */
  readonly index: Int32Array;
  /** An entry may be zero, which keeps its place for a later change. */
  readonly value: QuadArray;
}

/**
 * Optimise `offset + cost'x` subject to `rowLower <= Ax <= rowUpper` and
 * `columnLower <= x <= columnUpper`. An absent bound is -Infinity or Infinity.
 */
export interface LinearProgram {
  readonly name: string;
  readonly sense: Sense;
  readonly offset: Quad;
  readonly matrix: SparseMatrix;
  readonly cost: QuadArray;
  readonly columnLower: QuadArray;
  readonly columnUpper: QuadArray;
  readonly rowLower: QuadArray;
  readonly rowUpper: QuadArray;
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
}

/** A bound of this magnitude or more is infinite. */
export const INFINITE_BOUND = 1e30;
