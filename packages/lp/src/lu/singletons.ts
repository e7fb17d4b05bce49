/**
 * The first phase of the factorisation: columns, then rows, with one entry left are pivots that change
 * no other entry. In a simplex basis they are most of the matrix (Suhl and Suhl 1990).
 */
import type { SparseMatrix } from "../linear-program.js";
import { Lines } from "./lines.js";
import type { PivotOrder } from "./pivot-order.js";

export class SingletonPass {
  private readonly rows: Lines;
  private readonly rowCounts: Int32Array;
  private readonly columnCounts: Int32Array;
  /** The exclusive or of the indices left in a line: when one is left, that index. */
  private readonly rowRemnants: Int32Array;
  private readonly columnRemnants: Int32Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly order: PivotOrder,
  ) {
    const { size } = order;
    this.rows = new Lines(size, 0);
    this.rowCounts = new Int32Array(size);
    this.columnCounts = new Int32Array(size);
    this.rowRemnants = new Int32Array(size);
    this.columnRemnants = new Int32Array(size);
    this.queue = new Int32Array(size);
  }

  run(basic: Int32Array): void {
    this.takeUnitColumns(basic);
    this.countEntries(basic);
    this.listRows(basic);
    this.takeColumnSingletons();
    this.takeRowSingletons(basic);
  }

  private takeUnitColumns(basic: Int32Array): void {
    const { order } = this;
    const { start, index } = this.matrix;
    for (let position = 0; position < order.size; position++) {
      const first = start[basic[position]];
      if (start[basic[position] + 1] === first + 1 && order.slotOfRow[index[first]] < 0) {
        order.add(index[first], position);
      }
    }
  }

  private countEntries(basic: Int32Array): void {
    const { rowCounts, columnCounts, columnRemnants } = this;
    const { size, slotOfRow, slotOfPosition } = this.order;
    const { start, index } = this.matrix;
    rowCounts.fill(0);
    columnCounts.fill(0);
    for (let position = 0; position < size; position++) {
      if (slotOfPosition[position] >= 0) continue;
      let count = 0;
      let remnant = 0;
      for (let entry = start[basic[position]], last = start[basic[position] + 1]; entry < last; entry++) {
        const row = index[entry];
        if (slotOfRow[row] >= 0) continue;
        rowCounts[row]++;
        count++;
        remnant ^= row;
      }
      columnCounts[position] = count;
      columnRemnants[position] = remnant;
    }
  }

  private listRows(basic: Int32Array): void {
    const { rows, rowCounts, rowRemnants } = this;
    const { size, slotOfRow, slotOfPosition } = this.order;
    const { start, index } = this.matrix;
    rows.clear();
    rowRemnants.fill(0);
    for (let row = 0; row < size; row++) rows.open(row, rowCounts[row]);
    const { end, index: positions } = rows;
    for (let position = 0; position < size; position++) {
      if (slotOfPosition[position] >= 0) continue;
      for (let entry = start[basic[position]], last = start[basic[position] + 1]; entry < last; entry++) {
        const row = index[entry];
        if (slotOfRow[row] >= 0) continue;
        positions[end[row]++] = position;
        rowRemnants[row] ^= position;
      }
    }
  }

  private takeColumnSingletons(): void {
    const { order, queue, columnCounts, columnRemnants } = this;
    const { start, end, index } = this.rows;
    let queued = this.queueSingletons(columnCounts);
    for (let next = 0; next < queued; next++) {
      const position = queue[next];
      if (columnCounts[position] !== 1) continue;
      const row = columnRemnants[position];
      order.add(row, position);
      this.rowCounts[row] = 0;
      for (let entry = start[row], last = end[row]; entry < last; entry++) {
        const other = index[entry];
        columnRemnants[other] ^= row;
        if (--columnCounts[other] === 1) queue[queued++] = other;
      }
    }
  }

  private takeRowSingletons(basic: Int32Array): void {
    const { order, queue, rowCounts, rowRemnants } = this;
    const { start, index } = this.matrix;
    let queued = this.queueSingletons(rowCounts);
    for (let next = 0; next < queued; next++) {
      const row = queue[next];
      if (rowCounts[row] !== 1) continue;
      const position = rowRemnants[row];
      order.add(row, position);
      for (let entry = start[basic[position]], last = start[basic[position] + 1]; entry < last; entry++) {
        const other = index[entry];
        rowRemnants[other] ^= position;
        if (--rowCounts[other] === 1) queue[queued++] = other;
      }
    }
  }

  private queueSingletons(counts: Int32Array): number {
    let queued = 0;
    for (let line = 0; line < counts.length; line++) if (counts[line] === 1) this.queue[queued++] = line;
    return queued;
  }
}
