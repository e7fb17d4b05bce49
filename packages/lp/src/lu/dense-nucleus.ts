/** Once the nucleus has filled in, its lists only cost time: the rest is dense LU with partial pivoting. */
import type { Kernels } from "../kernels/kernels.js";
import { QuadArray } from "../quad/quad-array.js";
import type { Nucleus } from "./nucleus.js";

const SMALLEST_SIZE = 16;
const DENSE_SHARE = 0.4;
/** A pivot must keep this many times the arithmetic's negligible share of its column's first magnitude. */
const PIVOT_OVER_NOISE = 10;

export class DenseNucleus {
  /** By columns. */
  private block = QuadArray.zeros(0);
  private readonly scratch = QuadArray.zeros(1);
  private rows: number[] = [];
  private positions: number[] = [];

  constructor(
    private readonly kernels: Kernels,
    private readonly nucleus: Nucleus,
  ) {}

  get isDue(): boolean {
    const size = this.nucleus.order.size - this.nucleus.order.count;
    return size >= SMALLEST_SIZE && this.nucleus.activeEntries > DENSE_SHARE * size * size;
  }

  /** Pivots on every column that has a pivot, and leaves the nucleus as sparse elimination would. */
  eliminate(): void {
    const { nucleus } = this;
    this.gather();
    const { rows, positions } = this;
    const size = rows.length;
    let step = 0;
    for (let column = 0; column < size; column++) {
      const pivot = this.largestRow(column, step);
      const noise = PIVOT_OVER_NOISE * this.kernels.negligible * nucleus.largestIn(positions[column]);
      if (!(Math.abs(this.block.hi[column * size + pivot]) > Math.max(noise, this.kernels.negligible)))
        continue;
      this.swapRows(step, pivot, column);
      this.scatter(column);
      nucleus.order.add(rows[step], positions[column]);
      this.updateColumns(column, step++);
    }
    nucleus.work += size ** 3 / 12;
  }

  private gather(): void {
    const { columns, columnLists, order } = this.nucleus;
    const unpivoted = (slots: Int32Array): number[] => [...slots.keys()].filter((line) => slots[line] < 0);
    this.rows = unpivoted(order.slotOfRow);
    this.positions = unpivoted(order.slotOfPosition).sort(
      (a, b) => columnLists.count[a] - columnLists.count[b],
    );
    const size = this.rows.length;
    if (this.block.length < size * size) this.block = QuadArray.zeros(Math.ceil(1.5 * size * size));
    const { hi, lo } = this.block;
    hi.fill(0, 0, size * size);
    if (this.kernels.wide) lo.fill(0, 0, size * size);
    const placeOfRow = new Int32Array(order.size);
    for (let place = 0; place < size; place++) placeOfRow[this.rows[place]] = place;
    for (let column = 0; column < size; column++) {
      const position = this.positions[column];
      for (let entry = this.nucleus.firstActive(position); entry < columns.end[position]; entry++) {
        const at = column * size + placeOfRow[columns.index[entry]];
        hi[at] = columns.value.hi[entry];
        if (this.kernels.wide) lo[at] = columns.value.lo[entry];
      }
    }
  }

  private largestRow(column: number, step: number): number {
    const { hi } = this.block;
    const size = this.rows.length;
    let best = step;
    for (let row = step + 1; row < size; row++) {
      if (Math.abs(hi[column * size + row]) > Math.abs(hi[column * size + best])) best = row;
    }
    return best;
  }

  private swapRows(first: number, second: number, fromColumn: number): void {
    const { rows } = this;
    const size = rows.length;
    if (first === second) return;
    [rows[first], rows[second]] = [rows[second], rows[first]];
    for (const part of this.kernels.wide ? [this.block.hi, this.block.lo] : [this.block.hi]) {
      for (let top = fromColumn * size; top < size * size; top += size) {
        const value = part[top + first];
        part[top + first] = part[top + second];
        part[top + second] = value;
      }
    }
  }

  /** Writes a finished column over its active entries in the nucleus. */
  private scatter(column: number): void {
    const { columns } = this.nucleus;
    const size = this.rows.length;
    const position = this.positions[column];
    columns.end[position] = this.nucleus.firstActive(position);
    columns.reserve(position, size);
    for (let row = 0; row < size; row++)
      columns.push(position, this.rows[row], this.block, column * size + row);
  }

  private updateColumns(pivotColumn: number, step: number): void {
    const { kernels, block, scratch } = this;
    const size = this.rows.length;
    const multipliers = pivotColumn * size + step + 1;
    const count = size - step - 1;
    scratch.set(0, block.get(multipliers - 1));
    kernels.invert(scratch, 0, 1);
    kernels.scaleRange(block, multipliers, multipliers + count, scratch, 0);
    for (let at = multipliers - 1 + size; at < size * size; at += size) {
      if (block.hi[at] !== 0) kernels.eliminateDense(block, at, multipliers, count);
    }
  }
}
