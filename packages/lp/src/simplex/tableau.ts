import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type Basis } from "../basis.js";
import type { Address, Compiled } from "../kernels/compiled.js";
import { Heap, type HeapMatrix } from "../kernels/heap.js";
import type { Kernels } from "../kernels/kernels.js";
import type { SparseLu } from "../kernels/lu.js";
import { SparseVector } from "../kernels/sparse-vector.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import { BasicSolution } from "./basic-solution.js";
import type { CostsAndBounds, StandardForm } from "./standard-form.js";

const SMALLER_ENTRIES = 1e-10;
/** Fresh factors cannot be renewed, so their pivots may disagree by this many times more. */
const FRESH_ALLOWANCE = 1e4;
/** The precision is too low for the bases at hand when this share of the recent pivots are refused. */
const OVERWHELMING_SHARE = 0.1;
const REFUSAL_MEMORY = 0.005;

/** `a[at] - b[at]`, accurate when the two are close. */
export function gap(a: QuadArray, b: QuadArray, at: number): number {
  return a.hi[at] - b.hi[at] + (a.lo[at] - b.lo[at]);
}

export type FactorsMaker = (heap: Heap, matrix: HeapMatrix) => SparseLu;

/**
 * A basis with its factors and its solution: what the primal and the dual simplex both work on. Its loops
 * are in assembly/simplex/tableau.ts.
 */
export class Tableau {
  readonly heap: Heap;
  readonly code: Compiled;
  readonly address: Address;
  /** The form's matrix, and its rows with their entries in no fixed order. */
  private readonly matrix: HeapMatrix;
  readonly transposed: HeapMatrix;
  readonly factors: SparseLu;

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
  /** A running mean of how often `confirmPivot` refuses. */
  refusedShare = 0;
  private factored = false;

