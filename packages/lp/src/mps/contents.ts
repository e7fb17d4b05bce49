import { INFINITE_BOUND, type Sense, type SparseMatrix } from "../linear-program.js";
import type { DecimalProgram } from "../long-decimal.js";
import { ProgramBuilder } from "../program-builder.js";
import { decimalRemainder, isShortDecimal } from "../quad/decimal.js";
import { Quad, type QuadLike } from "../quad/quad.js";
import { INFINITY, MINUS_INFINITY, negate, rowBounds } from "./bounds.js";
import { failAt, type Lines, quote, quoteSome } from "./lines.js";
import type { Products } from "./products.js";

export interface MpsReading {
  readonly program: DecimalProgram;
  readonly warnings: string[];
  /** Of a quadratic objective. */
  readonly hessian?: SparseMatrix;
}

interface Row {
  readonly type: string;
  /** In the program; -1 for an N row, which is no constraint. */
  readonly index: number;
  rhs?: string;
  range?: string;
  line: number;
}

interface Column {
  readonly index: number;
  hasCost: boolean;
  lower?: string;
  upper?: string;
  line: number;
}

/** What an MPS file has said so far, and the program that it comes to. Faults name the current line. */
export class MpsContents {
  name = "";
  sense: Sense = "minimize";
  objectiveName?: string;
  products?: Products;
  readonly warnings: string[] = [];
  private readonly builder = new ProgramBuilder();
  private readonly rows = new Map<string, Row>();
  private readonly columns = new Map<string, Column>();
  /** The last column with an entry in each row, which shows a repeated entry. */
  private readonly lastColumn: number[] = [];
  /** The places of all entries, which do the same where the lines of a column lie apart. */
  private readonly places?: Set<number>;
  private column?: Column;
  private columnName = "";
  /** Whether a column was taken up again after another one. */
  isScattered = false;

  constructor(
    private readonly lines: Lines,
    expectScattered: boolean,
  ) {
    if (expectScattered) this.places = new Set();
  }

  hasRow(name: string): boolean {
    return this.rows.has(name);
  }

  hasColumn(name: string): boolean {
    return this.columns.has(name);
  }

  addRow(type: string, name: string): void {
    if (!/^[NELG]$/.test(type)) this.lines.fail(`${quote(type)} is no row type; expected N, E, L or G`);
    if (this.rows.has(name)) this.lines.fail(`row ${quote(name)} is declared twice`);
    if (type === "N") this.objectiveName ??= name;
    else this.lastColumn.push(-1);
    const index = type === "N" ? -1 : this.builder.addRow(name, 0, 0);
    this.rows.set(name, { type, index, line: this.lines.number });
  }

  /** An empty `columnName` goes on with the column of the line before. */
  addEntry(columnName: string, rowName: string, word: string): void {
    const column = this.enterColumn(columnName);
    const row = this.row(rowName).index;
    const value = this.coefficient(word);
    let isRepeated = false;
    if (row >= 0) {
      isRepeated = this.repeats(row, column.index);
      this.builder.addEntry(row, column.index, value);
    } else if (rowName === this.objectiveName) {
      isRepeated = column.hasCost;
      column.hasCost = true;
      this.builder.setCost(column.index, value);
    }
    if (isRepeated)
      this.lines.fail(`column ${quote(this.columnName)} has a second entry in row ${quote(rowName)}`);
  }

  setRowValue(kind: "rhs" | "range", name: string, word: string): void {
    const row = this.row(name);
    if (row[kind] !== undefined) {
      this.lines.fail(`row ${quote(name)} has a second ${kind === "rhs" ? "right-hand side" : kind}`);
    }
    if (name === this.objectiveName) this.coefficient(word);
    row[kind] = this.decimal(word);
    row.line = this.lines.number;
  }

  addProduct(first: string, second: string, word: string): void {
    this.products?.add(this.columnNamed(first).index, this.columnNamed(second).index, this.coefficient(word));
  }

  setBounds(name: string, { lower, upper }: { lower?: string; upper?: string }): void {
    const column = this.columnNamed(name);
    column.lower = lower ?? column.lower;
    column.upper = upper ?? column.upper;
    column.line = this.lines.number;
  }

