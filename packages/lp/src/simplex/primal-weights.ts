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
/** Full lengths cost a solve for each variable, which only many runs repay. The pivots are per variable. */
const RUNS_BEFORE_FULL = 20;
const PIVOTS_BEFORE_FULL = 0.05;

export class PrimalWeights {
  readonly weights: Float64Array;
  private readonly inReference: Uint8Array;
  private readonly products: SparseVector;
  /** The squared length of the entering variable's edge. */
  private exact = 0;
  private poorShare = 1;
  private pivots = 0;
  private runs = 0;
  private full = false;

  constructor(private readonly tableau: Tableau) {
    const { rowCount, variableCount } = tableau.form;
    this.weights = tableau.heap.doubles(variableCount).fill(1);
    this.inReference = tableau.heap.bytes(variableCount);
    this.products = new SparseVector(tableau.heap, rowCount);
  }

  /** The weights belong to another basis. */
  forget(): void {
    this.poorShare = 1;
    this.pivots = 0;
  }

  /** Before choosing an entering variable. */
  prepare(): void {
    if (this.poorShare > POOR_SHARE) this.restart();
  }

  /** Before each warm run. May use the tableau's `column`. */
  measureIfDue(): void {
    if (++this.runs < RUNS_BEFORE_FULL || this.full) return;
    if (this.pivots > PIVOTS_BEFORE_FULL * this.weights.length) this.measureAll();
  }

  /** The tableau's `column` within the reference set, to be solved along with the leaving row. */
  rightHandSide(entering: number): SparseVector {
    const { inReference, products } = this;
    const { code, address } = this.tableau;
    code.projectColumn(address, inReference.byteOffset, products.address);
    this.exact = products.squaredNorm() + inReference[entering];
    return products;
  }

  /** After that solve, and before the pivot. */
  update(entering: number, position: number): void {
    const { weights, inReference, products, exact } = this;
    const { code, address } = this.tableau;
    const poor = weights[entering] > POOR_RATIO * exact || exact > POOR_RATIO * weights[entering];
    this.poorShare += MEMORY * (Number(poor) - this.poorShare);
    this.pivots++;
    code.updatePrimalWeights(
      address,
      weights.byteOffset,
      inReference.byteOffset,
      products.address,
      entering,
      position,
      exact,
    );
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
