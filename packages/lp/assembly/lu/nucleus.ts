/**
 * The part of a basis that the singletons leave, under Gaussian elimination. Each column keeps all its
 * entries: those in rows already pivoted come first, and the last `count` are still active. Once it is
 * the pivot column, the first kind are its column of U and the rest its column of L.
 */
import { Doubles, Integers, larger, newDoubles, newIntegers } from "../arrays";
import { Matrix } from "../matrix";
import { high, minusProduct, NEGLIGIBLE, quotient, real } from "../numbers/precision";
import { newReals, Reals } from "../numbers/reals";
import { CountLists } from "./count-lists";
import { Lines } from "./lines";
import { PivotOrder } from "./pivot-order";

@unmanaged
export class Nucleus {
  readonly columns: Lines;
  /** Patterns only. A pivoted position stays listed, since finding it in a long row costs more. */
  readonly rows: Lines;
  readonly columnLists: CountLists;
  readonly rowLists: CountLists;
  /** Entries touched since `load`. */
  work: f64 = 0;
  activeEntries: i32 = 0;
  /** The largest active magnitude in each column, or 0 when not known. */
  private readonly largest: Doubles;
  private readonly multipliers: Reals;
  private readonly multiplierRows: Integers;
  /** For each row, 1 plus its place among the multipliers, or 0. */
  private readonly rankOfRow: Integers;
  /** For each such rank, where the column at hand has its entry, or 0. */
  private readonly entryOfRank: Integers;

  constructor(
    readonly order: PivotOrder,
    capacity: i32,
  ) {
    const size = order.size;
    this.columns = new Lines(size, capacity, true);
    this.rows = new Lines(size, capacity, false);
    this.columnLists = new CountLists(size);
    this.rowLists = new CountLists(size);
    this.largest = newDoubles(size);
    this.multipliers = newReals(size);
    this.multiplierRows = newIntegers(size);
    this.rankOfRow = newIntegers(size);
    this.entryOfRank = newIntegers(size + 1);
  }

  load(matrix: Matrix, basic: Integers): void {
    const order = this.order;
    const columns = this.columns;
    const rows = this.rows;
    columns.clear();
    rows.clear();
    this.columnLists.clear();
    this.rowLists.clear();
    this.largest.fillBytes(0, order.size);
    this.work = 0;
    this.activeEntries = 0;
    for (let position = 0; position < order.size; position++) {
      if (order.slotOfPosition[position] < 0) this.loadColumn(matrix, basic[position], position);
    }
    for (let row = 0; row < order.size; row++) {
      if (order.slotOfRow[row] >= 0) continue;
      rows.open(row, 2 * this.rowLists.count[row] + 4);
      this.rowLists.link(row);
    }
    for (let position = 0; position < order.size; position++) {
      for (let entry = this.firstActive(position), last = columns.end[position]; entry < last; entry++) {
        rows.pushIndex(columns.index[entry], position);
      }
    }
  }

  private loadColumn(matrix: Matrix, variable: i32, position: i32): void {
    const columns = this.columns;
    const slotOfRow = this.order.slotOfRow;
    const rowCounts = this.rowLists.count;
    const first = matrix.start[variable];
    const last = matrix.start[variable + 1];
    columns.open(position, last - first + 4);
    let front = columns.start[position];
    const end = front + last - first;
    let back = end;
    for (let entry = first; entry < last; entry++) {
      const row = matrix.index[entry];
      const active = <i32>(slotOfRow[row] < 0);
      back -= active;
      const place = select(back, front, active);
      front += 1 - active;
      columns.index[place] = row;
      columns.value[place] = matrix.value[entry];
      rowCounts[row] += active;
    }
    columns.end[position] = end;
    this.columnLists.count[position] = end - back;
    this.activeEntries += end - back;
    this.columnLists.link(position);
  }

  firstActive(position: i32): i32 {
    return this.columns.end[position] - this.columnLists.count[position];
  }

  /** Where a column holds its active entry in `row`. */
  find(row: i32, position: i32): i32 {
    const index = this.columns.index;
    let entry = this.firstActive(position);
    while (index[entry] !== row) entry++;
    return entry;
  }

