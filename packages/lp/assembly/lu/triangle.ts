import { Integers, newIntegers } from "../arrays";
import { Lines } from "./lines";

/** A unit triangular matrix by columns. A bit of `occupied` is set for each column to apply. */
@unmanaged
export class Triangle extends Lines {
  readonly occupied: Integers;

  constructor(
    private readonly slots: i32,
    capacity: i32,
    readonly upper: bool,
  ) {
    super(slots, capacity, true);
    this.occupied = newIntegers(slots >> 5);
  }

  reset(): void {
    this.clear();
    this.occupied.fillBytes(0, this.slots >> 5);
  }

  occupy(slot: i32): void {
    this.occupied[slot >> 5] |= 1 << slot;
  }

  vacate(slot: i32): void {
    this.occupied[slot >> 5] &= ~(1 << slot);
  }
}

/** Room left in each row for the entries that updates add. */
const SPARE_ENTRIES = 2;

/** A unit triangular factor, held by columns and by rows so that both of its solves skip zeros. */
@unmanaged
export class TriangularFactor {
  readonly columns: Triangle;
  readonly rows: Triangle;
  private readonly counts: Integers;

  constructor(slots: i32, capacity: i32, upper: bool) {
    this.columns = new Triangle(slots, capacity, upper);
    this.rows = new Triangle(slots, capacity, !upper);
    this.counts = newIntegers(slots);
  }

  /** Makes the rows from the first `size` columns. Returns the number of entries. */
  transpose(size: i32): i32 {
    const columns = this.columns;
    const rows = this.rows;
    const counts = this.counts;
    const index = columns.index;
    const value = columns.value;
    const total = size === 0 ? 0 : columns.end[size - 1];
    counts.fillBytes(0, size);
    for (let entry = 0; entry < total; entry++) counts[index[entry]] += 1;
    rows.reset();
    for (let slot = 0; slot < size; slot++) {
      if (counts[slot] === 0) continue;
      rows.open(slot, counts[slot] + SPARE_ENTRIES);
      rows.occupy(slot);
    }
    for (let slot = 0; slot < size; slot++) {
      if (columns.length(slot) === 0) continue;
      columns.occupy(slot);
      for (let entry = columns.start[slot], last = columns.end[slot]; entry < last; entry++) {
        rows.push(index[entry], slot, value[entry]);
      }
    }
    return total;
  }

  /** Enters a new column, already written to `columns`, into the rows. */
  enterColumn(slot: i32): void {
    mirror(this.columns, this.rows, slot);
  }

  /** Enters a new row, already written to `rows`, into the columns. */
  enterRow(slot: i32): void {
    mirror(this.rows, this.columns, slot);
  }

  /** Stops applying a slot's row and column. Entries in other lines that point at it stay. */
  retire(slot: i32): void {
    this.columns.vacate(slot);
    this.rows.vacate(slot);
  }
}

function mirror(source: Triangle, target: Triangle, slot: i32): void {
  source.occupy(slot);
  for (let entry = source.start[slot], last = source.end[slot]; entry < last; entry++) {
    const line = source.index[entry];
    target.reserve(line, 1);
    target.push(line, slot, source.value[entry]);
    target.occupy(line);
  }
}
