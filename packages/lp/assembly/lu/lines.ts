import { Integers, newIntegers, swap } from "../arrays";
import { Real } from "../numbers/precision";
import { newReals, Reals } from "../numbers/reals";

/** Sparse rows or columns that can grow: a full line moves to the end of the pool. */
@unmanaged
export class Lines {
  readonly start: Integers;
  readonly end: Integers;
  private readonly limit: Integers;
  index: Integers;
  value: Reals;
  private used: i32 = 0;

  /** Lines without values are a pattern. Room costs nothing until it is written, and growing copies the pool. */
  constructor(
    private readonly count: i32,
    private capacity: i32,
    private readonly hasValues: bool,
  ) {
    this.start = newIntegers(count);
    this.end = newIntegers(count);
    this.limit = newIntegers(count);
    this.index = newIntegers(capacity);
    this.value = newReals(hasValues ? capacity : 0);
  }

  clear(): void {
    this.used = 0;
    this.start.fillBytes(0, this.count);
    this.end.fillBytes(0, this.count);
    this.limit.fillBytes(0, this.count);
  }

  length(line: i32): i32 {
    return this.end[line] - this.start[line];
  }

  /** Begins an empty line. This may replace `index` and `value`, as may `reserve`. */
  open(line: i32, room: i32): void {
    if (this.used + room > this.capacity) this.growPool(2 * (this.used + room));
    this.start[line] = this.used;
    this.end[line] = this.used;
    this.used += room;
    this.limit[line] = this.used;
  }

  /** Like `open`, but reuses the line's room if it lies at the end of the pool. */
  reopen(line: i32, room: i32): void {
    if (this.limit[line] === this.used) this.used = this.start[line];
    this.open(line, room);
  }

  /** Gives back the spare room of the line opened last. */
  close(line: i32): void {
    this.used = this.end[line];
    this.limit[line] = this.used;
  }

  /** Makes room for `extra` more entries in a line. */
  reserve(line: i32, extra: i32): void {
    if (this.end[line] + extra > this.limit[line]) this.relocate(line, extra);
  }

  /** Adds an entry to a line that has room for it. */
  push(line: i32, index: i32, value: Real): void {
    this.value[this.end[line]] = value;
    this.pushIndex(line, index);
  }

  pushIndex(line: i32, index: i32): void {
    const entry = this.end[line];
    this.index[entry] = index;
    this.end[line] = entry + 1;
  }

  swap(first: i32, second: i32): void {
    swap(this.index, first, second);
    this.value.swap(first, second);
  }

  scale(line: i32, factor: Real): void {
    this.value.scale(this.start[line], this.end[line], factor);
  }

  private relocate(line: i32, extra: i32): void {
    const from = this.start[line];
    const length = this.length(line);
    this.open(line, length + extra + (length >> 1) + 4);
    const to = this.start[line];
    const index = this.index;
    const value = this.value;
    for (let entry = 0; entry < length; entry++) index[to + entry] = index[from + entry];
    if (this.hasValues) for (let entry = 0; entry < length; entry++) value[to + entry] = value[from + entry];
    this.end[line] = to + length;
  }

  private growPool(capacity: i32): void {
    const index = this.index;
    const value = this.value;
    this.capacity = capacity;
    this.index = newIntegers(capacity);
    this.index.copyFrom(index, this.used);
    if (!this.hasValues) return;
    this.value = newReals(capacity);
    this.value.copyFrom(value, this.used);
  }
}
