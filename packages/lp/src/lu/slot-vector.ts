import type { MarkedVector } from "../kernels/kernels.js";
import type { SparseVector } from "../kernels/sparse-vector.js";
import { QuadArray } from "../quad/quad-array.js";
import type { Lines } from "./lines.js";

/** Above this expected share of nonzeros, marking them one by one costs more than visiting all. */
const DENSE_SOLVE = 0.25;

/**
 * The vector being solved for, in pivot order. Its marks make a solve hypersparse: the next column to
 * apply is the next set bit, which replaces the usual depth-first search.
 */
export class SlotVector extends QuadArray implements MarkedVector {
  readonly marks: Int32Array;
  dense = false;
  /** The words of `marks` in use. */
  words = 0;

  constructor(
    slots: number,
    private readonly wide: boolean,
  ) {
    const words = (slots + 31) >> 5;
    super(new Float64Array(32 * words), new Float64Array(32 * words));
    this.marks = new Int32Array(words);
  }

  /** Moves `source[i]` to slot `slotOf[i]`, which leaves `source` cleared. */
  take(source: SparseVector, slotOf: Int32Array, slotCount: number): void {
    const { hi, lo, marks, wide } = this;
    const { hi: sourceHi, lo: sourceLo, index, count } = source;
    for (let entry = 0; entry < count; entry++) {
      const from = index[entry];
      const slot = slotOf[from];
      hi[slot] = sourceHi[from];
      sourceHi[from] = 0;
      marks[slot >> 5] |= 1 << slot;
      if (!wide) continue;
      lo[slot] = sourceLo[from];
      sourceLo[from] = 0;
    }
    this.words = (slotCount + 31) >> 5;
    this.dense = source.density > DENSE_SOLVE;
    if (this.dense) marks.fill(-1, 0, this.words);
  }

  /** Moves each slot to `target[placeOf[slot]]`, dropping those with a negative place. */
  give(target: SparseVector, placeOf: Int32Array, negligible: number): void {
    const { hi, lo, marks, wide, words } = this;
    const { hi: targetHi, lo: targetLo, index } = target;
    let count = 0;
    for (let word = 0; word < words; word++) {
      for (let pending = marks[word]; pending !== 0; pending &= pending - 1) {
        const slot = (word << 5) | (31 - Math.clz32(pending & -pending));
        const value = hi[slot];
        if (value === 0) continue;
        const place = placeOf[slot];
        if (place >= 0 && Math.abs(value) > negligible) {
          index[count++] = place;
          targetHi[place] = value;
          if (wide) targetLo[place] = lo[slot];
        }
        hi[slot] = 0;
        if (wide) lo[slot] = 0;
      }
      marks[word] = 0;
    }
    target.count = count;
    target.density += 0.1 * (count / (targetHi.length + 1) - target.density);
  }

  /** Copies the slots that have a place into a line, which it opens and closes. */
  copyInto(lines: Lines, line: number, placeOf: Int32Array, negligible: number): void {
    const { hi, marks, words } = this;
    lines.reopen(line, 32 * words);
    for (let word = 0; word < words; word++) {
      for (let pending = marks[word]; pending !== 0; pending &= pending - 1) {
        const slot = (word << 5) | (31 - Math.clz32(pending & -pending));
        if (Math.abs(hi[slot]) > negligible && placeOf[slot] >= 0) lines.push(line, slot, this, slot);
      }
    }
    lines.close(line);
  }
}
