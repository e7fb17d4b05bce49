/**
 * The part of a basis that the singletons leave, under Gaussian elimination. Each column keeps all its
 * entries: those in rows already pivoted come first, and the last `count` are still active. Once it is
 * the pivot column, the first kind are its column of U and the rest its column of L.
 */
import type { Kernels } from "../kernels/kernels.js";
import type { SparseMatrix } from "../linear-program.js";
import { QuadArray } from "../quad/quad-array.js";
import { CountLists } from "./count-lists.js";
import { Lines } from "./lines.js";
import type { PivotOrder } from "./pivot-order.js";

const ZERO = QuadArray.zeros(1);

export class Nucleus {
  readonly columns: Lines;
  /** Patterns only. A pivoted position stays listed, since finding it in a long row costs more. */
  readonly rows: Lines;
  readonly columnLists: CountLists;
  readonly rowLists: CountLists;
  /** Entries touched since `load`. */
  work = 0;
  activeEntries = 0;
  /** The largest active magnitude in each column, or -1 when not known. */
  private readonly largest: Float64Array;
  private readonly multipliers: QuadArray;
  private readonly multiplierRows: Int32Array;
  /** For each row, its place among the multipliers, or a spare place past them. */
  private readonly multiplierOfRow: Int32Array;
  private readonly places: Int32Array;

  constructor(
    private readonly kernels: Kernels,
    readonly order: PivotOrder,
  ) {
    const { size } = order;
    this.columns = new Lines(size, kernels.wide ? 2 : 1);
    this.rows = new Lines(size, 0);
    this.columnLists = new CountLists(size);
    this.rowLists = new CountLists(size);
    this.largest = new Float64Array(size);
    this.multipliers = QuadArray.zeros(size + 1);
    this.multiplierRows = new Int32Array(size);
    this.multiplierOfRow = new Int32Array(size).fill(size);
    this.places = new Int32Array(size + 1).fill(-1);
  }

  load(matrix: SparseMatrix, basic: Int32Array): void {
    const { columns, rows, columnLists, rowLists } = this;
    const { size, slotOfRow, slotOfPosition } = this.order;
    for (const part of [columns, rows, columnLists, rowLists]) part.clear();
    this.largest.fill(-1);
    this.work = this.activeEntries = 0;
    for (let position = 0; position < size; position++) {
      if (slotOfPosition[position] < 0) this.loadColumn(matrix, basic[position], position);
    }
    for (let row = 0; row < size; row++) {
      if (slotOfRow[row] >= 0) continue;
      rows.open(row, 2 * rowLists.count[row] + 4);
      rowLists.link(row);
    }
    for (let position = 0; position < size; position++) {
      for (let entry = this.firstActive(position); entry < columns.end[position]; entry++) {
        rows.index[rows.end[columns.index[entry]]++] = position;
      }
    }
  }

  private loadColumn({ start, index, value }: SparseMatrix, variable: number, position: number): void {
    const { columns } = this;
    const { slotOfRow } = this.order;
    const first = start[variable];
    const last = start[variable + 1];
    columns.open(position, last - first + 4);
    for (let entry = first; entry < last; entry++) {
      if (slotOfRow[index[entry]] >= 0) columns.push(position, index[entry], value, entry);
    }
    for (let entry = first; entry < last; entry++) {
      if (slotOfRow[index[entry]] >= 0) continue;
      columns.push(position, index[entry], value, entry);
      this.columnLists.count[position]++;
      this.rowLists.count[index[entry]]++;
      this.activeEntries++;
    }
    this.columnLists.link(position);
  }

  firstActive(position: number): number {
    return this.columns.end[position] - this.columnLists.count[position];
  }

  /** Where a column holds its active entry in `row`. */
  find(row: number, position: number): number {
    const { index } = this.columns;
    let entry = this.firstActive(position);
    while (index[entry] !== row) entry++;
    return entry;
  }

