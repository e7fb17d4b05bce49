import { InputError } from "@me/lp";
import { MAX_DEPTH, MAX_ITEMS } from "../files/limits.js";
import { damaged } from "./elements.js";

export type Kind = "cell" | "struct" | "text" | "sparse" | "numbers" | "object";

export type Visit = (row: number, column: number, value: number) => void;
type Lookup = (index: number) => number;

const MAX_NUMBERS_IN_CELL = 100;

/** One MATLAB array. Its content is decoded on demand, so a field that no model needs costs nothing. */
export abstract class MatArray {
  kind: Kind = "numbers";
  rows = 0;
  /** All the dimensions after the first. */
  columns = 0;

  /** `label` names the array in messages. */
  constructor(readonly label: string) {}

  abstract cells(): MatArray[];

  /** The fields of a struct, or of the first in an array of them. */
  abstract fields(): Map<string, MatArray>;

  /** Column by column. */
  protected abstract characters(): string;

  protected abstract visitEntries(visit: Visit): void;

  protected setShape(kind: Kind, [rows, ...others]: readonly number[]): void {
    this.kind = kind;
    this.rows = rows;
    this.columns = others.reduce((product, length) => product * length, 1);
    if (![this.rows, this.columns].every((size) => Number.isInteger(size) && size >= 0)) {
      throw damaged(`${this.label} has no size`);
    }
    const lengths = [
      this.rows,
      this.kind === "text" ? 0 : this.columns,
      this.kind === "cell" ? this.size : 0,
    ];
    if (Math.max(...lengths) > MAX_ITEMS) {
      throw new InputError(
        `${this.label} is ${this.shape}, and the limit is ${MAX_ITEMS} rows, columns or cells.`,
      );
    }
  }

  get size(): number {
    return this.rows * this.columns;
  }

  get shape(): string {
    return `${this.rows} by ${this.columns}`;
  }

  /** The rows of a character matrix, without the blanks that pad them. */
  lines(): string[] {
    const text = this.characters();
    if (this.rows === 1) return [text.trim()];
    const characters = text.length === this.size ? text : [...text];
    if (characters.length !== this.size)
      throw damaged(`${this.label} does not have the text that it announces`);
    return Array.from({ length: this.rows }, (_, row) => {
      let line = "";
      for (let index = row; index < characters.length; index += this.rows) line += characters[index];
      return line.replaceAll("\0", " ").trim();
    });
  }

  /** Every text and number in it that is not empty, however its cells are nested. */
  words(depth = 1): string[] {
    if (depth > MAX_DEPTH)
      throw new InputError(`${this.label} has more than ${MAX_DEPTH} levels of nesting.`);
    if (this.kind === "object" || this.kind === "struct") throw this.notText();
    if (this.size === 0) return [];
    if (this.kind === "cell") return this.cells().flatMap((cell) => cell.words(depth + 1));
    if (this.kind === "text") return this.lines().filter((line) => line !== "");
    if (this.size > MAX_NUMBERS_IN_CELL)
      throw new InputError(`${this.label} holds a matrix in place of text.`);
    return this.numbers()
      .filter((number) => !Number.isNaN(number))
      .map(String);
  }

  notText(): InputError {
    return new InputError(
      `${this.label} holds a struct or an object, such as a string array, in place of text. Convert it with cellstr.`,
    );
  }

  /** Column by column. */
  numbers(): number[] {
    if (this.size > 2 * MAX_ITEMS)
      throw new InputError(`${this.label} is ${this.shape}, and should be a vector.`);
    const numbers = new Array<number>(this.size).fill(0);
    this.forEachEntry((row, column, value) => {
      numbers[column * this.rows + row] = value;
    });
    return numbers;
  }

  /** Visits the entries that are not zero, column by column. */
  forEachEntry(visit: Visit): void {
    if (this.kind !== "numbers" && this.kind !== "sparse")
      throw new InputError(`${this.label} holds no numbers.`);
    if (this.size > 0) this.visitEntries(visit);
  }

  protected visitDense(valueAt: Lookup, visit: Visit): void {
    for (let index = 0; index < this.size; index++) {
      const value = valueAt(index);
      if (value !== 0) visit(index % this.rows, Math.floor(index / this.rows), value);
    }
  }

  protected visitSparse(rowAt: Lookup, startAt: Lookup, valueAt: Lookup, visit: Visit): void {
    const fault = (): InputError => damaged(`${this.label} is no valid sparse matrix`);
    if (startAt(0) !== 0) throw fault();
    for (let column = 0, entry = 0; column < this.columns; column++) {
      const end = startAt(column + 1);
      if (!(end >= entry)) throw fault();
      for (; entry < end; entry++) {
        const row = rowAt(entry);
        if (!Number.isInteger(row) || row < 0 || row >= this.rows) throw fault();
        const value = valueAt(entry);
        if (value === undefined) throw fault();
        if (value !== 0) visit(row, column, value);
      }
    }
  }
}
