/**
 * The MPS basis format. It starts from the basis of all rows, with every column at its lower bound:
 *
 *     XU column row    the column is basic, and the row's activity is at its upper bound
 *     XL column row    the same, at its lower bound
 *     UL column        the column is at its upper bound
 *     LL column        the column is at its lower bound
 *
 * A column or row that lacks the bound named rests on its other bound, or at zero if it is free.
 */
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type Basis } from "../basis.js";
import { InputError } from "../input-error.js";
import type { LinearProgram } from "../linear-program.js";
import type { QuadArray } from "../quad/quad-array.js";
import { expectEndata, type Layout, Lines, quote, quoteSome, readEitherLayout } from "./lines.js";
import { fitsField, isWord, toWords } from "./names.js";
import { fixedLine, freeLine, nameLine } from "./write.js";

export interface BasisReading {
  readonly basis: Basis;
  readonly warnings: string[];
}

interface BasisRecord {
  readonly line: number;
  readonly code: string;
  readonly column: string;
  readonly row?: string;
}

/** Names with blanks go in the fixed layout if they fit, and otherwise as the words that `writeMps` gives. */
export function writeBasis(basis: Basis, program: LinearProgram): string {
  if (basis.columns.length !== program.columnNames.length || basis.rows.length !== program.rowNames.length) {
    throw new RangeError("The basis has another size than the program");
  }
  const lists = [program.columnNames, program.rowNames];
  const isFixed =
    !lists.every((names) => names.every(isWord)) &&
    lists.every((names) => names.every(fitsField) && new Set(names).size === names.length);
  const [columnNames, rowNames] = isFixed ? lists : lists.map(toWords);
  const line = isFixed ? fixedLine : freeLine;
  const lines = [nameLine(program)];
  let row = 0;
  basis.columns.forEach((place, column) => {
    if (place === AT_UPPER) lines.push(line("UL", columnNames[column]));
    if (place !== BASIC) return;
    while (basis.rows[row] === BASIC) row++;
    if (row === rowNames.length) return;
    lines.push(line(basis.rows[row] === AT_UPPER ? "XU" : "XL", columnNames[column], rowNames[row++]));
  });
  return `${lines.join("\n")}\nENDATA\n`;
}

/** A basis fits a changed model too: lines with names that it lacks are left out, unless most are. */
export function readBasis(text: string, program: LinearProgram): BasisReading {
  const opening = new Lines(text);
  if (!opening.next()) throw new InputError("the file is empty");
  if (!/^NAME(\s|$)/i.test(opening.text)) {
    throw new InputError("this is no basis file: it does not open with NAME");
  }
  expectEndata(text);
  const columnIndex = indexNames(program.columnNames);
  const rowIndex = indexNames(program.rowNames);
  const records = readEitherLayout(text, readRecords);
  const columns = new Uint8Array(program.columnNames.length).fill(AT_LOWER);
  const rows = new Uint8Array(program.rowNames.length).fill(BASIC);
  const unknown: string[] = [];
  for (const record of records) {
    const column = columnIndex.get(record.column);
    const row = record.row === undefined ? -1 : rowIndex.get(record.row);
    if (column === undefined) unknown.push(record.column);
    else if (row === undefined) unknown.push(record.row ?? "");
    else if (columns[column] === BASIC)
      opening.fail(`column ${quote(record.column)} is basic already`, record.line);
    else if (row < 0) columns[column] = record.code === "UL" ? AT_UPPER : AT_LOWER;
    else if (rows[row] !== BASIC)
      opening.fail(`row ${quote(program.rowNames[row])} is named twice`, record.line);
    else [columns[column], rows[row]] = [BASIC, record.code === "XU" ? AT_UPPER : AT_LOWER];
  }
  const missing = `${unknown.length} of its ${records.length} lines name what this problem lacks (${quoteSome(unknown)})`;
  if (2 * unknown.length > records.length)
    throw new InputError(`the basis is of another problem: ${missing}`);
  restOnBounds(columns, program.columnLower, program.columnUpper);
  restOnBounds(rows, program.rowLower, program.rowUpper);
  return {
    basis: { columns, rows },
    warnings: unknown.length > 0 ? [`Used only part of the basis: ${missing}`] : [],
  };
}

/** Each name as it is, and as the free layout spells it. */
function indexNames(names: readonly string[]): Map<string, number> {
  const index = new Map(names.map((name, position) => [name, position]));
  for (const [position, word] of toWords(names).entries()) index.set(word, position);
  return index;
}

function readRecords(lines: Lines, layout: Layout): BasisRecord[] {
  const records: BasisRecord[] = [];
  lines.next();
  while (lines.next() && !/^ENDATA\b/i.test(lines.text)) {
    if (/^(ROWS|OBJSENSE)/i.test(lines.text)) lines.fail("this is an MPS problem, not a basis file");
    // Some solvers add the value of the variable, which the basis determines anyway.
    const [first, column, row] = layout === "fixed" ? lines.fields() : lines.words();
    const code = first.toUpperCase();
    if (!/^(X[UL]|[UL]L)$/.test(code)) lines.fail(`expected XU, XL, UL or LL, not ${quote(first)}`);
    const isPair = code[0] === "X";
    if (!column || (isPair && !row)) lines.fail(`${code} needs a column${isPair ? " and a row" : ""}`);
    records.push({ line: lines.number, code, column, row: isPair ? row : undefined });
  }
  return records;
}

function restOnBounds(places: Uint8Array, lower: QuadArray, upper: QuadArray): void {
  places.forEach((place, index) => {
    if (place === BASIC) return;
    const [hasLower, hasUpper] = [lower.hi[index] > -Infinity, upper.hi[index] < Infinity];
    if (!hasLower) places[index] = hasUpper ? AT_UPPER : AT_ZERO;
    else if (!hasUpper) places[index] = AT_LOWER;
  });
}
