import type { Arithmetic } from "../kernels/kernels.js";
import type { LinearProgram } from "../linear-program.js";
import { Quad } from "../quad/quad.js";
import type { QuadArray } from "../quad/quad-array.js";
import { LinkedMatrix } from "./linked-matrix.js";

/** A basis on its way back to the original problem. Its duals only settle signs, so doubles will do. */
export interface RestoredBasis {
  readonly columnStatus: Uint8Array;
  readonly rowStatus: Uint8Array;
  readonly reducedCost: Float64Array;
  readonly dual: Float64Array;
  /** 1 for the duals of the objective, and 0 for the multipliers of a proof of infeasibility. */
  readonly costWeight: number;
}

/** The rows or the columns of the problem being reduced. */
export class Side {
  readonly lower: QuadArray;
  readonly upper: QuadArray;
  readonly removed: Uint8Array;
  private readonly queued: Uint8Array;
  private queue: number[] = [];

  constructor(lower: QuadArray, upper: QuadArray, wide: boolean) {
    this.lower = lower.slice();
    this.upper = upper.slice();
    if (!wide) for (const bounds of [this.lower, this.upper]) bounds.lo.fill(0);
    this.removed = new Uint8Array(lower.length);
    this.queued = new Uint8Array(lower.length);
    for (let line = 0; line < lower.length; line++) this.touch(line);
  }

  isFixed(line: number): boolean {
    return this.lower.hi[line] === this.upper.hi[line] && this.lower.lo[line] === this.upper.lo[line];
  }

  /** Asks for a line to be looked at again. */
  touch(line: number): void {
    if (this.queued[line] === 1) return;
    this.queued[line] = 1;
    this.queue.push(line);
  }

  /** Visits the lines touched before this call. False if there were none. */
  visitTouched(visit: (line: number) => void): boolean {
    const { queue } = this;
    this.queue = [];
    for (const line of queue) {
      this.queued[line] = 0;
      if (this.removed[line] === 0) visit(line);
    }
    return queue.length > 0;
  }

  remaining(): number[] {
    const lines: number[] = [];
    for (let line = 0; line < this.removed.length; line++) if (this.removed[line] === 0) lines.push(line);
    return lines;
  }
}

/** A minimisation under reduction, with the steps that take a basis of it back to the original. */
export class Workspace {
  readonly matrix: LinkedMatrix;
  readonly rows: Side;
  readonly columns: Side;
  readonly cost: QuadArray;
  readonly undoSteps: ((basis: RestoredBasis) => void)[] = [];
  /** Scratch: by row, an entry of the column at hand, or -1. */
  readonly entryInRow: Int32Array;

  constructor(
    program: LinearProgram,
    readonly arithmetic: Arithmetic,
  ) {
    this.matrix = new LinkedMatrix(program.matrix);
    this.rows = new Side(program.rowLower, program.rowUpper, arithmetic.wide);
    this.columns = new Side(program.columnLower, program.columnUpper, arithmetic.wide);
    this.cost = program.cost.slice();
    this.entryInRow = new Int32Array(program.matrix.rowCount).fill(-1);
    if (program.sense === "minimize") return;
    for (let column = 0; column < this.cost.length; column++)
      this.cost.set(column, this.cost.get(column).negated());
  }

  /** `a - b * c`, or zero if only rounding noise is left of it. */
  subtractProduct(a: Quad, b: Quad, c: Quad): Quad {
    const { arithmetic } = this;
    const result = arithmetic.subtract(a, arithmetic.multiply(b, c));
    return Math.abs(result.hi) < 10 * arithmetic.negligible * Math.abs(a.hi) ? Quad.ZERO : result;
  }

  /** Takes `coefficient * value` out of a row's activity and its bounds. */
  shiftRow(row: number, coefficient: Quad, value: Quad): void {
    if (value.hi === 0) return;
    const { lower, upper } = this.rows;
    lower.set(row, this.subtractProduct(lower.get(row), coefficient, value));
    upper.set(row, this.subtractProduct(upper.get(row), coefficient, value));
  }

  removeEntry(entry: number): void {
    this.rows.touch(this.matrix.rows.line[entry]);
    this.columns.touch(this.matrix.columns.line[entry]);
    this.matrix.remove(entry);
  }

  /** The row comes back basic, unless a step recorded by the caller says otherwise. */
  removeRow(row: number): void {
    const { first, next } = this.matrix.rows;
    for (let entry = first[row]; entry >= 0; entry = next[entry]) this.removeEntry(entry);
    this.rows.removed[row] = 1;
  }

  /** `cost - a'y` over a column's entries as they were when it left. */
  reducedCost(cost: number, entries: readonly number[], { dual, costWeight }: RestoredBasis): number {
    const { value, rows } = this.matrix;
    let reducedCost = cost * costWeight;
    for (const entry of entries) reducedCost -= value.hi[entry] * dual[rows.line[entry]];
    return reducedCost;
  }
}
