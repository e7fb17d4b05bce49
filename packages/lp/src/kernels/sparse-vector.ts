import { QuadArray } from "../quad/quad-array.js";

/** A full-length vector that lists where its nonzeros are. */
export class SparseVector extends QuadArray {
  readonly index: Int32Array;
  count = 0;
  /** A running mean of `count / length` after solves. Each use has its own vector, so it predicts well. */
  density = 0;

  constructor(
    length: number,
    /** Whether the low parts are in use. In Double they stay zero. */
    readonly wide: boolean,
  ) {
    super(new Float64Array(length), new Float64Array(length));
    this.index = new Int32Array(length);
  }

  clear(): void {
    const { hi, lo, index, count } = this;
    if (count * 8 > hi.length) {
      hi.fill(0);
      if (this.wide) lo.fill(0);
    } else {
      for (let entry = 0; entry < count; entry++) hi[index[entry]] = 0;
      if (this.wide) for (let entry = 0; entry < count; entry++) lo[index[entry]] = 0;
    }
    this.count = 0;
  }

  /** Lists the entries above `negligible` in magnitude, and zeroes the rest. */
  findNonzeros(negligible: number): void {
    const { hi, lo, index, wide } = this;
    let count = 0;
    for (let position = 0; position < hi.length; position++) {
      const value = hi[position];
      if (value === 0) continue;
      if (Math.abs(value) > negligible) {
        index[count++] = position;
      } else {
        hi[position] = 0;
        if (wide) lo[position] = 0;
      }
    }
    this.count = count;
  }

  squaredNorm(): number {
    const { hi, index, count } = this;
    let sum = 0;
    for (let entry = 0; entry < count; entry++) sum += hi[index[entry]] * hi[index[entry]];
    return sum;
  }
}
