/** Once the nucleus has filled in, its lists only cost time: the rest is left-looking dense LU with partial pivoting. */
import { addressOf, Integers, larger, newIntegers, swap } from "../arrays";
import { high, NEGLIGIBLE, PARTS, quotient, real } from "../numbers/precision";
import { newReals, Reals } from "../numbers/reals";
import { Nucleus } from "./nucleus";

const SMALLEST_SIZE = 16;
const DENSE_SHARE = 0.3;
/** A pivot must keep this many times the arithmetic's negligible share of its column's first magnitude. */
const PIVOT_OVER_NOISE: f64 = 10;
/** Double applies this many columns of L in one pass, two rows at a time. */
const PANEL = 4;
/** Dense multiplications that cost as much as one sparse entry. */
const SPEEDUP: f64 = PARTS === 1 ? 16 : 2;

@unmanaged
export class DenseNucleus {
  /** By columns, one for each pivot so far, and then the column at hand. */
  private block: Reals = newReals(0);
  private capacity: i32 = 0;
  private size: i32 = 0;
  private readonly rows: Integers;
  private readonly placeOfRow: Integers;

  constructor(private readonly nucleus: Nucleus) {
    this.rows = newIntegers(nucleus.order.size);
    this.placeOfRow = newIntegers(nucleus.order.size);
  }

  get isDue(): bool {
    const size = this.nucleus.order.size - this.nucleus.order.count;
    return size >= SMALLEST_SIZE && this.nucleus.activeEntries > DENSE_SHARE * size * size;
  }

  /** Pivots on every column that has a pivot, the shortest first, and leaves the nucleus as sparse elimination would. */
  eliminate(): void {
    const lists = this.nucleus.columnLists;
    this.begin();
    let step = 0;
    for (let count = 1; count <= this.size; count++) {
      for (let position = lists.first[count]; position >= 0; position = lists.next[position]) {
        this.gather(position, step);
        this.applyPivots(step);
        if (this.pivot(position, step)) step++;
      }
    }
    this.nucleus.work += (<f64>this.size * this.size * this.size) / (3 * SPEEDUP);
  }

  private begin(): void {
    const order = this.nucleus.order;
    let size = 0;
    for (let row = 0; row < order.size; row++) {
      if (order.slotOfRow[row] >= 0) continue;
      this.placeOfRow[row] = size;
      this.rows[size++] = row;
    }
    this.size = size;
    if (size * size <= this.capacity) return;
    this.capacity = 2 * size * size;
    this.block = newReals(this.capacity);
  }

  private gather(position: i32, step: i32): void {
    const columns = this.nucleus.columns;
    const top = step * this.size;
    this.block.clear(top, top + this.size);
    for (let entry = this.nucleus.firstActive(position); entry < columns.end[position]; entry++) {
      this.block[top + this.placeOfRow[columns.index[entry]]] = columns.value[entry];
    }
  }

  private applyPivots(step: i32): void {
    const size = this.size;
    let done = 0;
    for (; PARTS === 1 && done + PANEL <= step; done += PANEL) {
      const below = done + PANEL + ((size - done) & 1);
      for (let pivot = done; pivot < done + PANEL; pivot++) this.applyPivot(pivot, step, below);
      this.applyPanel(done, step, below);
    }
    for (; done < step; done++) this.applyPivot(done, step, size);
  }

  /** Subtracts one column of L, down to the row `end`. */
  private applyPivot(pivot: i32, step: i32, end: i32): void {
    const block = this.block;
    const source = pivot * this.size;
    const target = step * this.size;
    const factor = block[target + pivot];
    if (high(factor) === 0) return;
    for (let row = pivot + 1; row < end; row++) block.subtract(target + row, factor, block[source + row]);
  }

  /** Subtracts four columns of L from the rows from `below` on, whose number is even. */
  private applyPanel(pivot: i32, step: i32, below: i32): void {
    const stride = addressOf<f64>(0, this.size);
    const target = changetype<usize>(this.block) + <usize>step * stride;
    const factors = addressOf<f64>(target, pivot);
    if (!v128.any_true(v128.or(v128.load(factors), v128.load(factors, 16)))) return;
    const first = v128.load64_splat(factors);
    const second = v128.load64_splat(factors, 8);
    const third = v128.load64_splat(factors, 16);
    const fourth = v128.load64_splat(factors, 24);
    let source = addressOf<f64>(changetype<usize>(this.block) + <usize>pivot * stride, below);
    for (let at = addressOf<f64>(target, below); at < target + stride; at += 16, source += 16) {
      const near = f64x2.add(
        f64x2.mul(first, v128.load(source)),
        f64x2.mul(second, v128.load(source + stride)),
      );
      const far = f64x2.add(
        f64x2.mul(third, v128.load(source + 2 * stride)),
        f64x2.mul(fourth, v128.load(source + 3 * stride)),
      );
      v128.store(at, f64x2.sub(v128.load(at), f64x2.add(near, far)));
    }
  }

  /** False if nothing but noise is left of the column at hand. */
  private pivot(position: i32, step: i32): bool {
    const block = this.block;
    const top = step * this.size;
    let best = step;
    for (let row = step + 1; row < this.size; row++) {
      if (abs(block.hi[top + row]) > abs(block.hi[top + best])) best = row;
    }
    const noise = NEGLIGIBLE * larger(PIVOT_OVER_NOISE * this.nucleus.largestIn(position), 1);
    if (!(abs(block.hi[top + best]) > noise)) return false;
    this.swapRows(step, best);
    this.scatter(position, step);
    this.nucleus.order.add(this.rows[step], position);
    block.scale(top + step + 1, top + this.size, quotient(real(1), block[top + step]));
    return true;
  }

  private swapRows(step: i32, other: i32): void {
    if (step === other) return;
    swap(this.placeOfRow, this.rows[step], this.rows[other]);
    swap(this.rows, step, other);
    for (let top = step * this.size; top >= 0; top -= this.size) this.block.swap(top + step, top + other);
  }

  /** Writes a finished column over its active entries in the nucleus. */
  private scatter(position: i32, step: i32): void {
    const columns = this.nucleus.columns;
    const top = step * this.size;
    columns.end[position] = this.nucleus.firstActive(position);
    columns.reserve(position, this.size);
    for (let row = 0; row < this.size; row++) columns.push(position, this.rows[row], this.block[top + row]);
  }
}
