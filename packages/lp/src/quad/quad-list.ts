import { Quad, type QuadLike } from "./quad.js";
import { QuadArray } from "./quad-array.js";

/** A `QuadArray` that grows. */
export class QuadList {
  private items: QuadArray;
  private length: number;

  constructor(initial: QuadArray = QuadArray.zeros(0)) {
    this.items = initial.slice();
    this.length = initial.length;
  }

  push(value: QuadLike): void {
    if (this.length === this.items.hi.length) {
      const larger = QuadArray.zeros(2 * this.length + 16);
      larger.hi.set(this.items.hi);
      larger.lo.set(this.items.lo);
      this.items = larger;
    }
    this.set(this.length, value);
    this.length++;
  }

  set(index: number, value: QuadLike): void {
    // Most numbers of a model are small integers, which need no Quad.
    if (typeof value === "number" && (value | 0) === value) {
      this.items.hi[index] = value | 0;
      this.items.lo[index] = 0;
    } else this.items.set(index, Quad.from(value));
  }

  /** The entries without a copy, good until the next `push`. */
  view(): QuadArray {
    return new QuadArray(this.items.hi.subarray(0, this.length), this.items.lo.subarray(0, this.length));
  }

  toArray(): QuadArray {
    return this.items.slice(0, this.length);
  }
}
