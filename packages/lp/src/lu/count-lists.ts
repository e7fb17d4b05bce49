/** Lines in doubly linked lists by their number of entries, so that the shortest are found at once. */
export class CountLists {
  /** The first line with each count, or -1. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly count: Int32Array;
  private readonly previous: Int32Array;

  constructor(size: number) {
    this.first = new Int32Array(size + 1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.count = new Int32Array(size);
  }

  clear(): void {
    this.first.fill(-1);
    this.count.fill(0);
  }

  /** Enters a line under its present `count`. */
  link(line: number): void {
    const head = this.first[this.count[line]];
    this.previous[line] = -1;
    this.next[line] = head;
    if (head >= 0) this.previous[head] = line;
    this.first[this.count[line]] = line;
  }

  /** Takes a line out, before its `count` changes. */
  unlink(line: number): void {
    const before = this.previous[line];
    const after = this.next[line];
    if (before >= 0) this.next[before] = after;
    else this.first[this.count[line]] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