  largestIn(position: i32): f64 {
    if (this.largest[position] === 0) {
      const hi = this.columns.value.hi;
      let largest = 0.0;
      for (let entry = this.firstActive(position), last = this.columns.end[position]; entry < last; entry++) {
        largest = larger(largest, abs(hi[entry]));
      }
      this.largest[position] = largest;
    }
    return this.largest[position];
  }

  /** Pivots on an entry: subtracts multiples of its column from the other columns of its row. */
  eliminate(pivotRow: i32, pivotPosition: i32): void {
    const rows = this.rows;
    const count = this.takeMultipliers(pivotRow, pivotPosition);
    this.columnLists.unlink(pivotPosition);
    this.rowLists.unlink(pivotRow);
    this.order.add(pivotRow, pivotPosition);
    this.activeEntries -= this.columnLists.count[pivotPosition] + this.rowLists.count[pivotRow] - 1;
    for (let entry = rows.start[pivotRow], last = rows.end[pivotRow]; entry < last; entry++) {
      const position = rows.index[entry];
      if (this.order.slotOfPosition[position] < 0) this.updateColumn(position, pivotRow, count);
    }
    for (let multiplier = 0; multiplier < count; multiplier++) {
      this.rankOfRow[this.multiplierRows[multiplier]] = 0;
      this.rowLists.link(this.multiplierRows[multiplier]);
    }
  }

  /** Divides the pivot column by the pivot, and unlinks the rows that will change. */
  private takeMultipliers(pivotRow: i32, position: i32): i32 {
    const columns = this.columns;
    const rowLists = this.rowLists;
    let pivot = real(1);
    let count = 0;
    for (let entry = this.firstActive(position), last = columns.end[position]; entry < last; entry++) {
      const row = columns.index[entry];
      const value = columns.value[entry];
      if (row === pivotRow) {
        pivot = value;
        continue;
      }
      rowLists.unlink(row);
      rowLists.count[row] -= 1;
      if (high(value) === 0) {
        rowLists.link(row);
      } else {
        this.multipliers[count] = value;
        this.multiplierRows[count] = row;
        this.rankOfRow[row] = ++count;
      }
    }
    this.multipliers.scale(0, count, quotient(real(1), pivot));
    return count;
  }

  private updateColumn(position: i32, pivotRow: i32, count: i32): void {
    const columns = this.columns;
    const columnLists = this.columnLists;
    columnLists.unlink(position);
    columns.reserve(position, count);
    const pivotEntry = this.firstActive(position);
    columns.swap(pivotEntry, this.find(pivotRow, position));
    columnLists.count[position] -= 1;
    this.largest[position] = 0;
    this.work += columnLists.count[position] + count;
    if (count > 0 && columns.value.hi[pivotEntry] !== 0)
      this.subtractMultipliers(position, pivotEntry, count);
    columnLists.link(position);
  }

  /** What cancels to rounding noise becomes zero. */
  private subtractMultipliers(position: i32, pivotEntry: i32, count: i32): void {
    const index = this.columns.index;
    const value = this.columns.value;
    const multipliers = this.multipliers;
    const rankOfRow = this.rankOfRow;
    const entryOfRank = this.entryOfRank;
    const factor = value[pivotEntry];
    for (let entry = pivotEntry + 1, last = this.columns.end[position]; entry < last; entry++) {
      entryOfRank[rankOfRow[index[entry]]] = entry;
    }
    for (let multiplier = 0; multiplier < count; multiplier++) {
      let entry = entryOfRank[multiplier + 1];
      entryOfRank[multiplier + 1] = 0;
      if (entry === 0) entry = this.fillIn(this.multiplierRows[multiplier], position);
      const before = value[entry];
      const after = minusProduct(before, factor, multipliers[multiplier]);
      value[entry] = after;
      if (abs(high(after)) <= NEGLIGIBLE * abs(high(before))) value[entry] = real(0);
    }
  }

  /** Adds a zero entry, and returns its place. */
  private fillIn(row: i32, position: i32): i32 {
    this.columns.push(position, row, real(0));
    this.columnLists.count[position] += 1;
    this.rows.reserve(row, 1);
    this.rows.pushIndex(row, position);
    this.rowLists.count[row] += 1;
    this.activeEntries++;
    return this.columns.end[position] - 1;
  }
}
