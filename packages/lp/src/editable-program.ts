import type { Changes } from "./dqq/engines.js";
import { INFINITE_BOUND, type LinearProgram, type Sense, type SparseMatrix } from "./linear-program.js";
import { Quad, type QuadLike } from "./quad/quad.js";
import { QuadArray } from "./quad/quad-array.js";

/** A private, checked copy of a program, and the record of what has been changed in it. */
export class EditableProgram {
  private current: LinearProgram;
  private changes: Changes = unchanged();
  /** New coefficients by column and row, which wait so that many of them cost one copy of the matrix. */
  private readonly pending = new Map<number, Map<number, Quad>>();

  constructor(program: LinearProgram) {
    this.current = checkedCopy(program, checkedMatrix(program.matrix));
  }

  /** The program as it stands. Later edits of costs and bounds show in it; the matrix never changes. */
  get live(): LinearProgram {
    if (this.pending.size > 0) {
      this.current = { ...this.current, matrix: withEntries(this.current.matrix, this.pending) };
      this.pending.clear();
    }
    return this.current;
  }

  snapshot(): LinearProgram {
    return checkedCopy(this.live, this.live.matrix);
  }

  /** What has changed since the last call. */
  takeChanges(): Changes {
    const { changes } = this;
    this.changes = unchanged();
    return changes;
  }

  replace(program: LinearProgram): void {
    const { matrix } = this.live;
    if (program.matrix.rowCount !== matrix.rowCount || program.matrix.columnCount !== matrix.columnCount) {
      throw new RangeError(
        `The new program must have ${matrix.rowCount} rows and ${matrix.columnCount} columns`,
      );
    }
    const same = sameMatrix(matrix, program.matrix);
    this.current = checkedCopy(program, same ? matrix : checkedMatrix(program.matrix));
    this.changes = { ...this.changes, costs: true, bounds: true, matrix: this.changes.matrix || !same };
  }

  /** Takes a program of any size. */
  resize(program: LinearProgram): void {
    this.current = checkedCopy(program, checkedMatrix(program.matrix));
    this.changes.resized = true;
  }

  setSense(sense: Sense): void {
    if (sense === this.current.sense) return;
    this.current = { ...this.current, sense };
    this.changes.costs = true;
  }

  setCost(column: number, value: QuadLike): void {
    const { cost } = this.current;
    cost.set(checkedIndex(column, cost.length, "column"), finite(value, "A cost"));
    this.changes.costs = true;
  }

  setBounds(kind: "row" | "column", index: number, lower: QuadLike, upper: QuadLike): void {
    const [lowers, uppers, names] = boundsOf(this.current, kind);
    const pair = [QuadArray.from([lower]), QuadArray.from([upper])] as const;
    checkBounds(...pair, kind, [names[checkedIndex(index, lowers.length, kind)]]);
    lowers.set(index, pair[0].get(0));
    uppers.set(index, pair[1].get(0));
    this.changes.bounds = true;
  }

  setCoefficient(row: number, column: number, value: QuadLike): void {
    const { rowCount, columnCount } = this.current.matrix;
    const entries = this.pending.get(checkedIndex(column, columnCount, "column")) ?? new Map<number, Quad>();
    entries.set(checkedIndex(row, rowCount, "row"), finite(value, "A coefficient"));
    this.pending.set(column, entries);
    this.changes.matrix = true;
  }
}

function unchanged(): Changes {
  return { costs: false, bounds: false, matrix: false, resized: false };
}

function boundsOf(program: LinearProgram, kind: "row" | "column"): [QuadArray, QuadArray, readonly string[]] {
  return kind === "row"
    ? [program.rowLower, program.rowUpper, program.rowNames]
    : [program.columnLower, program.columnUpper, program.columnNames];
}

export function checkedIndex(index: number, count: number, kind: string): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  throw new RangeError(`There is no ${kind} ${index}: the program has ${count}`);
}

function finite(value: QuadLike, what: string): Quad {
  const quad = Quad.from(value);
  if (Number.isFinite(quad.hi)) return quad;
  throw new RangeError(`${what} must be finite, not ${quad.hi}`);
}

