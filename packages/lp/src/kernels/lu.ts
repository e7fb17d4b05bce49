import type { Quad } from "../quad/quad.js";
import type { Address, Compiled } from "./compiled.js";
import type { Heap, HeapMatrix } from "./heap.js";
import { SparseVector } from "./sparse-vector.js";

/** The factors of a basis: see assembly/lu/lu.ts. All arrays and vectors are of its heap. */
export class SparseLu {
  /** Column changes since the last `factorize`. */
  updates = 0;
  private readonly code: Compiled;
  private readonly address: Address;
  private readonly removed: Int32Array;
  private readonly none: SparseVector;

  /** The last columns of `matrix` are the logical ones, -e_i for each row i, and no entry is zero. */
  constructor(
    private readonly heap: Heap,
    matrix: HeapMatrix,
  ) {
    this.code = heap.code;
    this.address = heap.code.newLu(matrix.address);
    this.removed = heap.integers(matrix.rowCount);
    this.none = new SparseVector(heap, 0);
  }

  /** Whether factorising again has become cheaper than going on. */
  get needsRefactorization(): boolean {
    return this.code.needsRefactorization(this.address) !== 0;
  }

  /**
   * Factorises the columns listed in `basic`. Where they are dependent, it puts logical columns in
   * their place, and returns the columns that it took out.
   */
  factorize(basic: Int32Array, largestMultiplier: number): number[] {
    const { code, address, removed } = this;
    this.updates = 0;
    const count = code.factorize(address, basic.byteOffset, largestMultiplier, removed.byteOffset);
    return [...removed.subarray(0, count)];
  }

  /**
   * `vector = B^-1 vector`, from rows to positions, without what is `negligible`. `forUpdate` marks the
   * entering column. In Double, a `second` right-hand side comes almost free.
   */
  solve(vector: SparseVector, negligible: number, forUpdate = false, second = this.none): void {
    this.sweep(this.code.solve, vector, negligible, forUpdate, second);
  }

  /** `vector = B^-T vector`, from positions to rows. `forUpdate` marks the leaving position's unit vector. */
  solveTransposed(vector: SparseVector, negligible: number, forUpdate = false, second = this.none): void {
    this.sweep(this.code.solveTransposed, vector, negligible, forUpdate, second);
  }

  /** Replaces a column, after both solves `forUpdate`. `pivot` is the solved column's entry there. */
  update(position: number, pivot: Quad): void {
    this.code.replaceColumn(this.address, position, pivot.hi, pivot.lo);
    this.updates++;
  }

  private sweep(
    solve: Compiled["solve"],
    vector: SparseVector,
    negligible: number,
    forUpdate: boolean,
    second: SparseVector,
  ): void {
    const { address, none } = this;
    const { wide } = this.heap.kernels;
    solve(address, vector.address, (wide ? none : second).address, Number(forUpdate), negligible);
    if (wide && second !== none) solve(address, second.address, none.address, 0, negligible);
  }
}
