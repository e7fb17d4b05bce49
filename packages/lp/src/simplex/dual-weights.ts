/** Dual steepest edge (Forrest and Goldfarb 1992): the squared norm of each row of B^-1. */
import { SparseVector } from "../kernels/sparse-vector.js";
import type { Tableau } from "./tableau.js";

/** A row whose weight was below this share of the truth was chosen in error. */
const TRUSTED_SHARE = 0.25;

export class DualWeights {
  /** By position. They start at 1, which is exact for a logical basis, and are corrected as rows are met. */
  readonly weights: Float64Array;
  private readonly products: SparseVector;

  constructor(private readonly tableau: Tableau) {
    this.weights = tableau.heap.doubles(tableau.form.rowCount).fill(1);
    this.products = new SparseVector(tableau.heap, tableau.form.rowCount);
  }

  /** Sets a weight from the tableau's `inverseRow`, and tells whether the estimate was close enough. */
  confirm(position: number): boolean {
    const estimate = this.weights[position];
    this.weights[position] = this.tableau.inverseRow.squaredNorm();
    return !(estimate < TRUSTED_SHARE * this.weights[position]);
  }

  /** The tableau's `inverseRow`, to be solved along with the entering column. */
  rightHandSide(): SparseVector {
    const { code, address } = this.tableau;
    code.copyInverseRow(address, this.products.address);
    return this.products;
  }

  /** After that solve, and before the pivot. */
  update(position: number): void {
    const { code, address } = this.tableau;
    code.updateDualWeights(address, this.weights.byteOffset, this.products.address, position);
  }
}
