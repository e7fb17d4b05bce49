/**
 * The first phase of the factorisation: columns, then rows, with one entry left are pivots that change
 * no other entry. In a simplex basis they are most of the matrix (Suhl and Suhl 1990).
 */
import { Integers, newIntegers } from "../arrays";
import { Matrix } from "../matrix";
import { Lines } from "./lines";
import { PivotOrder } from "./pivot-order";

@unmanaged
export class SingletonPass {
  private readonly rows: Lines;
  private readonly rowCounts: Integers;
  private readonly columnCounts: Integers;
  /** The exclusive or of the indices left in a line: when one is left, that index. */
  private readonly rowRemnants: Integers;
  private readonly columnRemnants: Integers;
  private readonly queue: Integers;

  constructor(
    private readonly matrix: Matrix,
    private readonly order: PivotOrder,
  ) {
    this.rows = new Lines(order.size, matrix.capacity, false);
    this.rowCounts = newIntegers(order.size);
    this.columnCounts = newIntegers(order.size);
    this.rowRemnants = newIntegers(order.size);
    this.columnRemnants = newIntegers(order.size);
    this.queue = newIntegers(order.size);
  }

  run(basic: Integers): void {
    this.takeUnitColumns(basic);
    this.countEntries(basic);
    this.listRows(basic);
    this.takeColumnSingletons();
    this.takeRowSingletons(basic);
  }

  private takeUnitColumns(basic: Integers): void {
    const order = this.order;
    const start = this.matrix.start;
    const index = this.matrix.index;
    for (let position = 0; position < order.size; position++) {
      const first = start[basic[position]];
      if (start[basic[position] + 1] === first + 1 && order.slotOfRow[index[first]] < 0) {
        order.add(index[first], position);
      }
    }
  }

  private countEntries(basic: Integers): void {
    const order = this.order;
    const slotOfRow = order.slotOfRow;
    const rowCounts = this.rowCounts;
    const start = this.matrix.start;
    const index = this.matrix.index;
    rowCounts.fillBytes(0, order.size);
    this.columnCounts.fillBytes(0, order.size);
    for (let position = 0; position < order.size; position++) {
      if (order.slotOfPosition[position] >= 0) continue;
      let count = 0;
      let remnant = 0;
      for (let entry = start[basic[position]], last = start[basic[position] + 1]; entry < last; entry++) {
        const row = index[entry];
        const active = <i32>(slotOfRow[row] < 0);
        rowCounts[row] += active;
        count += active;
        remnant ^= row * active;
      }
      this.columnCounts[position] = count;
      this.columnRemnants[position] = remnant;
    }
  }

  private listRows(basic: Integers): void {
    const order = this.order;
    const rows = this.rows;
    const start = this.matrix.start;
    const index = this.matrix.index;
    rows.clear();
    this.rowRemnants.fillBytes(0, order.size);
    for (let row = 0; row < order.size; row++) rows.open(row, this.rowCounts[row]);
    for (let position = 0; position < order.size; position++) {
      if (order.slotOfPosition[position] >= 0) continue;
      for (let entry = start[basic[position]], last = start[basic[position] + 1]; entry < last; entry++) {
        const row = index[entry];
        if (order.slotOfRow[row] >= 0) continue;
        rows.pushIndex(row, position);
        this.rowRemnants[row] ^= position;
      }
    }
  }

  private takeColumnSingletons(): void {
    const counts = this.columnCounts;
    const rows = this.rows;
    let queued = this.queueSingletons(counts);
    for (let next = 0; next < queued; next++) {
      const position = this.queue[next];
      if (counts[position] !== 1) continue;
      const row = this.columnRemnants[position];
      this.order.add(row, position);
      this.rowCounts[row] = 0;
      for (let entry = rows.start[row], last = rows.end[row]; entry < last; entry++) {
        const other = rows.index[entry];
        this.columnRemnants[other] ^= row;
        counts[other] -= 1;
        if (counts[other] === 1) this.queue[queued++] = other;
      }
    }
  }

  private takeRowSingletons(basic: Integers): void {
    const counts = this.rowCounts;
    const start = this.matrix.start;
    let queued = this.queueSingletons(counts);
    for (let next = 0; next < queued; next++) {
      const row = this.queue[next];
      if (counts[row] !== 1) continue;
      const position = this.rowRemnants[row];
      this.order.add(row, position);
      for (let entry = start[basic[position]], last = start[basic[position] + 1]; entry < last; entry++) {
        const other = this.matrix.index[entry];
        this.rowRemnants[other] ^= position;
        counts[other] -= 1;
        if (counts[other] === 1) this.queue[queued++] = other;
      }
    }
  }

  private queueSingletons(counts: Integers): i32 {
    let queued = 0;
    for (let line = 0; line < this.order.size; line++) if (counts[line] === 1) this.queue[queued++] = line;
    return queued;
  }
}