  largestIn(position: number): number {
    if (this.largest[position] < 0) {
      const { hi } = this.columns.value;
      let largest = 0;
      for (let entry = this.firstActive(position), last = this.columns.end[position]; entry < last; entry++) {
        const magnitude = Math.abs(hi[entry]);
        if (magnitude > largest) largest = magnitude;
      }
      this.largest[position] = largest;
    }
    return this.largest[position];
  }

  /** Pivots on an entry: subtracts multiples of its column from the other columns of its row. */
  eliminate(pivotRow: number, pivotPosition: number): void {
    const { rows, rowLists, multiplierRows, multiplierOfRow, order } = this;
    const count = this.takeMultipliers(pivotRow, pivotPosition);
    this.columnLists.unlink(pivotPosition);
    rowLists.unlink(pivotRow);
    order.add(pivotRow, pivotPosition);
    this.activeEntries -= this.columnLists.count[pivotPosition] + rowLists.count[pivotRow] - 1;
    for (let entry = rows.start[pivotRow], last = rows.end[pivotRow]; entry < last; entry++) {
      const position = rows.index[entry];
      if (order.slotOfPosition[position] < 0) this.updateColumn(position, pivotRow, count);
    }
    for (let multiplier = 0; multiplier < count; multiplier++) {
      multiplierOfRow[multiplierRows[multiplier]] = order.size;
      rowLists.link(multiplierRows[multiplier]);
    }
  }

  /** Divides the pivot column by the pivot, and unlinks the rows that will change. */
  private takeMultipliers(pivotRow: number, position: number): number {
    const { kernels, multipliers, rowLists } = this;
    const { index, value, end } = this.columns;
    const pivotPlace = this.order.size;
    let count = 0;
    for (let entry = this.firstActive(position); entry < end[position]; entry++) {
      const row = index[entry];
      const place = row === pivotRow ? pivotPlace : count;
      multipliers.hi[place] = value.hi[entry];
      multipliers.lo[place] = value.lo[entry];
      if (row === pivotRow) continue;
      rowLists.unlink(row);
      rowLists.count[row]--;
      if (value.hi[entry] === 0) {
        rowLists.link(row);
      } else {
        this.multiplierRows[count] = row;
        this.multiplierOfRow[row] = count++;
      }
    }
    kernels.invert(multipliers, pivotPlace, pivotPlace + 1);
    kernels.scaleRange(multipliers, 0, count, multipliers, pivotPlace);
    return count;
  }

  private updateColumn(position: number, pivotRow: number, count: number): void {
    const { columns, columnLists, places, multiplierOfRow } = this;
    columnLists.unlink(position);
    columns.reserve(position, count);
    const pivotEntry = this.firstActive(position);
    columns.swap(pivotEntry, this.find(pivotRow, position));
    columnLists.count[position]--;
    this.largest[position] = -1;
    this.work += columnLists.count[position] + count;
    if (count > 0 && columns.value.hi[pivotEntry] !== 0) {
      const { index } = columns;
      for (let multiplier = 0; multiplier < count; multiplier++) places[multiplier] = -1;
      for (let entry = pivotEntry + 1, last = columns.end[position]; entry < last; entry++) {
        places[multiplierOfRow[index[entry]]] = entry;
      }
      for (let multiplier = 0; multiplier < count; multiplier++) {
        if (places[multiplier] < 0)
          places[multiplier] = this.fillIn(this.multiplierRows[multiplier], position);
      }
      this.kernels.eliminate(columns.value, places, this.multipliers, count, pivotEntry);
    }
    columnLists.link(position);
  }

  /** Adds a zero entry, and returns its place. */
  private fillIn(row: number, position: number): number {
    const { columns, rows } = this;
    columns.push(position, row, ZERO, 0);
    this.columnLists.count[position]++;
    rows.reserve(row, 1);
    rows.index[rows.end[row]++] = position;
    this.rowLists.count[row]++;
    this.activeEntries++;
    return columns.end[position] - 1;
  }
}
