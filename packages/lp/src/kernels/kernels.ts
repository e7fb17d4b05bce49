/**
 * The arithmetic outside the compiled code: scalars, and the products with a matrix that check a solution.
 * The simplex's control and the check are written once over this interface. The Double set ignores every low part.
 */
import type { SparseMatrix } from "../linear-program.js";
import type { Quad } from "../quad/quad.js";
import type { QuadArray } from "../quad/quad-array.js";

export interface Kernels {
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
  /** `target = source`, rounded to this precision. */
  copy(target: QuadArray, source: QuadArray): void;
  /** `values[at] += amount`. */
  addTo(values: QuadArray, at: number, amount: number): void;
  /** `result -= matrix * x`. Adds the magnitudes of each row's terms to `sizes`. */
  subtractProduct(result: QuadArray, matrix: SparseMatrix, x: QuadArray, sizes: Float64Array): void;
  /** `result -= matrix' * y`, in all `columns` or those given. Adds the magnitudes of each column's terms to `sizes`. */
  subtractTransposedProduct(
    result: QuadArray,
    matrix: SparseMatrix,
    y: QuadArray,
    sizes: Float64Array,
    columns?: Int32Array,
  ): void;
}
