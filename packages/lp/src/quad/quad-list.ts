import type { Quad } from "./quad.js";
import { QuadArray } from "./quad-array.js";

/** A `QuadArray` that grows. */
export class QuadList {
  private items: QuadArray;
  private length: number;

  constructor(initial: QuadArray = QuadArray.zeros(0)) {
    this.items = initial.slice();
    this.length = initial.length;
  }

  push(value: Quad): void {
    if (this.length === this.items.length) {
      const larger = QuadArray.zeros(2 * this.length + 16);
      larger.hi.set(this.items.hi);
      larger.lo.set(this.items.lo);
      this.items = larger;
    }
    this.items.set(this.length++, value);
  }

  set(index: number, value: Quad): void {
    this.items.set(index, value);
  }

  /** The entries without a copy, good until the next `push`. */
  view(): QuadArray {
    return new QuadArray(this.items.hi.subarray(0, this.length), this.items.lo.subarray(0, this.length));
  }

  toArray(): QuadArray {
    return this.items.slice(0, this.length);
  }
}
