import { INFINITE_BOUND, type Sense, type SparseMatrix } from "./linear-program.js";
import { type DecimalProgram, isLongDecimal, type Place, type VectorName } from "./long-decimal.js";
import { Quad, type QuadLike } from "./quad/quad.js";
import { QuadArray } from "./quad/quad-array.js";
import { QuadList } from "./quad/quad-list.js";

/** Coefficients by the index of their row or column. */
type Entries = Iterable<readonly [index: number, value: QuadLike]>;

interface Heading {
  readonly name: string;
  readonly sense: Sense;
  readonly offset: QuadLike;
}

/** Assembles a linear program from rows, columns and entries given in any order. */
export class ProgramBuilder {
  private readonly heading: Heading;
  private readonly rowNames: string[];
  private readonly columnNames: string[];
  private readonly cost: QuadList;
  private readonly columnLower: QuadList;
  private readonly columnUpper: QuadList;
  private readonly rowLower: QuadList;
  private readonly rowUpper: QuadList;
  private readonly entryRows: number[] = [];
  private readonly entryColumns: number[] = [];
  private readonly entryValues: QuadList;
  private readonly longDecimals: Map<Place, string>;

  /** Starts empty, or from a copy of `base`. */
  constructor(base?: DecimalProgram) {
    this.heading = {
      name: base?.name ?? "",
      sense: base?.sense ?? "minimize",
      offset: base?.offset ?? Quad.ZERO,
    };
    this.rowNames = base?.rowNames.slice() ?? [];
    this.columnNames = base?.columnNames.slice() ?? [];
    this.cost = new QuadList(base?.cost);
    this.columnLower = new QuadList(base?.columnLower);
    this.columnUpper = new QuadList(base?.columnUpper);
    this.rowLower = new QuadList(base?.rowLower);
    this.rowUpper = new QuadList(base?.rowUpper);
    this.entryValues = new QuadList(base?.matrix.value.slice(0, base.matrix.start[this.columnCount]));
    this.longDecimals = new Map(base?.longDecimals);
    if (base) this.copyPattern(base.matrix);
  }

  get rowCount(): number {
    return this.rowNames.length;
  }

  get columnCount(): number {
    return this.columnNames.length;
  }

  /** Adds a row, with entries in columns that exist already, and returns its index. */
  addRow(name: string, lower: QuadLike, upper: QuadLike, entries: Entries = []): number {
    const row = this.rowNames.push(name) - 1;
    this.rowLower.push(0);
    this.rowUpper.push(0);
    this.setRowBounds(row, lower, upper);
    for (const [column, value] of entries) this.addEntry(row, column, value);
    return row;
  }

  /** Adds a column, with entries in rows that exist already, and returns its index. */
  addColumn(name: string, cost: QuadLike, lower: QuadLike, upper: QuadLike, entries: Entries = []): number {
    const column = this.columnNames.push(name) - 1;
    this.cost.push(0);
    this.columnLower.push(0);
    this.columnUpper.push(0);
    this.setCost(column, cost);
    this.setColumnBounds(column, lower, upper);
    for (const [row, value] of entries) this.addEntry(row, column, value);
    return column;
  }

  /** Entries in one place add up. A zero keeps its place in the matrix. */
  addEntry(row: number, column: number, value: QuadLike): void {
    checkIndex("row", row, this.rowCount);
    checkIndex("column", column, this.columnCount);
    this.entryValues.push(value);
    this.entryRows.push(row);
    this.entryColumns.push(column);
    if (isLongDecimal(value)) this.longDecimals.set(`${row} ${column}`, value);
  }

  setCost(column: number, value: QuadLike): void {
    checkIndex("column", column, this.columnCount);
    this.set("cost", column, value);
  }

  setColumnBounds(column: number, lower: QuadLike, upper: QuadLike): void {
    checkIndex("column", column, this.columnCount);
    this.set("columnLower", column, lower);
    this.set("columnUpper", column, upper);
  }

  setRowBounds(row: number, lower: QuadLike, upper: QuadLike): void {
    checkIndex("row", row, this.rowCount);
    this.set("rowLower", row, lower);
    this.set("rowUpper", row, upper);
  }

