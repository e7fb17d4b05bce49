/**
 * The factors of a basis, B = L U D up to permutations, with L and U unit triangular and D diagonal.
 *
 * An update is Forrest and Tomlin's (1972), stored as a border. The replaced column retires its slot
 * and takes a new last one; there L gains the row that eliminates the old pivot row, and U gains the
 * new column. Every solve stays two triangular sweeps, and nothing is ever deleted.
 */
import { Integers, newIntegers } from "../arrays";
import { Matrix } from "../matrix";
import { high, quotient, real, times } from "../numbers/precision";
import { newReals, Reals } from "../numbers/reals";
import { Vector } from "../vector";
import { DenseNucleus } from "./dense-nucleus";
import { MarkowitzSearch } from "./markowitz";
import { Nucleus } from "./nucleus";
import { PivotOrder } from "./pivot-order";
import { SingletonPass } from "./singletons";
import { SlotVector } from "./slot-vector";
import { TriangularFactor } from "./triangle";

const MOST_UPDATES = 1000;
/** The first size of each pool of entries. */
const POOL_PER_MATRIX_ENTRY = 8;
const LARGEST_FIRST_POOL = 1 << 22;
/** The cost of a factorisation, and of the fresh solution after it, in entries applied by a solve. */
const COST_PER_BASIS_ENTRY: f64 = 16;
const COST_PER_ELIMINATED_ENTRY: f64 = 3;
const COST_PER_MATRIX_ENTRY: f64 = 3;

@unmanaged
export class Lu {
  readonly order: PivotOrder;
  readonly singletons: SingletonPass;
  readonly nucleus: Nucleus;
  readonly dense: DenseNucleus;
  readonly search: MarkowitzSearch;
  readonly lower: TriangularFactor;
  readonly upper: TriangularFactor;
  /** 1 / D, by position. */
  readonly inverse: Reals;
  readonly work: SlotVector;
  readonly mostUpdates: i32;
  /** The slot that each update retired. */
  readonly retired: Integers;
  factorEntries: f64 = 0;
  updateEntries: f64 = 0;
  factorCost: f64 = 0;
  /** The part of the solves' cost that is due to updates. */
  updateCost: f64 = 0;

  constructor(readonly matrix: Matrix) {
    const size = matrix.rowCount;
    const mostUpdates = min(MOST_UPDATES, 50 + (size >> 2));
    const slots = (size + mostUpdates + 32) & -32;
    const order = new PivotOrder(size, slots);
    const capacity = min(POOL_PER_MATRIX_ENTRY * matrix.entryCount, LARGEST_FIRST_POOL) + slots;
    const nucleus = new Nucleus(order, capacity);
    this.mostUpdates = mostUpdates;
    this.retired = newIntegers(mostUpdates);
    this.order = order;
    this.singletons = new SingletonPass(matrix, order);
    this.nucleus = nucleus;
    this.dense = new DenseNucleus(nucleus);
    this.search = new MarkowitzSearch(nucleus);
    this.lower = new TriangularFactor(slots, capacity, false);
    this.upper = new TriangularFactor(slots, capacity, true);
    this.inverse = newReals(size);
    this.work = new SlotVector(slots);
  }
}

/** The last columns of `matrix` are the logical ones, -e_i for each row i, and no entry is zero. */
export function newLu(matrix: Matrix): Lu {
  return new Lu(matrix);
}

export function needsRefactorization(lu: Lu): bool {
  return lu.order.count - lu.order.size >= lu.mostUpdates || lu.updateCost > lu.factorCost;
}

/** Puts logical columns in place of dependent ones, lists those in `removed`, and returns their number. */
export function factorize(lu: Lu, basic: Integers, largestMultiplier: f64, removed: Integers): i32 {
  const order = lu.order;
  const matrix = lu.matrix;
  order.clear();
  lu.singletons.run(basic);
  const nucleusStart = order.count;
  lu.nucleus.load(matrix, basic);
  while (!lu.dense.isDue && lu.search.find(largestMultiplier)) {
    lu.nucleus.eliminate(lu.search.row, lu.search.position);
  }
  if (lu.dense.isDue) lu.dense.eliminate();
  const nucleusEnd = order.count;
  completeWithLogicals(lu, basic, removed);
  assemble(lu, basic, nucleusStart, nucleusEnd);
  lu.factorEntries = order.size + lu.lower.transpose(order.size) + lu.upper.transpose(order.size);
  lu.factorCost =
    COST_PER_BASIS_ENTRY * lu.factorEntries +
    COST_PER_ELIMINATED_ENTRY * lu.nucleus.work +
    COST_PER_MATRIX_ENTRY * matrix.entryCount;
  lu.updateEntries = 0;
  lu.updateCost = 0;
  return order.size - nucleusEnd;
}

