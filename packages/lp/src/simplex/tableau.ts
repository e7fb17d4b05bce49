import { AT_LOWER, AT_UPPER, AT_ZERO, allowedStatus, BASIC, type Basis } from "../basis.js";
import type { Kernels } from "../kernels/kernels.js";
import { SparseVector } from "../kernels/sparse-vector.js";

import type { Factorization } from "../lu/lu.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import { BasicSolution } from "./basic-solution.js";
import { MovableRows } from "./movable-rows.js";
import type { CostsAndBounds, StandardForm } from "./standard-form.js";

const SMALLER_ENTRIES = 1e-10;

/** `a[at] - b[at]`, accurate when the two are close. */
export function gap(a: QuadArray, b: QuadArray, at: number): number {
  return a.hi[at] - b.hi[at] + (a.lo[at] - b.lo[at]);
}

/** A basis with its factors and its solution: what the primal and the dual simplex both work on. */
export class Tableau {
  /** The true costs and bounds, which are the form's unless a caller has others. */
  data: CostsAndBounds;
  /** The same, with any shifts against degeneracy or rounding. */
  readonly cost: QuadArray;
  readonly lower: QuadArray;
  readonly upper: QuadArray;
  costsShifted = false;
  boundsShifted = false;

  readonly status: Uint8Array;
  readonly basic: Int32Array;
  readonly value: QuadArray;
  /** Kept up to date by pivots only for the variables that can move. */
  readonly reducedCost: QuadArray;

  readonly dual: QuadArray;

  /** B^-1 a for the entering variable; e'B^-1 and e'B^-1 A for the leaving position. */
  readonly column: SparseVector;
  readonly inverseRow: SparseVector;
  readonly row: SparseVector;

  readonly solution: BasicSolution;
  /** What solves drop as noise. */
  negligible: number;
  /** Times that a singular basis was repaired. */
  repairs = 0;
  private factored = false;
  readonly rows: MovableRows;
  /** 0, 1, 2 and so on, for the kernels that ask where each entry goes. */
  readonly identity: Int32Array;

  constructor(
    readonly form: StandardForm,
    readonly kernels: Kernels,
    readonly factors: Factorization,
    public largestMultiplier: number,
  ) {
    const { rowCount, variableCount } = form;

    this.data = form;
    this.negligible = kernels.negligible;
    this.cost = QuadArray.zeros(variableCount);
    this.lower = QuadArray.zeros(variableCount);
    this.upper = QuadArray.zeros(variableCount);
    this.status = new Uint8Array(variableCount);
    this.basic = new Int32Array(rowCount);
    this.value = QuadArray.zeros(variableCount);
    this.reducedCost = QuadArray.zeros(variableCount);
    this.dual = QuadArray.zeros(rowCount);
    this.column = new SparseVector(rowCount, kernels.wide);
    this.inverseRow = new SparseVector(rowCount, kernels.wide);
    this.row = new SparseVector(variableCount, kernels.wide);
    this.rows = new MovableRows(form.matrix, kernels.wide);

    this.identity = new Int32Array(variableCount).map((_, variable) => variable);
    this.solution = new BasicSolution(this);
  }

  /** Takes a status for each variable, and makes the number of basic ones right. */
  loadBasis(status: Uint8Array): void {
    const { rowCount, variableCount } = this.form;
    this.status.set(status);
    let count = 0;
    for (let variable = 0; variable < variableCount; variable++) {
      if (status[variable] !== BASIC) continue;
      if (count < rowCount) this.basic[count++] = variable;
      else this.status[variable] = AT_ZERO;
    }
    for (let variable = variableCount - 1; count < rowCount; variable--) {
      if (this.status[variable] === BASIC) continue;
      this.status[variable] = BASIC;
      this.basic[count++] = variable;
    }
    this.factored = false;
  }

  basis(): Basis {
    const { columnCount } = this.form;
    return { columns: this.status.slice(0, columnCount), rows: this.status.slice(columnCount) };
  }