  /** `word` as a plain decimal. Fortran writes exponents with D. */
  decimal(word: string): string {
    const text = Number.isNaN(Number(word)) ? word.replace(/d/i, "e") : word;
    const hi = Number(text);
    if (Number.isNaN(decimalRemainder(text, hi))) {
      if (/^[+-]?inf(inity)?$/i.test(word)) return word[0] === "-" ? MINUS_INFINITY : INFINITY;
      this.lines.fail(`${quote(word)} is not a number`);
    }
    if (hi === 0 && /^[^e]*[1-9]/i.test(text)) this.lines.fail(`${quote(word)} is too small to hold`);
    return text;
  }

  finish(): MpsReading {
    this.finishRows();
    this.finishColumns();
    const offset = this.finishObjective();
    const program = this.builder.build({ name: this.name, sense: this.sense, offset });
    const hessian = this.products?.hessian(this.columns.size);
    return { program, warnings: this.warnings, ...(hessian && { hessian }) };
  }

  private columnNamed(name: string): Column {
    return this.columns.get(name) ?? this.lines.fail(`column ${quote(name)} is not in COLUMNS`);
  }

  private row(name: string): Row {
    return this.rows.get(name) ?? this.lines.fail(`row ${quote(name)} is not in ROWS`);
  }

  private enterColumn(name: string): Column {
    if (this.column && (name === this.columnName || name === "")) return this.column;
    if (name === "") this.lines.fail("the column has no name");
    this.columnName = name;
    this.column = this.columns.get(name);
    if (this.column) this.isScattered = true;
    else {
      this.column = { index: this.builder.addColumn(name, 0, 0, Infinity), hasCost: false, line: 0 };
      this.columns.set(name, this.column);
    }
    return this.column;
  }

  private repeats(row: number, column: number): boolean {
    const { places, lastColumn } = this;
    if (places) return places.size === places.add(column * lastColumn.length + row).size;
    const last = lastColumn[row];
    lastColumn[row] = column;
    return last === column;
  }

  /** An ordinary number is parsed here, once. Any other goes to the builder as text. */
  private coefficient(word: string): QuadLike {
    const hi = Number(word);
    const lo = decimalRemainder(word, hi);
    if (Number.isFinite(hi + lo) && isShortDecimal(word)) return new Quad(hi + 0, lo);
    const text = this.decimal(word);
    if (!Number.isFinite(Number(text)) || /inf/i.test(word)) this.lines.fail(`${quote(word)} is not finite`);
    return text;
  }

  private finishRows(): void {
    for (const [name, { type, index, rhs = "0", range, line }] of this.rows) {
      if (index < 0) continue;
      const [lower, upper] = rowBounds(type, rhs, range);
      this.checkBounds("row", name, lower, upper, line);
      this.builder.setRowBounds(index, lower, upper);
    }
  }

  private finishColumns(): void {
    const freed: string[] = [];
    for (const [name, column] of this.columns) {
      if (column.line === 0) continue;
      const isFreed = column.lower === undefined && Number(column.upper) < 0;
      if (isFreed) freed.push(name);
      const { index, lower = isFreed ? MINUS_INFINITY : "0", upper = INFINITY } = column;
      this.checkBounds("column", name, lower, upper, column.line);
      this.builder.setColumnBounds(index, lower, upper);
    }
    if (freed.length > 0) {
      this.warnings.push(`A negative UP bound without LO leaves no lower bound on ${quoteSome(freed)}`);
    }
  }

  private checkBounds(kind: string, name: string, lower: string, upper: string, line: number): void {
    const [low, high] = [Quad.from(lower), Quad.from(upper)];
    if (low.hi >= INFINITE_BOUND || high.hi <= -INFINITE_BOUND) {
      failAt(line, `${kind} ${quote(name)} is required to be infinite`);
    }
    if (low.compare(high) > 0 && high.hi < INFINITE_BOUND && low.hi > -INFINITE_BOUND) {
      failAt(line, `${kind} ${quote(name)} has lower bound ${lower} above upper bound ${upper}`);
    }
  }

  /** Returns the constant of the objective: its right-hand side, negated. */
  private finishObjective(): QuadLike {
    const { objectiveName, rows } = this;
    if (objectiveName === undefined) {
      this.warnings.push("The file has no N row, so the objective is 0");
      return Quad.ZERO;
    }
    const objective = rows.get(objectiveName);
    if (objective?.type !== "N") this.lines.fail(`the objective ${quote(objectiveName)} is not an N row`);
    const others = [...rows.keys()].filter((name) => name !== objectiveName && this.row(name).index < 0);
    if (others.length > 0) {
      this.warnings.push(
        `The objective is ${quote(objectiveName)}; left out the N rows ${quoteSome(others)}`,
      );
    }
    return negate(objective.rhs ?? "0");
  }
}
