import { Integers, newIntegers } from "../arrays";

/** In place of the previous line, for one that is in no list. */
const PARKED = -2;

/** Lines in doubly linked lists by their number of entries, so that the shortest are found at once. */
@unmanaged
export class CountLists {
  /** The first line with each count, or -1. */
  readonly first: Integers;
  readonly next: Integers;
  readonly count: Integers;
  private readonly previous: Integers;

  constructor(private readonly size: i32) {
    this.first = newIntegers(size + 1);
    this.next = newIntegers(size);
    this.previous = newIntegers(size);
    this.count = newIntegers(size);
  }

  clear(): void {
    this.first.fillBytes(255, this.size + 1);
    this.count.fillBytes(0, this.size);
  }

  /** Enters a line under its present `count`. */
  link(line: i32): void {
    const head = this.first[this.count[line]];
    this.previous[line] = -1;
    this.next[line] = head;
    if (head >= 0) this.previous[head] = line;
    this.first[this.count[line]] = line;
  }

  /** Takes a line out until it is next linked. A walk along the list can go on from it. */
  park(line: i32): void {
    this.unlink(line);
    this.previous[line] = PARKED;
  }

  /** Takes a line out, before its `count` changes. */
  unlink(line: i32): void {
    const before = this.previous[line];
    const after = this.next[line];
    if (before === PARKED) return;
    if (before >= 0) this.next[before] = after;
    else this.first[this.count[line]] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
