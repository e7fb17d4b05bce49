/**
 * Projected steepest edge (Forrest and Goldfarb 1992): the squared length of each nonbasic variable's
 * edge, counted over a reference set of variables. Lengths do not depend on costs or bounds, so they
 * carry over from one solve to the next, which is what makes a run of related objectives cheap.
 */
import { BASIC } from "../basis.js";
import { SparseVector } from "../kernels/sparse-vector.js";
import type { Tableau } from "./tableau.js";

/** The weights start anew when more than this share of the recent ones were off by `POOR_RATIO`. */
const POOR_SHARE = 0.5;
const POOR_RATIO = 4;
const MEMORY = 0.02;
const SMALLEST_WEIGHT = 1e-6;
/** Full lengths cost a solve for each variable. They are measured once this many pivots per variable are spent. */
const PIVOTS_BEFORE_FULL = 0.05;

export class PrimalWeights {
  readonly weights: Float64Array;
  private readonly inReference: Uint8Array;
  private readonly products: SparseVector;
  private poorShare = 1;
  private pivots = 0;
  private full = false;

  constructor(private readonly tableau: Tableau) {
    const { rowCount, variableCount } = tableau.form;
    this.weights = new Float64Array(variableCount).fill(1);
    this.inReference = new Uint8Array(variableCount);
    this.products = new SparseVector(rowCount, tableau.kernels.wide);
  }

  /** The weights belong to another basis. */
  forget(): void {
    this.poorShare = 1;
    this.pivots = 0;
  }

  /** Before choosing an entering variable. May use the tableau's `column`. */
  prepare(): void {
    if (this.poorShare > POOR_SHARE) this.restart();
    if (!this.full && this.pivots > PIVOTS_BEFORE_FULL * this.weights.length) this.measureAll();
  }

  /**
   * Before a pivot: w_j += k (k w_q - 2 a_j't), where k = row_j / row_q, and t solves B't = column over
   * the reference set.
   */
  update(entering: number, position: number): void {
    const { weights, inReference, products } = this;
    const { column, row, basic, factors, form } = this.tableau;
    const exact = this.projectColumn() + inReference[entering];
    const poor = weights[entering] > POOR_RATIO * exact || exact > POOR_RATIO * weights[entering];
    this.poorShare += MEMORY * (Number(poor) - this.poorShare);
    this.pivots++;
    factors.solveTransposed(products);
    const { start, index, value } = form.matrix;
    const entries = value.hi;
    const solved = products.hi;
    const inversePivot = 1 / column.hi[position];
    for (let listed = 0; listed < row.count; listed++) {
      const variable = row.index[listed];
      const ratio = row.hi[variable] * inversePivot;
      let product = 0;
      for (let entry = start[variable], last = start[variable + 1]; entry < last; entry++) {
        product += entries[entry] * solved[index[entry]];
      }
      const least = inReference[variable] + inReference[entering] * ratio * ratio + SMALLEST_WEIGHT;
      weights[variable] = Math.max(weights[variable] + ratio * (ratio * exact - 2 * product), least);
    }
    weights[basic[position]] = exact * inversePivot * inversePivot + SMALLEST_WEIGHT;
  }

  /** Copies the part of the tableau's `column` that lies in the reference set, and returns its squared norm. */
  private projectColumn(): number {
    const { inReference, products } = this;
    const { column, basic } = this.tableau;
    products.clear();
    for (let entry = 0; entry < column.count; entry++) {
      const position = column.index[entry];
      if (inReference[basic[position]] === 0) continue;
      products.index[products.count++] = position;
      products.hi[position] = column.hi[position];
    }
    return products.squaredNorm();
  }

  /** With the nonbasic variables as the reference set, every length is 1. */
  private restart(): void {
    const { status } = this.tableau;
    for (let variable = 0; variable < status.length; variable++)
      this.inReference[variable] = Number(status[variable] !== BASIC);
    this.weights.fill(1);
    this.poorShare = this.pivots = 0;
    this.full = false;
  }

  /** Takes all variables as the reference set. */
  private measureAll(): void {
    const { tableau, weights } = this;
    for (let variable = 0; variable < weights.length; variable++) {
      if (tableau.status[variable] === BASIC || tableau.isFixed(variable)) continue;
      tableau.computeColumn(variable);
      weights[variable] = 1 + tableau.column.squaredNorm();
    }
    this.inReference.fill(1);
    this.poorShare = 0;
    this.full = true;
  }
}
