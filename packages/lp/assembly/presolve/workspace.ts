import { Bytes, Doubles, Integers, newBytes, newIntegers } from "../arrays";
import { Matrix } from "../matrix";
import { gap, high, minusProduct, NEGLIGIBLE, Real, real } from "../numbers/precision";
import { Reals } from "../numbers/reals";
import { LinkedMatrix } from "./linked-matrix";

/** A basis on its way back to the original problem. Its duals only settle signs, so doubles will do. */
@unmanaged
export class RestoredBasis {
  constructor(
    readonly matrix: LinkedMatrix,
    readonly columnStatus: Bytes,
    readonly rowStatus: Bytes,
    readonly reducedCost: Doubles,
    readonly dual: Doubles,
    /** 1 for the duals of the objective, and 0 for the multipliers of a proof of infeasibility. */
    readonly costWeight: f64,
  ) {}

  /** `cost - a'y` over a column's entries as they were when it left, from its `first`. */
  priceOut(cost: f64, first: i32): f64 {
    const matrix = this.matrix;
    let reducedCost = cost * this.costWeight;
    for (let entry = first; entry >= 0; entry = matrix.columns.next[entry]) {
      reducedCost -= matrix.value.hi[entry] * this.dual[matrix.rows.line[entry]];
    }
    return reducedCost;
  }
}

/** Takes a basis back through one reduction. */
export abstract class UndoStep {
  earlier: UndoStep | null = null;

  abstract undo(basis: RestoredBasis): void;
}

/** The rows or the columns of the problem being reduced. */
@unmanaged
export class Side {
  /** A ring of the lines that wait to be looked at. */
  private readonly queue: Integers;
  private readonly queued: Bytes;
  private head: i32 = 0;
  waiting: i32 = 0;

  constructor(
    readonly count: i32,
    readonly lower: Reals,
    readonly upper: Reals,
    readonly removed: Bytes,
  ) {
    this.queue = newIntegers(count);
    this.queued = newBytes(count);
    for (let line = 0; line < count; line++) this.touch(line);
  }

  isFixed(line: i32): bool {
    return gap(this.upper[line], this.lower[line]) === 0;
  }

  /** Asks for a line to be looked at again. */
  touch(line: i32): void {
    if (this.queued[line] === 1) return;
    this.queued[line] = 1;
    this.queue[(this.head + this.waiting++) % this.count] = line;
  }

  takeTouched(): i32 {
    const line = this.queue[this.head];
    this.head = (this.head + 1) % this.count;
    this.waiting--;
    this.queued[line] = 0;
    return line;
  }

  remainingCount(): i32 {
    let count = this.count;
    for (let line = 0; line < this.count; line++) count -= this.removed[line];
    return count;
  }
}

export function newSide(count: i32, lower: Reals, upper: Reals, removed: Bytes): Side {
  return new Side(count, lower, upper, removed);
}

/** A minimisation under reduction, with the steps that take a basis of it back to the original. */
export class Workspace {
  readonly matrix: LinkedMatrix;
  lastStep: UndoStep | null = null;
  /** Scratch: by row or by column, 1 plus an entry of the line at hand, or 0. */
  readonly entryAt: Integers;

  constructor(
    matrix: Matrix,
    readonly cost: Reals,
    readonly rows: Side,
    readonly columns: Side,
  ) {
    this.matrix = new LinkedMatrix(matrix);
    this.entryAt = newIntegers(max(rows.count, columns.count));
  }

  record(step: UndoStep): void {
    step.earlier = this.lastStep;
    this.lastStep = step;
  }

  /** Takes `coefficient * value` out of a row's activity and its bounds. */
  shiftRow(row: i32, coefficient: Real, value: Real): void {
    if (high(value) === 0) return;
    this.rows.lower[row] = cleanDifference(this.rows.lower[row], coefficient, value);
    this.rows.upper[row] = cleanDifference(this.rows.upper[row], coefficient, value);
  }

  removeEntry(entry: i32): void {
    this.rows.touch(this.matrix.rows.line[entry]);
    this.columns.touch(this.matrix.columns.line[entry]);
    this.matrix.remove(entry);
  }

  /** The row comes back basic, unless a step recorded by the caller says otherwise. Returns its first entry. */
  removeRow(row: i32): i32 {
    const lists = this.matrix.rows;
    const first = lists.first[row];
    for (let entry = first; entry >= 0; entry = lists.next[entry]) this.removeEntry(entry);
    this.rows.removed[row] = 1;
    return first;
  }

  /** Moves the column at this value into the bounds of its rows. Returns its first entry. */
  removeColumn(column: i32, value: Real): i32 {
    const matrix = this.matrix;
    const first = matrix.columns.first[column];
    for (let entry = first; entry >= 0; entry = matrix.columns.next[entry]) {
      this.shiftRow(matrix.rows.line[entry], matrix.value[entry], value);
      this.removeEntry(entry);
    }
    this.columns.removed[column] = 1;
    return first;
  }
}

/** `a - b * c`, or zero if only rounding noise is left of it. A bound among them may be infinite. */
export function cleanDifference(a: Real, b: Real, c: Real): Real {
  const rounded = high(a) - high(b) * high(c);
  if (!isFinite<f64>(rounded)) return real(rounded);
  const result = minusProduct(a, b, c);
  return abs(high(result)) < 10 * NEGLIGIBLE * abs(high(a)) ? real(0) : result;
}