  /** The program so far. It shares nothing with the builder, which can go on. */
  build(heading: Partial<Heading> = {}): DecimalProgram {
    const { offset = this.heading.offset } = heading;
    const longDecimals = new Map(this.longDecimals);
    if (isLongDecimal(offset)) longDecimals.set("offset", offset);
    return {
      name: heading.name ?? this.heading.name,
      sense: heading.sense ?? this.heading.sense,
      offset: Quad.from(offset),
      matrix: mergeRepeats(this.sortByColumn()),
      cost: this.cost.toArray(),
      columnLower: this.columnLower.toArray(),
      columnUpper: this.columnUpper.toArray(),
      rowLower: this.rowLower.toArray(),
      rowUpper: this.rowUpper.toArray(),
      rowNames: this.rowNames.slice(),
      columnNames: this.columnNames.slice(),
      ...(longDecimals.size > 0 && { longDecimals }),
    };
  }

  /** A Quad may be the one that was there, so it leaves a long decimal in place. */
  private set(vector: VectorName, index: number, value: QuadLike): void {
    const isPlain = vector === "cost" || (typeof value === "number" && Math.abs(value) < INFINITE_BOUND);
    this[vector].set(index, isPlain ? value : toBound(value));
    if (isLongDecimal(value)) this.longDecimals.set(`${vector} ${index}`, value);
    else if (this.longDecimals.size > 0 && typeof value !== "object")
      this.longDecimals.delete(`${vector} ${index}`);
  }

  private copyPattern({ columnCount, start, index }: SparseMatrix): void {
    for (let column = 0; column < columnCount; column++) {
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        this.entryRows.push(index[entry]);
        this.entryColumns.push(column);
      }
    }
  }

  /** A counting sort, which keeps the order of the entries within each column. */
  private sortByColumn(): SparseMatrix {
    const { rowCount, columnCount, entryRows, entryColumns } = this;
    const start = new Int32Array(columnCount + 1);
    for (let entry = 0; entry < entryColumns.length; entry++) start[entryColumns[entry] + 1]++;
    for (let column = 0; column < columnCount; column++) start[column + 1] += start[column];
    const next = start.slice();
    const index = new Int32Array(entryRows.length);
    const value = QuadArray.zeros(entryRows.length);
    const { hi, lo } = this.entryValues.view();
    for (let entry = 0; entry < entryRows.length; entry++) {
      const place = next[entryColumns[entry]]++;
      index[place] = entryRows[entry];
      value.hi[place] = hi[entry];
      value.lo[place] = lo[entry];
    }
    return { rowCount, columnCount, start, index, value };
  }
}

/** Adds up, in place, the entries of a column that share a row. */
function mergeRepeats(matrix: SparseMatrix): SparseMatrix {
  const { start, index, value } = matrix;
  const placeOfRow = new Int32Array(matrix.rowCount).fill(-1);
  let kept = 0;
  for (let column = 0, entry = 0; column < matrix.columnCount; column++) {
    for (; entry < start[column + 1]; entry++) {
      const place = placeOfRow[index[entry]];
      if (place >= start[column]) {
        value.set(place, value.get(place).plus(value.get(entry)));
        continue;
      }
      placeOfRow[index[entry]] = kept;
      index[kept] = index[entry];
      value.hi[kept] = value.hi[entry];
      value.lo[kept++] = value.lo[entry];
    }
    start[column + 1] = kept;
  }
  return kept === index.length
    ? matrix
    : { ...matrix, index: index.slice(0, kept), value: value.slice(0, kept) };
}

/** `value` as a bound: infinite from `INFINITE_BOUND` on. */
export function toBound(value: QuadLike): Quad {
  const bound = Quad.from(value);
  return Math.abs(bound.hi) >= INFINITE_BOUND ? new Quad(bound.hi * Infinity, 0) : bound;
}

function checkIndex(kind: string, index: number, count: number): void {
  if (index >>> 0 !== index || index >= count) throw new RangeError(`There is no ${kind} ${index}`);
}
