import type { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import { type Address, type Compiled, NULL } from "./compiled.js";
import type { Heap } from "./heap.js";

/** A full-length vector that lists where its nonzeros are. It lives in a heap: see assembly/vector.ts. */
export class SparseVector extends QuadArray {
  readonly index: Int32Array;
  readonly address: Address;
  private readonly counter: Int32Array;
  private readonly code: Compiled;

  constructor(heap: Heap, length: number) {
    const { hi, lo } = heap.reals(length);
    super(hi, lo);
    this.index = heap.integers(length + 1);
    this.code = heap.code;
    this.address = heap.code.newVector(length, this.hi.byteOffset, this.index.byteOffset);
    this.counter = heap.view(Int32Array, this.address, 1);
  }

  get count(): number {
    return this.counter[0];
  }

  /** Where the nonzeros are. */
  get places(): Int32Array {
    return this.index.subarray(0, this.count);
  }

  largest(): number {
    return this.places.reduce((largest, place) => Math.max(largest, Math.abs(this.hi[place])), 0);
  }

  /** Multiplies by a power of two. */
  scale(factor: number): void {
    for (const place of this.places) {
      this.hi[place] *= factor;
      this.lo[place] *= factor;
    }
  }

  /** Enters a double at a place that held zero. */
  push(at: number, value: number): void {
    this.index[this.counter[0]++] = at;
    this.hi[at] = value;
  }

  clear(): void {
    this.code.clear(this.address);
  }

  /** Lists the entries above `negligible` in magnitude, and zeroes the rest. */
  findNonzeros(negligible: number): void {
    this.code.findNonzeros(this.address, negligible);
  }

  squaredNorm(): number {
    return this.code.squaredNorm(this.address);
  }

  /** `target[i] -= factor * this[i]`, or the same at `places[i]`. Both arrays are of the same heap. */
  subtractFrom(target: QuadArray, { hi, lo }: Quad, places?: Int32Array): void {
    this.code.subtractMultiple(target.hi.byteOffset, places?.byteOffset ?? NULL, this.address, hi, lo);
  }
}
