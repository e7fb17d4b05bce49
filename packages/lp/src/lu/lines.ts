import type { PackedLines } from "../kernels/kernels.js";
import { QuadArray } from "../quad/quad-array.js";

/** Sparse rows or columns that can grow: a full line moves to the end of the pool. */
export class Lines implements PackedLines {
  readonly start: Int32Array;
  readonly end: Int32Array;
  private readonly limit: Int32Array;
  index = new Int32Array(1024);
  value: QuadArray;
  private used = 0;

  /** `parts` is the number of doubles in a value: 0 for a pattern, 1 in Double, 2 in Quad. */
  constructor(
    count: number,
    private readonly parts: number,
  ) {
    this.start = new Int32Array(count);
    this.end = new Int32Array(count);
    this.limit = new Int32Array(count);
    this.value = QuadArray.zeros(parts === 0 ? 0 : this.index.length);
  }

  clear(): void {
    this.used = 0;
    this.start.fill(0);
    this.end.fill(0);
    this.limit.fill(0);
  }

  length(line: number): number {
    return this.end[line] - this.start[line];
  }

  /** Begins an empty line. This may replace `index` and `value`, as may `reserve`. */
  open(line: number, capacity: number): void {
    if (this.used + capacity > this.index.length) this.growPool(2 * (this.used + capacity));
    this.start[line] = this.end[line] = this.used;
    this.used += capacity;
    this.limit[line] = this.used;
  }

  /** Like `open`, but reuses the line's room if it lies at the end of the pool. */
  reopen(line: number, capacity: number): void {
    if (this.limit[line] === this.used) this.used = this.start[line];
    this.open(line, capacity);
  }

  /** Gives back the spare room of the line opened last. */
  close(line: number): void {
    this.used = this.limit[line] = this.end[line];
  }

  /** Makes room for `extra` more entries in a line. */
  reserve(line: number, extra: number): void {
    if (this.end[line] + extra > this.limit[line]) this.relocate(line, extra);
  }

  /** Adds an entry with the value `source[at]` to a line that has room for it. */
  push(line: number, index: number, source: QuadArray, at: number): void {
    const entry = this.end[line]++;
    this.index[entry] = index;
    this.value.hi[entry] = source.hi[at];
    if (this.parts === 2) this.value.lo[entry] = source.lo[at];
  }

  swap(first: number, second: number): void {
    swapEntries(this.index, this.value, first, second, this.parts === 2);
  }

  private relocate(line: number, extra: number): void {
    const from = this.start[line];
    const length = this.length(line);
    this.open(line, length + extra + (length >> 1) + 4);
    const to = this.start[line];
    const { index, parts } = this;
    const { hi, lo } = this.value;
    for (let entry = 0; entry < length; entry++) {
      index[to + entry] = index[from + entry];
      if (parts > 0) hi[to + entry] = hi[from + entry];
      if (parts > 1) lo[to + entry] = lo[from + entry];
    }
    this.end[line] = to + length;
  }

  private growPool(capacity: number): void {
    const { index, value } = this;
    this.index = new Int32Array(capacity);
    this.index.set(index);
    if (this.parts === 0) return;
    this.value = QuadArray.zeros(capacity);
    this.value.hi.set(value.hi);
    if (this.parts === 2) this.value.lo.set(value.lo);
  }
}

export function swapEntries(
  index: Int32Array,
  { hi, lo }: QuadArray,
  first: number,
  second: number,
  wide: boolean,
): void {
  const firstIndex = index[first];
  index[first] = index[second];
  index[second] = firstIndex;
  const firstHi = hi[first];
  hi[first] = hi[second];
  hi[second] = firstHi;
  if (!wide) return;
  const firstLo = lo[first];
  lo[first] = lo[second];
  lo[second] = firstLo;
}
