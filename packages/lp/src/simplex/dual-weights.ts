/** Dual steepest edge (Forrest and Goldfarb 1992): the squared norm of each row of B^-1. */
import { SparseVector } from "../kernels/sparse-vector.js";
import type { Tableau } from "./tableau.js";

const SMALLEST_WEIGHT = 1e-4;
/** A row whose weight was below this share of the truth was chosen in error. */
const TRUSTED_SHARE = 0.25;

export class DualWeights {
  /** By position. They start at 1, which is exact for a logical basis, and are corrected as rows are met. */
  readonly weights: Float64Array;
  private readonly products: SparseVector;

  constructor(private readonly tableau: Tableau) {
    this.weights = new Float64Array(tableau.form.rowCount).fill(1);
    this.products = new SparseVector(tableau.form.rowCount, tableau.kernels.wide);
  }

  /** Sets a weight from the tableau's `inverseRow`, and tells whether the estimate was close enough. */
  confirm(position: number): boolean {
    const estimate = this.weights[position];
    this.weights[position] = this.tableau.inverseRow.squaredNorm();
    return !(estimate < TRUSTED_SHARE * this.weights[position]);
  }

  /** Before a pivot: w_i += k (k w_p - 2 t_i), with k = column_i / column_p and t = B^-1 inverseRow. */
  update(position: number): void {
    const { weights, products } = this;
    const { column, inverseRow, factors } = this.tableau;
    products.clear();
    for (let entry = 0; entry < inverseRow.count; entry++) {
      const row = inverseRow.index[entry];
      products.index[entry] = row;
      products.hi[row] = inverseRow.hi[row];
    }
    products.count = inverseRow.count;
    factors.solve(products);
    const { hi: entries, index, count } = column;
    const inversePivot = 1 / entries[position];
    const pivotWeight = weights[position];
    for (let entry = 0; entry < count; entry++) {
      const other = index[entry];
      const ratio = entries[other] * inversePivot;
      const weight = weights[other] + ratio * (ratio * pivotWeight - 2 * products.hi[other]);
      weights[other] = Math.max(weight, SMALLEST_WEIGHT);
    }
    weights[position] = Math.max(pivotWeight * inversePivot * inversePivot, SMALLEST_WEIGHT);
  }
}
