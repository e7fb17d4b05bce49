import type { SparseMatrix } from "../linear-program.js";
import type { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";

/** The entries of each row, or of each column, in doubly linked lists. -1 ends a list. */
export class EntryLists {
  readonly first: Int32Array;
  readonly length: Int32Array;
  /** By entry: its line, and its neighbours there. */
  line: Int32Array;
  next: Int32Array;
  private previous: Int32Array;

  constructor(lines: number, capacity: number) {
    this.first = new Int32Array(lines).fill(-1);
    this.length = new Int32Array(lines);
    this.line = new Int32Array(capacity);
    this.next = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
  }

  link(entry: number, line: number): void {
    const head = this.first[line];
    this.line[entry] = line;
    this.next[entry] = head;
    this.previous[entry] = -1;
    if (head >= 0) this.previous[head] = entry;
    this.first[line] = entry;
    this.length[line]++;
  }

  /** The entry keeps its `next`, so a walk along the list may remove as it goes. */
  unlink(entry: number): void {
    const before = this.previous[entry];
    const after = this.next[entry];
    if (before >= 0) this.next[before] = after;
    else this.first[this.line[entry]] = after;
    if (after >= 0) this.previous[after] = before;
    this.length[this.line[entry]]--;
  }

  entriesOf(line: number): number[] {
    const entries: number[] = [];
    for (let entry = this.first[line]; entry >= 0; entry = this.next[entry]) entries.push(entry);
    return entries;
  }

  grow(capacity: number): void {
    const grown = (old: Int32Array): Int32Array => {
      const array = new Int32Array(capacity);
      array.set(old);
      return array;
    };
    this.line = grown(this.line);
    this.next = grown(this.next);
    this.previous = grown(this.previous);
  }
}

/** A matrix whose entries come and go. A removed entry keeps its row, column and value, for postsolve. */
export class LinkedMatrix {
  readonly rows: EntryLists;
  readonly columns: EntryLists;
  value: QuadArray;
  /** For each entry, the sum of the magnitudes of the terms subtracted from it. */
  subtracted: Float64Array;
  private count: number;

  constructor({ rowCount, columnCount, start, index, value }: SparseMatrix) {
    this.count = start[columnCount];
    const capacity = 2 * this.count + 16;
    this.rows = new EntryLists(rowCount, capacity);
    this.columns = new EntryLists(columnCount, capacity);
    this.value = new QuadArray(resized(value.hi, capacity), resized(value.lo, capacity));
    this.subtracted = new Float64Array(capacity);
    for (let column = columnCount - 1; column >= 0; column--) {
      for (let entry = start[column + 1] - 1; entry >= start[column]; entry--) {
        if (value.hi[entry] === 0) continue;
        this.rows.link(entry, index[entry]);
        this.columns.link(entry, column);
      }
    }
  }

  add(row: number, column: number, value: Quad): void {
    if (this.count === this.value.length) {
      this.value = new QuadArray(
        resized(this.value.hi, 2 * this.count),
        resized(this.value.lo, 2 * this.count),
      );
      this.subtracted = resized(this.subtracted, 2 * this.count);
      this.rows.grow(2 * this.count);
      this.columns.grow(2 * this.count);
    }
    this.value.set(this.count, value);
    this.rows.link(this.count, row);
    this.columns.link(this.count++, column);
  }

  remove(entry: number): void {
    this.rows.unlink(entry);
    this.columns.unlink(entry);
  }
}

function resized(values: Float64Array, capacity: number): Float64Array {
  const array = new Float64Array(capacity);
  array.set(values);
  return array;
}
