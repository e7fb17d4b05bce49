/**
 * The factors of a basis, B = L U D up to permutations, with L and U unit triangular and D diagonal.
 *
 * An update is Forrest and Tomlin's (1972), stored as a border. The replaced column retires its slot
 * and takes a new last one; there L gains the row that eliminates the old pivot row, and U gains the
 * new column. Every solve stays two triangular sweeps, and nothing is ever deleted.
 */
import type { Kernels } from "../kernels/kernels.js";
import type { SparseVector } from "../kernels/sparse-vector.js";
import type { SparseMatrix } from "../linear-program.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import { DenseNucleus } from "./dense-nucleus.js";
import { MarkowitzSearch } from "./markowitz.js";
import { Nucleus } from "./nucleus.js";
import { PivotOrder } from "./pivot-order.js";
import { SingletonPass } from "./singletons.js";
import { SlotVector } from "./slot-vector.js";
import { TriangularFactor } from "./triangle.js";

/** What the simplex asks of a factorisation. */
export interface Factorization {
  /** Column changes since the last `factorize`. */
  readonly updates: number;
  /** Whether factorising again has become cheaper than going on. */
  readonly worn: boolean;
  /**
   * Factorises the columns listed in `basic`. Where they are dependent, it puts logical columns in
   * their place, and returns the columns that it took out.
   */
  factorize(basic: Int32Array, largestMultiplier: number): number[];
  /** `vector = B^-1 vector`, from rows to positions. `forUpdate` marks the entering column. */
  solve(vector: SparseVector, forUpdate?: boolean, negligible?: number): void;
  /** `vector = B^-T vector`, from positions to rows. `forUpdate` marks the leaving position's unit vector. */
  solveTransposed(vector: SparseVector, forUpdate?: boolean, negligible?: number): void;
  /** Replaces a column, after both solves `forUpdate`. `pivot` is the solved column's entry there. */
  update(position: number, pivot: Quad): void;
}

const MOST_UPDATES = 1000;
/** The cost of a factorisation, and of the fresh solution after it, in entries applied by a solve. */
const COST_PER_BASIS_ENTRY = 25;
const COST_PER_ELIMINATED_ENTRY = 3;
const COST_PER_MATRIX_ENTRY = 3;

export class SparseLu implements Factorization {
  private readonly order: PivotOrder;
  private readonly singletons: SingletonPass;
  private readonly nucleus: Nucleus;
  private readonly dense: DenseNucleus;
  private readonly search: MarkowitzSearch;
  private readonly lower: TriangularFactor;
  private readonly upper: TriangularFactor;
  /** 1 / D, by position. */
  private readonly inverse: QuadArray;
  private readonly work: SlotVector;
  private readonly retired: Int32Array;
  private factorEntries = 0;
  private updateEntries = 0;
  private factorCost = 0;
  /** The part of the solves' cost that is due to updates. */
  private updateCost = 0;

  /** The last columns of `matrix` are the logical ones, -e_i for each row i, and no entry is zero. */
  constructor(
    private readonly kernels: Kernels,
    private readonly matrix: SparseMatrix,
  ) {
    const size = matrix.rowCount;
    this.retired = new Int32Array(Math.min(MOST_UPDATES, 50 + (size >> 2)));
    const slots = 32 * Math.ceil((size + this.retired.length + 1) / 32);
    this.order = new PivotOrder(size, slots);
    this.singletons = new SingletonPass(matrix, this.order);
    this.nucleus = new Nucleus(kernels, this.order);
    this.dense = new DenseNucleus(kernels, this.nucleus);
    this.search = new MarkowitzSearch(this.nucleus, kernels.negligible);
    this.lower = new TriangularFactor(slots, kernels.wide, false);
    this.upper = new TriangularFactor(slots, kernels.wide, true);
    this.inverse = QuadArray.zeros(size);
    this.work = new SlotVector(slots, kernels.wide);
  }

  get updates(): number {
    return this.order.count - this.order.size;
  }

  get worn(): boolean {
    return this.updates >= this.retired.length || this.updateCost > this.factorCost;
  }

  factorize(basic: Int32Array, largestMultiplier: number): number[] {
    const { order, nucleus, dense, search, matrix } = this;
    order.clear();
    this.singletons.run(basic);
    const nucleusStart = order.count;
    nucleus.load(matrix, basic);
    while (!dense.isDue && search.find(largestMultiplier)) nucleus.eliminate(search.row, search.position);
    if (dense.isDue) dense.eliminate();
    const nucleusEnd = order.count;
    const removed = this.completeWithLogicals(basic);
    this.assemble(basic, nucleusStart, nucleusEnd);
    this.factorEntries = order.size + this.lower.transpose(order.size) + this.upper.transpose(order.size);
    this.factorCost =
      COST_PER_BASIS_ENTRY * this.factorEntries +
      COST_PER_ELIMINATED_ENTRY * nucleus.work +
      COST_PER_MATRIX_ENTRY * matrix.index.length;
    this.updateEntries = this.updateCost = 0;
    return removed;
  }

