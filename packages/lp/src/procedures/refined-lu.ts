import type { Heap, HeapMatrix } from "../kernels/heap.js";
import { SparseLu } from "../kernels/lu.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import { SparseVector } from "../kernels/sparse-vector.js";
import type { SparseMatrix } from "../linear-program.js";
import { QuadArray } from "../quad/quad-array.js";

/** A correction is itself near roundoff, so far less of it may be dropped than of a solution. */
const CORRECTION_SHARE = 1e-8;

/** Double factors whose every solve, but for the edge weights, is refined once, with the residual formed in Quad (Wilkinson 1965). */
export class RefinedLu extends SparseLu {
  /** The variable at each position. The simplex keeps this very array up to date. */
  private basicVariables: Int32Array = new Int32Array(0);
  private readonly byRow: QuadArray;
  private readonly byVariable: QuadArray;
  private readonly unusedSizes: Float64Array;
  private readonly correction: SparseVector;

  constructor(
    heap: Heap,
    rounded: HeapMatrix,
    private readonly quadMatrix: SparseMatrix,
  ) {
    super(heap, rounded);
    this.byRow = QuadArray.zeros(quadMatrix.rowCount);
    this.byVariable = QuadArray.zeros(quadMatrix.columnCount);
    this.unusedSizes = new Float64Array(quadMatrix.columnCount);
    this.correction = new SparseVector(heap, quadMatrix.rowCount);
  }

  override factorize(basic: Int32Array, largestMultiplier: number): number[] {
    this.basicVariables = basic;
    return super.factorize(basic, largestMultiplier);
  }

  /** Solves `B p = a`, then `B dp = a - B p`. */
  override solve(vector: SparseVector, negligible: number, forUpdate?: boolean, second?: SparseVector): void {
    const { byRow, byVariable, correction } = this;
    load(byRow, vector);
    super.solve(vector, negligible, forUpdate, second);
    load(byVariable, vector, this.basicVariables);
    QUAD_KERNELS.subtractProduct(byRow, this.quadMatrix, byVariable, this.unusedSizes);
    correction.hi.set(byRow.hi);
    correction.findNonzeros(0);
    super.solve(correction, negligible * CORRECTION_SHARE);
    this.correct(vector, negligible);
  }

  /** Solves `B'y = c`, then `B' dy = c - B'y`. */
  override solveTransposed(
    vector: SparseVector,
    negligible: number,
    forUpdate?: boolean,
    second?: SparseVector,
  ): void {
    const { byRow, byVariable, correction, basicVariables } = this;
    load(byVariable, vector, basicVariables);
    super.solveTransposed(vector, negligible, forUpdate, second);
    load(byRow, vector);
    QUAD_KERNELS.subtractTransposedProduct(byVariable, this.quadMatrix, byRow, this.unusedSizes);
    for (let position = 0; position < basicVariables.length; position++) {
      correction.hi[position] = byVariable.hi[basicVariables[position]];
    }
    correction.findNonzeros(0);
    super.solveTransposed(correction, negligible * CORRECTION_SHARE);
    this.correct(vector, negligible);
  }

  private correct(vector: SparseVector, negligible: number): void {
    const { hi, index, count } = this.correction;
    for (let entry = 0; entry < count; entry++) vector.hi[index[entry]] += hi[index[entry]];
    vector.findNonzeros(negligible);
  }
}

/** `target[places[i]] = source[i]`, and zero elsewhere. */
function load(target: QuadArray, { hi, index, count }: SparseVector, places?: Int32Array): void {
  target.hi.fill(0);
  target.lo.fill(0);
  for (let entry = 0; entry < count; entry++)
    target.hi[places?.[index[entry]] ?? index[entry]] = hi[index[entry]];
}