function checkFinite({ hi }: QuadArray, what: string): void {
  for (let index = 0; index < hi.length; index++) {
    if (!Number.isFinite(hi[index])) throw new RangeError(`${what} must be finite, not ${hi[index]}`);
  }
}

/** Makes huge bounds infinite, in place, and refuses bounds that no value meets. */
function checkBounds(lower: QuadArray, upper: QuadArray, kind: string, names: readonly string[]): void {
  for (let index = 0; index < lower.length; index++) {
    if (lower.hi[index] <= -INFINITE_BOUND) lower.set(index, new Quad(-Infinity, 0));
    if (upper.hi[index] >= INFINITE_BOUND) upper.set(index, new Quad(Infinity, 0));
    const width = upper.hi[index] - lower.hi[index] + (upper.lo[index] - lower.lo[index]);
    if (width >= 0 && lower.hi[index] < INFINITE_BOUND && upper.hi[index] > -INFINITE_BOUND) continue;
    throw new RangeError(
      `No value of ${kind} "${names[index]}" lies between ${lower.hi[index]} and ${upper.hi[index]}`,
    );
  }
}

function checkedCopy(program: LinearProgram, matrix: SparseMatrix): LinearProgram {
  const copy = {
    ...program,
    matrix,
    cost: program.cost.slice(),
    columnLower: program.columnLower.slice(),
    columnUpper: program.columnUpper.slice(),
    rowLower: program.rowLower.slice(),
    rowUpper: program.rowUpper.slice(),
  };
  const fits =
    [copy.cost, copy.columnLower, copy.columnUpper].every(({ length }) => length === matrix.columnCount) &&
    [copy.rowLower, copy.rowUpper].every(({ length }) => length === matrix.rowCount);
  if (!fits) throw new RangeError("The costs and bounds must match the size of the matrix");
  checkFinite(copy.cost, "A cost");
  checkBounds(copy.columnLower, copy.columnUpper, "column", copy.columnNames);
  checkBounds(copy.rowLower, copy.rowUpper, "row", copy.rowNames);
  return copy;
}

function checkedMatrix({ rowCount, columnCount, start, index, value }: SparseMatrix): SparseMatrix {
  const lastColumnIn = new Int32Array(rowCount).fill(-1);
  for (let column = 0; column < columnCount; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = checkedIndex(index[entry], rowCount, "row");
      if (lastColumnIn[row] === column)
        throw new RangeError(`Column ${column} has two entries in row ${row}`);
      lastColumnIn[row] = column;
    }
  }
  const count = start[columnCount];
  const copy = {
    rowCount,
    columnCount,
    start: start.slice(),
    index: index.slice(0, count),
    value: value.slice(0, count),
  };
  checkFinite(copy.value, "A coefficient");
  return copy;
}

function sameMatrix(a: SparseMatrix, b: SparseMatrix): boolean {
  const same = (first: ArrayLike<number>, second: ArrayLike<number>): boolean => {
    for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
    return true;
  };
  return (
    same(a.value.hi, b.value.hi) &&
    same(a.value.lo, b.value.lo) &&
    same(a.start, b.start) &&
    same(a.index, b.index)
  );
}

function withEntries(matrix: SparseMatrix, entries: Map<number, Map<number, Quad>>): SparseMatrix {
  let capacity = matrix.index.length;
  for (const column of entries.values()) capacity += column.size;
  const start = new Int32Array(matrix.columnCount + 1);
  const index = new Int32Array(capacity);
  const value = QuadArray.zeros(capacity);
  let count = 0;
  for (let column = 0; column < matrix.columnCount; column++) {
    const changed = entries.get(column);
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      if (changed?.has(matrix.index[entry])) continue;
      index[count] = matrix.index[entry];
      value.hi[count] = matrix.value.hi[entry];
      value.lo[count++] = matrix.value.lo[entry];
    }
    for (const [row, coefficient] of changed ?? []) {
      index[count] = row;
      value.set(count++, coefficient);
    }
    start[column + 1] = count;
  }
  return { ...matrix, start, index: index.slice(0, count), value: value.slice(0, count) };
}
