import type { UnitTriangle } from "../kernels/kernels.js";
import { Lines } from "./lines.js";

class Triangle extends Lines implements UnitTriangle {
  readonly occupied: Int32Array;

  constructor(
    slots: number,
    wide: boolean,
    readonly upper: boolean,
  ) {
    super(slots, wide ? 2 : 1);
    this.occupied = new Int32Array((slots + 31) >> 5);
  }

  override clear(): void {
    super.clear();
    this.occupied.fill(0);
  }

  occupy(slot: number): void {
    this.occupied[slot >> 5] |= 1 << slot;
  }

  vacate(slot: number): void {
    this.occupied[slot >> 5] &= ~(1 << slot);
  }
}

/** Room left in each row for the entries that updates add. */
const SPARE_ENTRIES = 2;

/** A unit triangular factor, held by columns and by rows so that both of its solves skip zeros. */
export class TriangularFactor {
  readonly columns: Triangle;
  readonly rows: Triangle;
  private readonly counts: Int32Array;

  constructor(slots: number, wide: boolean, upper: boolean) {
    this.columns = new Triangle(slots, wide, upper);
    this.rows = new Triangle(slots, wide, !upper);
    this.counts = new Int32Array(slots);
  }

  /** Makes the rows from the first `size` columns. Returns the number of entries. */
  transpose(size: number): number {
    const { columns, rows, counts } = this;
    const { start, end, index, value } = columns;
    const total = size === 0 ? 0 : end[size - 1];
    counts.fill(0);
    for (let entry = 0; entry < total; entry++) counts[index[entry]]++;
    rows.clear();
    for (let slot = 0; slot < size; slot++) {
      if (counts[slot] === 0) continue;
      rows.open(slot, counts[slot] + SPARE_ENTRIES);
      rows.occupy(slot);
    }
    for (let slot = 0; slot < size; slot++) {
      if (start[slot] === end[slot]) continue;
      columns.occupy(slot);
      for (let entry = start[slot]; entry < end[slot]; entry++) rows.push(index[entry], slot, value, entry);
    }
    return total;
  }

  /** Enters a new column, already written to `columns`, into the rows. */
  enterColumn(slot: number): void {
    mirror(this.columns, this.rows, slot);
  }

  /** Enters a new row, already written to `rows`, into the columns. */
  enterRow(slot: number): void {
    mirror(this.rows, this.columns, slot);
  }

  /** Stops applying a slot's row and column. Entries in other lines that point at it stay. */
  retire(slot: number): void {
    this.columns.vacate(slot);
    this.rows.vacate(slot);
  }
}

function mirror(source: Triangle, target: Triangle, slot: number): void {
  const { index, value } = source;
  source.occupy(slot);
  for (let entry = source.start[slot], last = source.end[slot]; entry < last; entry++) {
    const line = index[entry];
    target.reserve(line, 1);
    target.push(line, slot, value, entry);
    target.occupy(line);
  }
}
