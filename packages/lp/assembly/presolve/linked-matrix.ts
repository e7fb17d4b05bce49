import { Doubles, Integers, List, newDoubles, newIntegers, newList } from "../arrays";
import { Matrix } from "../matrix";
import { Real } from "../numbers/precision";
import { newReals, Reals } from "../numbers/reals";

/** The entries of each row, or of each column, in doubly linked lists. -1 ends a list. */
@unmanaged
export class EntryLists {
  readonly first: Integers;
  readonly length: Integers;
  /** By entry: its line, and its neighbours there. */
  line: Integers;
  next: Integers;
  private previous: Integers;

  constructor(lines: i32, capacity: i32) {
    this.first = newIntegers(lines);
    this.length = newIntegers(lines);
    this.line = newIntegers(capacity);
    this.next = newIntegers(capacity);
    this.previous = newIntegers(capacity);
    this.first.fillBytes(255, lines);
  }

  link(entry: i32, line: i32): void {
    const head = this.first[line];
    this.line[entry] = line;
    this.next[entry] = head;
    this.previous[entry] = -1;
    if (head >= 0) this.previous[head] = entry;
    this.first[line] = entry;
    this.length[line] += 1;
  }

  /** The entry keeps its `next`, so a line that is emptied from its head can still be walked from there. */
  unlink(entry: i32): void {
    const before = this.previous[entry];
    const after = this.next[entry];
    if (before >= 0) this.next[before] = after;
    else this.first[this.line[entry]] = after;
    if (after >= 0) this.previous[after] = before;
    this.length[this.line[entry]] -= 1;
  }

  grow(count: i32): void {
    this.line = doubled(this.line, count);
    this.next = doubled(this.next, count);
    this.previous = doubled(this.previous, count);
  }
}

/** A matrix whose entries come and go. A removed entry keeps its row, column and value, for postsolve. */
@unmanaged
export class LinkedMatrix {
  readonly rows: EntryLists;
  readonly columns: EntryLists;
  value: Reals;
  /** For each entry, the sum of the magnitudes of the terms subtracted from it. */
  subtracted: Doubles;
  private count: i32 = 0;
  private capacity: i32;

  constructor(source: Matrix) {
    const capacity = 3 * source.entryCount + 16;
    this.capacity = capacity;
    this.rows = new EntryLists(source.rowCount, capacity);
    this.columns = new EntryLists(source.columnCount, capacity);
    this.value = newReals(capacity);
    this.subtracted = newDoubles(capacity);
    for (let column = source.columnCount - 1; column >= 0; column--) {
      for (let entry = source.start[column + 1] - 1; entry >= source.start[column]; entry--) {
        if (source.value.hi[entry] !== 0) this.add(source.index[entry], column, source.value[entry]);
      }
    }
  }

  add(row: i32, column: i32, value: Real): void {
    if (this.count === this.capacity) this.grow();
    this.value[this.count] = value;
    this.rows.link(this.count, row);
    this.columns.link(this.count++, column);
  }

  remove(entry: i32): void {
    this.rows.unlink(entry);
    this.columns.unlink(entry);
  }

  private grow(): void {
    const value = this.value;
    this.capacity = 2 * this.count;
    this.value = newReals(this.capacity);
    this.value.copyFrom(value, this.count);
    this.subtracted = doubled(this.subtracted, this.count);
    this.rows.grow(this.count);
    this.columns.grow(this.count);
  }
}

function doubled<T>(list: List<T>, count: i32): List<T> {
  const larger = newList<T>(2 * count);
  larger.copyFrom(list, count);
  return larger;
}
