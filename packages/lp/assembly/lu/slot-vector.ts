/**
 * The vector being solved for, in pivot order. Its marks make a solve hypersparse: the next column to
 * apply is the next set bit, which replaces the usual depth-first search. In Double it carries two
 * right-hand sides for the price of one, which is how steepest edge gets its extra solve.
 */
import { Integers, List, newIntegers, newList } from "../arrays";
import { cellMinusProduct, cellOf, inLane, PARTS, real, significance } from "../numbers/precision";
import { Vector } from "../vector";
import { Lines } from "./lines";
import { Triangle } from "./triangle";

/** Above this expected share of nonzeros, marking them one by one costs more than visiting all. */
const DENSE_SOLVE = 0.1;
const DENSITY_MEMORY = 0.1;

@unmanaged
export class SlotVector {
  private readonly cells: List<v128>;
  /** A bit is set wherever a cell may be nonzero. A `dense` solve keeps none. */
  private readonly marks: Integers;
  private dense: bool = false;
  private words: i32 = 0;
  private negligible: f64 = 0;

  /** `slots` is a multiple of 32. */
  constructor(slots: i32) {
    this.cells = newList<v128>(slots);
    this.marks = newIntegers(slots >> 5);
  }

  /** Moves entry i of both vectors to slot `slotOf[i]`, which leaves them cleared. `second` is empty in Quad. */
  take(first: Vector, second: Vector, slotOf: Integers, slotCount: i32, negligible: f64): void {
    this.words = (slotCount + 31) >> 5;
    this.dense = first.density > DENSE_SOLVE || (second.count > 0 && second.density > DENSE_SOLVE);
    this.negligible = negligible;
    this.takeLane(first, slotOf, 0);
    this.takeLane(second, slotOf, 1);
  }

  private takeLane(source: Vector, slotOf: Integers, lane: i32): void {
    const cells = this.cells;
    const marks = this.marks;
    const value = source.value;
    const index = source.index;
    for (let entry = 0, count = source.count; entry < count; entry++) {
      const from = index[entry];
      const slot = slotOf[from];
      cells[slot] = lane === 0 ? cellOf(value[from], real(0)) : cellOf(inLane(cells[slot], 0), value[from]);
      value[from] = real(0);
      marks[slot >> 5] |= 1 << slot;
    }
  }

  clearSlot(slot: i32): void {
    this.cells[slot] = f64x2.splat(0);
  }

  /** Solves in place. Returns the number of entries applied. */
  solve(triangle: Triangle): i32 {
    return this.dense ? this.solveDense(triangle) : this.solveMarked(triangle);
  }

  private solveDense(triangle: Triangle): i32 {
    const upper = triangle.upper;
    let applied = 0;
    for (let step = 0, words = this.words; step < words; step++) {
      const word = upper ? words - 1 - step : step;
      for (let ahead = triangle.occupied[word]; ahead !== 0; ) {
        const bit = nextBit(ahead, upper);
        ahead ^= 1 << bit;
        applied += this.applyColumn(triangle, (word << 5) | bit, false);
      }
    }
    return applied;
  }

  /** A column only marks slots that come after it. */
  private solveMarked(triangle: Triangle): i32 {
    const marks = this.marks;
    const upper = triangle.upper;
    let applied = 0;
    for (let step = 0, words = this.words; step < words; step++) {
      const word = upper ? words - 1 - step : step;
      for (let ahead = triangle.occupied[word]; (marks[word] & ahead) !== 0; ) {
        const bit = nextBit(marks[word] & ahead, upper);
        ahead ^= 1 << bit;
        applied += this.applyColumn(triangle, (word << 5) | bit, true);
      }
    }
    return applied;
  }

  @inline
  private applyColumn(triangle: Triangle, column: i32, marking: bool): i32 {
    const cells = this.cells;
    const factor = v128.and(cells[column], significance(cells[column], f64x2.splat(this.negligible)));
    if (!v128.any_true(factor)) return 0;
    const marks = this.marks;
    const index = triangle.index;
    const entries = triangle.value;
    const first = triangle.start[column];
    const last = triangle.end[column];
    for (let entry = first; entry < last; entry++) {
      const row = index[entry];
      cells[row] = cellMinusProduct(cells[row], factor, entries[entry]);
      if (marking) marks[row >> 5] |= 1 << row;
    }
    return last - first;
  }

  /** Copies the first vector's slots that have a place into a line, which it opens and closes. */
  copyInto(lines: Lines, line: i32, placeOf: Integers): void {
    const cells = this.cells;
    const negligible = f64x2.splat(this.negligible);
    lines.reopen(line, 32 * this.words + 1);
    const index = lines.index;
    const value = lines.value;
    let end = lines.start[line];
    for (let word = 0; word < this.words; word++) {
      for (let pending = this.dense ? -1 : this.marks[word]; pending !== 0; pending &= pending - 1) {
        const slot = (word << 5) | ctz(pending);
        const cell = cells[slot];
        index[end] = slot;
        value[end] = inLane(cell, 0);
        end += i32x4.extract_lane(significance(cell, negligible), 0) & <i32>(placeOf[slot] >= 0);
      }
    }
    lines.end[line] = end;
    lines.close(line);
  }

  /** Moves slot `slotOf[i]` to entry i of both vectors, and clears the rest. `placeOf` is the reverse, or -1. */
  give(first: Vector, second: Vector, slotOf: Integers, placeOf: Integers): void {
    const isPair = PARTS === 1 && second.count > 0;
    first.count = 0;
    second.count = 0;
    if (this.dense) {
      this.gatherLane(first, slotOf, 0);
      if (isPair) this.gatherLane(second, slotOf, 1);
      this.cells.fillBytes(0, 32 * this.words);
    } else {
      this.scatterMarked(first, second, placeOf);
    }
    this.marks.fillBytes(0, this.words);
    noteDensity(first);
    if (isPair) noteDensity(second);
  }

  private gatherLane(target: Vector, slotOf: Integers, lane: i32): void {
    const cells = this.cells;
    const value = target.value;
    const index = target.index;
    const negligible = f64x2.splat(this.negligible);
    let count = 0;
    for (let place = 0, length = target.length; place < length; place++) {
      const cell = cells[slotOf[place]];
      const kept = significance(cell, negligible);
      value[place] = inLane(v128.and(cell, kept), lane);
      index[count] = place;
      count += (i64x2.bitmask(kept) >> lane) & 1;
    }
    target.count = count;
  }

  private scatterMarked(first: Vector, second: Vector, placeOf: Integers): void {
    const cells = this.cells;
    const marks = this.marks;
    const negligible = f64x2.splat(this.negligible);
    for (let word = 0, words = this.words; word < words; word++) {
      for (let pending = marks[word]; pending !== 0; pending &= pending - 1) {
        const slot = (word << 5) | ctz(pending);
        const cell = cells[slot];
        const place = placeOf[slot];
        cells[slot] = f64x2.splat(0);
        const lanes = place < 0 ? 0 : i64x2.bitmask(significance(cell, negligible));
        if (lanes & 1) first.push(place, inLane(cell, 0));
        if (PARTS === 1 && lanes & 2) second.push(place, inLane(cell, 1));
      }
    }
  }
}

/** The next column of a triangular solve among the set bits of `pending`. */
function nextBit(pending: i32, upper: bool): i32 {
  return select(31 - clz(pending), ctz(pending), upper);
}

function noteDensity(vector: Vector): void {
  vector.density += DENSITY_MEMORY * (<f64>vector.count / (vector.length + 1) - vector.density);
}