  constructor(
    readonly form: StandardForm,
    readonly kernels: Kernels,
    makeFactors: FactorsMaker,
    private readonly largestMultiplier: number,
  ) {
    const { rowCount, variableCount } = form;
    const heap = new Heap(kernels, form.matrix.index.length);
    this.heap = heap;
    this.code = heap.code;
    this.matrix = heap.copyMatrix(form.matrix);
    this.transposed = heap.matrix(variableCount, rowCount, form.matrix.index.length);
    this.factors = makeFactors(heap, this.matrix);
    this.data = form;
    this.negligible = kernels.negligible;
    this.cost = QuadArray.zeros(variableCount);
    this.lower = heap.reals(variableCount);
    this.upper = heap.reals(variableCount);
    this.status = heap.bytes(variableCount);
    this.basic = heap.integers(rowCount);
    this.value = heap.reals(variableCount);
    this.reducedCost = heap.reals(variableCount);
    this.dual = heap.reals(rowCount);
    this.column = new SparseVector(heap, rowCount);
    this.inverseRow = new SparseVector(heap, rowCount);
    this.row = new SparseVector(heap, variableCount);
    this.address = heap.code.newTableau(
      this.matrix.address,
      this.transposed.address,
      this.status.byteOffset,
      this.basic.byteOffset,
      ...[this.lower, this.upper, this.value, this.reducedCost].map(({ hi }) => hi.byteOffset),
      ...[this.column, this.inverseRow, this.row].map(({ address }) => address),
    );
    heap.code.reloadRows(this.address);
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

  /** Follows a change in the form's matrix. */
  reloadMatrix(): void {
    this.matrix.start.set(this.form.matrix.start);
    this.matrix.index.set(this.form.matrix.index);
    this.kernels.copy(this.matrix.value, this.form.matrix.value);
    this.code.reloadRows(this.address);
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
    this.code.releaseZeros(this.address);
  }

  placeAll(): void {
    this.code.placeAll(this.address);
  }

  /** Gives a variable a status, or the nearest one that its bounds allow, and the value that goes with it. */
  place(variable: number, wanted: number): void {
    this.code.place(this.address, variable, wanted);
  }

  isFixed(variable: number): boolean {
    return gap(this.upper, this.lower, variable) === 0;
  }

  /** How far a variable lies outside its bounds; negative inside. */
  primalViolation(variable: number): number {
    return this.code.primalViolation(this.address, variable);
  }

  /** The basic variables that are out of bounds by more than `tolerance`. */
  *primalInfeasible(tolerance: number): Generator<number> {
    const next = (from: number): number => this.code.nextPrimalInfeasible(this.address, from, tolerance);
    for (let position = next(0); position >= 0; position = next(position + 1)) yield this.basic[position];
  }

  /** The movable variables whose reduced cost has the wrong sign by more than `tolerance`. */
  *dualInfeasible(tolerance: number): Generator<number> {
    const next = (from: number): number => this.code.nextDualInfeasible(this.address, from, tolerance);
    for (let variable = next(0); variable >= 0; variable = next(variable + 1)) yield variable;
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

  /** Factorises the basis afresh, and computes both solutions. False if it was singular, and had to be repaired. */
  rebuild(): boolean {
    const { basic, value } = this;
    const removed = this.factors.factorize(basic, this.largestMultiplier);
    if (removed.length > 0) {
      for (const variable of removed) this.place(variable, this.nearestBound(variable));
      for (const variable of basic) this.place(variable, BASIC);
    }
    if (removed.length > 0 || !this.factored)
      for (const variable of basic) value.hi[variable] = value.lo[variable] = 0;
    this.factored = true;
    this.computePrimal();
    this.computeDual();
    return removed.length === 0;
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

  /** `second` is solved along with it. */
  computeColumn(variable: number, second?: SparseVector): void {
    this.code.loadColumn(this.address, variable);
    this.factors.solve(this.column, this.negligible, true, second);
  }

  computeInverseRow(position: number, second?: SparseVector): void {
    const { inverseRow } = this;
    inverseRow.clear();
    inverseRow.push(position, 1);
    this.factors.solveTransposed(inverseRow, this.negligible, true, second);
  }

  /** The row of the tableau that goes with `inverseRow`, for the variables that can move. */
  computeRow(): void {
    this.code.computeRow(this.address);
  }

  /** After a pivot's two values disagreed: drops less, in case the small entries were real. False if it already did. */
  keepSmallerEntries(): boolean {
    const before = this.negligible;
    this.negligible = this.kernels.negligible * SMALLER_ENTRIES;
    return this.negligible < before;
  }

  /** Whether the pivot as found in the column and in the row differ by at most the share `agreement`. */
  confirmPivot(position: number, entering: number, agreement: number): boolean {
    return this.agrees(position, this.row.get(entering), agreement);
  }

  agrees(position: number, inRow: Quad, agreement: number): boolean {
    const inColumn = this.column.get(position);
    const error = Math.abs(this.kernels.subtract(inColumn, inRow).hi / inColumn.hi);
    const agrees = error <= (this.factors.updates > 0 ? agreement : FRESH_ALLOWANCE * agreement);
    this.refusedShare += REFUSAL_MEMORY * (Number(!agrees) - this.refusedShare);
    return agrees;
  }

  /** Whether Double had better leave the rest to Quad. */
  get isOverwhelmed(): boolean {
    return !this.kernels.wide && this.refusedShare > OVERWHELMING_SHARE;
  }

  /** Moves the entering variable by `step`, and the basic ones along `column`. */
  move(entering: number, step: Quad): void {
    const { kernels, value } = this;
    if (step.hi === 0) return;
    this.column.subtractFrom(value, step, this.basic);
    value.set(entering, kernels.add(value.get(entering), step));
  }

  /** One pivot, from `column` and `row`: the variable at `position` leaves for the bound `side`. */
  exchange(entering: number, position: number, side: number): void {
    const { kernels, reducedCost } = this;
    const leaving = this.basic[position];
    const dualStep = kernels.divide(reducedCost.get(entering), this.row.get(entering));
    if (dualStep.hi !== 0) {
      this.row.subtractFrom(reducedCost, dualStep);
      this.inverseRow.subtractFrom(this.dual, dualStep.negated());
    }
    reducedCost.set(entering, Quad.ZERO);
    reducedCost.set(leaving, dualStep.negated());
    this.swap(entering, position, side);
  }

  /** The same without the duals, from `column` and `inverseRow`. */
  swap(entering: number, position: number, side: number): void {
    const { kernels, value } = this;
    const leaving = this.basic[position];
    const pivot = this.column.get(position);
    const bound = (side === AT_LOWER ? this.lower : this.upper).get(leaving);
    this.move(entering, kernels.divide(kernels.subtract(value.get(leaving), bound), pivot));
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