/** From rows to positions. `forUpdate` marks `first` as the entering column. */
export function solve(lu: Lu, first: Vector, second: Vector, forUpdate: bool, negligible: f64): void {
  const order = lu.order;
  const work = lu.work;
  work.take(first, second, order.slotOfRow, order.count, negligible);
  charge(lu, work.solve(lu.lower.columns));
  if (forUpdate) work.copyInto(lu.upper.columns, order.count, order.positionOfSlot);
  charge(lu, work.solve(lu.upper.columns));
  work.give(first, second, order.slotOfPosition, order.positionOfSlot);
  divideByDiagonal(lu, first);
  divideByDiagonal(lu, second);
}

/** From positions to rows. `forUpdate` marks `first` as the leaving position's unit vector. */
export function solveTransposed(
  lu: Lu,
  first: Vector,
  second: Vector,
  forUpdate: bool,
  negligible: f64,
): void {
  const order = lu.order;
  const work = lu.work;
  divideByDiagonal(lu, first);
  divideByDiagonal(lu, second);
  work.take(first, second, order.slotOfPosition, order.count, negligible);
  charge(lu, work.solve(lu.upper.rows));
  for (let update = order.count - order.size - 1; update >= 0; update--) work.clearSlot(lu.retired[update]);
  if (forUpdate) work.copyInto(lu.lower.rows, order.count, order.positionOfSlot);
  charge(lu, work.solve(lu.lower.rows));
  work.give(first, second, order.slotOfRow, order.rowOfSlot);
}

/** Replaces a column, after both solves `forUpdate`. The pivot is the solved column's entry there. */
export function replaceColumn(lu: Lu, position: i32, pivotHi: f64, pivotLo: f64): void {
  const slot = lu.order.count;
  const old = lu.order.moveToEnd(position);
  lu.retired[slot - lu.order.size] = old;
  // The new row of L gives -w'x, where w is the half-solved unit vector, and w'(spike) is the pivot.
  lu.inverse[position] = quotient(real(-1), real(pivotHi, pivotLo));
  lu.upper.columns.scale(slot, lu.inverse[position]);
  lu.lower.enterRow(slot);
  lu.upper.enterColumn(slot);
  lu.upper.retire(old);
  lu.updateEntries += lu.lower.rows.length(slot) + lu.upper.columns.length(slot);
}

function charge(lu: Lu, applied: f64): void {
  lu.updateCost += (applied * lu.updateEntries) / (lu.updateEntries + lu.factorEntries + 1);
}

function divideByDiagonal(lu: Lu, vector: Vector): void {
  const inverse = lu.inverse;
  const value = vector.value;
  const index = vector.index;
  for (let entry = 0, count = vector.count; entry < count; entry++) {
    const position = index[entry];
    value[position] = times(value[position], inverse[position]);
  }
}

function completeWithLogicals(lu: Lu, basic: Integers, removed: Integers): void {
  const order = lu.order;
  for (let row = 0, position = 0, count = 0; order.count < order.size; row++) {
    if (order.slotOfRow[row] >= 0) continue;
    while (order.slotOfPosition[position] >= 0) position++;
    removed[count++] = basic[position];
    basic[position] = lu.matrix.columnCount - order.size + row;
    order.add(row, position);
  }
}

function assemble(lu: Lu, basic: Integers, nucleusStart: i32, nucleusEnd: i32): void {
  const matrix = lu.matrix;
  const columns = lu.nucleus.columns;
  lu.lower.columns.reset();
  lu.upper.columns.reset();
  for (let slot = 0; slot < lu.order.size; slot++) {
    const position = lu.order.positionOfSlot[slot];
    const variable = basic[position];
    if (slot >= nucleusStart && slot < nucleusEnd) {
      splitColumn(lu, slot, columns.index, columns.value, columns.start[position], columns.end[position]);
    } else {
      splitColumn(lu, slot, matrix.index, matrix.value, matrix.start[variable], matrix.start[variable + 1]);
    }
  }
}

/** Splits an eliminated column at its pivot into U and L, and divides both by the pivot. */
function splitColumn(lu: Lu, slot: i32, index: Integers, value: Reals, from: i32, to: i32): void {
  const slotOfRow = lu.order.slotOfRow;
  const lower = lu.lower.columns;
  const upper = lu.upper.columns;
  let pivot = real(1);
  lower.open(slot, to - from);
  upper.open(slot, to - from);
  for (let entry = from; entry < to; entry++) {
    const number = value[entry];
    const rowSlot = slotOfRow[index[entry]];
    if (rowSlot === slot) pivot = number;
    else if (high(number) !== 0) select(upper, lower, rowSlot < slot).push(slot, rowSlot, number);
  }
  const inverse = quotient(real(1), pivot);
  lu.inverse[lu.order.positionOfSlot[slot]] = inverse;
  lower.close(slot);
  upper.close(slot);
  lower.scale(slot, inverse);
  upper.scale(slot, inverse);
}