  solve(vector: SparseVector, forUpdate = false, negligible = this.kernels.negligible): void {
    const { kernels, work, order } = this;
    work.take(vector, order.slotOfRow, order.count);
    let applied = kernels.solveTriangle(this.lower.columns, work, work.words, negligible);
    if (forUpdate) work.copyInto(this.upper.columns, order.count, order.positionOfSlot, negligible);
    applied += kernels.solveTriangle(this.upper.columns, work, work.words, negligible);
    work.give(vector, order.positionOfSlot, negligible);
    kernels.scaleEach(vector, this.inverse);
    this.charge(applied);
  }

  solveTransposed(vector: SparseVector, forUpdate = false, negligible = this.kernels.negligible): void {
    const { kernels, work, order, retired } = this;
    kernels.scaleEach(vector, this.inverse);
    work.take(vector, order.slotOfPosition, order.count);
    let applied = kernels.solveTriangle(this.upper.rows, work, work.words, negligible);
    for (let update = this.updates - 1; update >= 0; update--)
      work.hi[retired[update]] = work.lo[retired[update]] = 0;
    if (forUpdate) work.copyInto(this.lower.rows, order.count, order.positionOfSlot, negligible);
    applied += kernels.solveTriangle(this.lower.rows, work, work.words, negligible);
    work.give(vector, order.rowOfSlot, negligible);
    this.charge(applied);
  }

  update(position: number, pivot: Quad): void {
    const { kernels, lower, upper, inverse } = this;
    const slot = this.order.count;
    const update = this.updates;
    const old = this.order.moveToEnd(position);
    this.retired[update] = old;
    // The new row of L gives -w'x, where w is the half-solved unit vector, and w'(spike) is the pivot.
    inverse.set(position, kernels.divide(Quad.ONE.negated(), pivot));
    kernels.scaleRange(
      upper.columns.value,
      upper.columns.start[slot],
      upper.columns.end[slot],
      inverse,
      position,
    );
    lower.enterRow(slot);
    upper.enterColumn(slot);
    upper.retire(old);
    this.updateEntries += lower.rows.length(slot) + upper.columns.length(slot);
  }

  private charge(applied: number): void {
    this.updateCost += (applied * this.updateEntries) / (this.updateEntries + this.factorEntries + 1);
  }

  private completeWithLogicals(basic: Int32Array): number[] {
    const { order, matrix } = this;
    const removed: number[] = [];
    for (let row = 0, position = 0; order.count < order.size; row++) {
      if (order.slotOfRow[row] >= 0) continue;
      while (order.slotOfPosition[position] >= 0) position++;
      removed.push(basic[position]);
      basic[position] = matrix.columnCount - matrix.rowCount + row;
      order.add(row, position);
    }
    return removed;
  }

  /** Splits each eliminated column at its pivot into U and L, and divides both by the pivot. */
  private assemble(basic: Int32Array, nucleusStart: number, nucleusEnd: number): void {
    const { matrix, order } = this;
    const { columns } = this.nucleus;
    this.lower.columns.clear();
    this.upper.columns.clear();
    for (let slot = 0; slot < order.size; slot++) {
      const position = order.positionOfSlot[slot];
      const variable = basic[position];
      if (slot >= nucleusStart && slot < nucleusEnd) {
        this.splitColumn(slot, columns.index, columns.value, columns.start[position], columns.end[position]);
      } else {
        this.splitColumn(
          slot,
          matrix.index,
          matrix.value,
          matrix.start[variable],
          matrix.start[variable + 1],
        );
      }
    }
  }

  private splitColumn(slot: number, index: Int32Array, value: QuadArray, from: number, to: number): void {
    const { kernels, inverse } = this;
    const { slotOfRow, positionOfSlot } = this.order;
    const lower = this.lower.columns;
    const upper = this.upper.columns;
    const position = positionOfSlot[slot];
    lower.open(slot, to - from);
    upper.open(slot, to - from);
    for (let entry = from; entry < to; entry++) {
      if (value.hi[entry] === 0) continue;
      const rowSlot = slotOfRow[index[entry]];
      if (rowSlot !== slot) {
        (rowSlot < slot ? upper : lower).push(slot, rowSlot, value, entry);
      } else {
        inverse.hi[position] = value.hi[entry];
        if (kernels.wide) inverse.lo[position] = value.lo[entry];
      }
    }
    lower.close(slot);
    upper.close(slot);
    kernels.invert(inverse, position, position + 1);
    kernels.scaleRange(lower.value, lower.start[slot], lower.end[slot], inverse, position);
    kernels.scaleRange(upper.value, upper.start[slot], upper.end[slot], inverse, position);
  }
}
