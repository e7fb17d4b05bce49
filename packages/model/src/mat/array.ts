import { InputError } from "@me/lp";
import { MAX_DEPTH, MAX_ITEMS } from "../files/limits.js";
import { type DataElement, damaged, MATRIX } from "./elements.js";

type Kind = "cell" | "struct" | "text" | "sparse" | "numbers" | "object";

/** By MATLAB's class code. Codes 6 to 15 are the kinds of number; 17 is an object such as a string array. */
const KINDS: readonly Kind[] = ["object", "cell", "struct", "object", "text", "sparse"];
const [FIRST_NUMBER_CLASS, LAST_NUMBER_CLASS] = [6, 15];
const MAX_NUMBERS_IN_CELL = 100;
const COMPLEX = 0x800;
const LOGICAL = 0x200;

/** One MATLAB array. Its content is decoded on demand, so a field that no model needs costs nothing. */
export class MatArray {
  readonly kind: Kind = "numbers";
  readonly rows: number = 0;
  /** All the dimensions after the first. */
  readonly columns: number = 0;
  private readonly flags: number = 0;
  private readonly nameElement?: DataElement;

  /** `label` names the array in messages. */
  constructor(
    private readonly element: DataElement,
    readonly label: string,
  ) {
    if (element.type !== MATRIX) throw damaged(`${label} is no array`);
    // An empty cell may be a bare tag.
    if (element.size === 0) return;
    const [flags, dimensions, name] = element.parts();
    if (!name) throw damaged(`${label} has no header`);
    this.flags = flags.at(0);
    const code = this.flags & 0xff;
    this.kind =
      code >= FIRST_NUMBER_CLASS && code <= LAST_NUMBER_CLASS ? "numbers" : (KINDS[code] ?? "object");
    if (this.kind === "object") return;
    this.nameElement = name;
    this.rows = dimensions.at(0);
    this.columns = dimensions.at(1);
    for (let axis = 2; axis < dimensions.length; axis++) this.columns *= dimensions.at(axis);
    if (![this.rows, this.columns].every((size) => Number.isInteger(size) && size >= 0)) {
      throw damaged(`${label} has no size`);
    }
    const lengths = [
      this.rows,
      this.kind === "text" ? 0 : this.columns,
      this.kind === "cell" ? this.size : 0,
    ];
    if (Math.max(...lengths) > MAX_ITEMS) {
      throw new InputError(
        `${label} is ${this.shape}, and the limit is ${MAX_ITEMS} rows, columns or cells.`,
      );
    }
  }

  get name(): string {
    return this.nameElement?.text() ?? "";
  }

  get size(): number {
    return this.rows * this.columns;
  }

  get shape(): string {
    return `${this.rows} by ${this.columns}`;
  }

  cells(): MatArray[] {
    const cells: MatArray[] = [];
    for (const part of this.content()) {
      if (cells.push(new MatArray(part, this.label)) > this.size) break;
    }
    if (cells.length !== this.size) throw damaged(`${this.label} does not have the cells that it announces`);
    return cells;
  }

  /** The fields of a struct, or of the first in an array of them. */
  fields(): Map<string, MatArray> {
    const content = this.content();
    const width = content.next().value?.at(0) ?? 0;
    const names = content.next().value?.text() ?? "";
    const fields = new Map<string, MatArray>();
    for (let start = 0; width >= 1 && this.size > 0 && start < names.length; start += width) {
      const [name] = names.slice(start, start + width).split("\0");
      const { value } = content.next();
      if (!value) throw damaged(`the field "${name}" is missing`);
      fields.set(name, new MatArray(value, `The field "${name}"`));
    }
    return fields;
  }

  /** The rows of a character matrix, without the blanks that pad them. */
  lines(): string[] {
    const text = this.content().next().value?.text() ?? "";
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
  forEachEntry(visit: (row: number, column: number, value: number) => void): void {
    if (this.kind !== "numbers" && this.kind !== "sparse")
      throw new InputError(`${this.label} holds no numbers.`);
    if (this.flags & COMPLEX) throw new InputError(`${this.label} holds complex numbers.`);
    if (this.size === 0) return;
    if (this.kind === "sparse") {
      this.forEachSparseEntry(visit);
      return;
    }
    const [values] = this.content();
    if (values?.length !== this.size)
      throw damaged(`${this.label} does not have the numbers that it announces`);
    for (let index = 0; index < this.size; index++) {
      const value = values.at(index);
      if (value !== 0) visit(index % this.rows, Math.floor(index / this.rows), value);
    }
  }

  private forEachSparseEntry(visit: (row: number, column: number, value: number) => void): void {
    const [rows, starts, values] = this.content();
    const fault = (): InputError => damaged(`${this.label} is no valid sparse matrix`);
    if (!values || starts.at(0) !== 0) throw fault();
    for (let column = 0, entry = 0; column < this.columns; column++) {
      const end = starts.at(column + 1);
      if (!(end >= entry)) throw fault();
      for (; entry < end; entry++) {
        const row = rows.at(entry);
        if (!Number.isInteger(row) || row < 0 || row >= this.rows) throw fault();
        // MATLAB labels the bytes of a logical matrix as doubles.
        const value = this.flags & LOGICAL ? 1 : values.at(entry);
        if (value !== 0) visit(row, column, value);
      }
    }
  }

  /** What follows the flags, the dimensions and the name. */
  private content(): Generator<DataElement, undefined> {
    const parts = this.element.parts();
    for (let skipped = 0; skipped < 3; skipped++) parts.next();
    return parts;
  }
}