  /** Follows a change in the values of the form's matrix. */
  reloadMatrix(): void {
    this.rows.loadValues();
    this.factored = false;
  }

  /** Takes other true costs and bounds. They come into force when they are restored. */
  use(data: CostsAndBounds): void {
    this.data = data;
    this.costsShifted = this.boundsShifted = true;
    for (const variable of this.basic) this.value.hi[variable] = this.value.lo[variable] = 0;
  }

  restoreCosts(): void {
    this.kernels.copy(this.cost, this.data.cost);
    this.costsShifted = false;
  }

  restoreBounds(): void {
    this.kernels.copy(this.lower, this.data.lower);
    this.kernels.copy(this.upper, this.data.upper);
    this.boundsShifted = false;
    this.placeAll();
  }

  /** Before new bounds: a flux that was held at zero stays there if its bounds open. */
  releaseZeros(): void {
    const { status, lower, upper } = this;
    for (let variable = 0; variable < status.length; variable++) {
      if (status[variable] !== BASIC && lower.hi[variable] === 0 && upper.hi[variable] === 0)
        status[variable] = AT_ZERO;
    }
  }

  placeAll(): void {
    for (let variable = 0; variable < this.status.length; variable++)
      this.place(variable, this.status[variable]);
  }

  /** Gives a variable a status, or the nearest one that its bounds allow, and the value that goes with it. */
  place(variable: number, wanted: number): void {
    const { lower, upper, value } = this;
    const status = allowedStatus(wanted, lower.hi[variable], upper.hi[variable]);
    this.status[variable] = status;
    this.rows.setMovable(variable, status !== BASIC && !this.isFixed(variable));
    if (status === BASIC) return;
    const bound = status === AT_LOWER ? lower : upper;
    value.hi[variable] = status === AT_ZERO ? 0 : bound.hi[variable];
    value.lo[variable] = status === AT_ZERO ? 0 : bound.lo[variable];
  }

  isFixed(variable: number): boolean {
    return gap(this.upper, this.lower, variable) === 0;
  }

  /** How far a variable lies outside its bounds; negative inside. */
  primalViolation(variable: number): number {
    return Math.max(gap(this.lower, this.value, variable), gap(this.value, this.upper, variable));
  }

  /** How fast the objective falls as a nonbasic variable moves the better way; at most 0 if it cannot. */
  dualViolation(variable: number): number {
    const reducedCost = this.reducedCost.hi[variable];
    const status = this.status[variable];
    if (status === AT_ZERO) return Math.abs(reducedCost);
    const violation = status === AT_LOWER ? -reducedCost : reducedCost;
    return violation > 0 && (status === BASIC || this.isFixed(variable)) ? 0 : violation;
  }

  /** Moves a cost so that the nonbasic variable's reduced cost becomes `target`. */
  shiftCost(variable: number, target: number): void {
    const { kernels, cost, reducedCost } = this;
    const wanted = new Quad(target, 0);
    cost.set(variable, kernels.add(cost.get(variable), kernels.subtract(wanted, reducedCost.get(variable))));
    reducedCost.set(variable, wanted);
    this.costsShifted = true;
  }

  /** Moves a bound to `margin` past the variable's value. */
  shiftBound(variable: number, side: number, margin: number): void {
    const offset = new Quad(side === AT_LOWER ? -margin : margin, 0);
    (side === AT_LOWER ? this.lower : this.upper).set(
      variable,
      this.kernels.add(this.value.get(variable), offset),
    );
    this.boundsShifted = true;
  }

  /** Factorises the basis afresh, repairs it if it is singular, and computes both solutions. */
  rebuild(): void {
    const { basic, value } = this;
    const removed = this.factors.factorize(basic, this.largestMultiplier);
    if (removed.length > 0) {
      this.repairs++;
      for (const variable of removed) this.place(variable, this.nearestBound(variable));
      for (const variable of basic) this.place(variable, BASIC);
    }
    if (removed.length > 0 || !this.factored)
      for (const variable of basic) value.hi[variable] = value.lo[variable] = 0;
    this.factored = true;
    this.computePrimal();
    this.computeDual();
  }

  get isFactored(): boolean {
    return this.factored;
  }

  computePrimal(): boolean {
    return this.solution.computePrimal();
  }

  computeDual(): boolean {
    return this.solution.computeDual();
  }

  computeColumn(variable: number): void {
    const { column } = this;
    const { start, index, value } = this.form.matrix;
    column.clear();
    for (let entry = start[variable]; entry < start[variable + 1]; entry++) {
      column.index[column.count++] = index[entry];
      column.hi[index[entry]] = value.hi[entry];
      if (column.wide) column.lo[index[entry]] = value.lo[entry];
    }
    this.factors.solve(column, true, this.negligible);
  }

  computeInverseRow(position: number): void {
    const { inverseRow } = this;
    inverseRow.clear();
    inverseRow.index[inverseRow.count++] = position;
    inverseRow.hi[position] = 1;
    this.factors.solveTransposed(inverseRow, true, this.negligible);
  }

  /** The row of the tableau that goes with `inverseRow`, for the variables that can move. */
  computeRow(): void {
    const { rows, row, inverseRow } = this;
    let entries = 0;
    for (let entry = 0; entry < inverseRow.count; entry++) {
      entries += rows.end[inverseRow.index[entry]] - rows.start[inverseRow.index[entry]];
    }
    const track = 2 * entries < row.length;
    row.clear();
    this.kernels.combineLines(rows, inverseRow, row, track);
    if (!track) row.findNonzeros(this.kernels.negligible);
  }

  /** After a pivot's two values disagreed: drops less, in case the small entries were real. False if it already did. */
  keepSmallerEntries(): boolean {
    const before = this.negligible;
    this.negligible = this.kernels.negligible * SMALLER_ENTRIES;
    return this.negligible < before;
  }

  /** The relative difference between the pivot as found in the column and in the row. */
  pivotError(position: number, entering: number): number {
    const inColumn = this.column.get(position);
    return Math.abs(this.kernels.subtract(inColumn, this.row.get(entering)).hi / inColumn.hi);
  }

  /** Moves the entering variable by `step`, and the basic ones along `column`. */
  move(entering: number, step: Quad): void {
    const { kernels, value } = this;
    if (step.hi === 0) return;
    kernels.subtractMultiple(value, this.basic, this.column, step);
    value.set(entering, kernels.add(value.get(entering), step));
  }

  /** One pivot, from `column` and `row`: the variable at `position` leaves for the bound `side`. */
  exchange(entering: number, position: number, side: number): void {
    const { kernels, reducedCost, value } = this;
    const leaving = this.basic[position];
    const pivot = this.column.get(position);
    const bound = (side === AT_LOWER ? this.lower : this.upper).get(leaving);
    this.move(entering, kernels.divide(kernels.subtract(value.get(leaving), bound), pivot));
    const dualStep = kernels.divide(reducedCost.get(entering), this.row.get(entering));
    if (dualStep.hi !== 0) {
      kernels.subtractMultiple(reducedCost, this.identity, this.row, dualStep);
      kernels.subtractMultiple(this.dual, this.identity, this.inverseRow, dualStep.negated());
    }
    reducedCost.set(entering, Quad.ZERO);
    reducedCost.set(leaving, dualStep.negated());
    this.place(entering, BASIC);
    this.place(leaving, side);
    this.basic[position] = entering;
    this.factors.update(position, pivot);
  }

  private nearestBound(variable: number): number {
    const { lower, upper, value } = this;
    return gap(value, lower, variable) <= gap(upper, value, variable) ? AT_LOWER : AT_UPPER;
  }
}
