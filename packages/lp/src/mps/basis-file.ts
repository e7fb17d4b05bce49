/**
 * The MPS basis format. It starts from the basis of all rows, with every column at its lower bound:
 *
 *     XU column row    the column is basic, and the row's activity is at its upper bound
 *     XL column row    the same, at its lower bound
 *     UL column        the column is at its upper bound
 *     LL column        the column is at its lower bound
 *     SB column        the column rests at zero, between its bounds (a superbasic of MINOS)
 *     XS column row    the column is basic, and the row's activity rests so (our addition)
 *
 * A column or row that lacks the bound named rests on its other bound, or at zero if it is free. So a
 * free one needs no SB or XS, which other solvers may not know.
 */
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type Basis } from "../basis.js";
import { InputError } from "../input-error.js";
import type { LinearProgram } from "../linear-program.js";
import type { QuadArray } from "../quad/quad-array.js";
import { expectEndata, failAt, type Layout, Lines, quote, quoteSome, readEitherLayout } from "./lines.js";
import { fitsField, isWord, toWords } from "./names.js";
import { fixedLine, freeLine, nameLine } from "./write.js";

export interface BasisReading {
  readonly basis: Basis;
  readonly warnings: string[];
}

/** Where each code puts the column or row that it makes nonbasic. */
const PLACES: ReadonlyMap<string, number> = new Map([
  ["XU", AT_UPPER],
  ["XL", AT_LOWER],
  ["XS", AT_ZERO],
  ["UL", AT_UPPER],
  ["LL", AT_LOWER],
  ["SB", AT_ZERO],
]);

interface BasisRecord {
  readonly line: number;
  readonly place: number;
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
    if (place !== BASIC) {
      const written = placeToWrite(place, program.columnLower, program.columnUpper, column);
      if (written !== AT_LOWER) lines.push(line(written === AT_UPPER ? "UL" : "SB", columnNames[column]));
      return;
    }
    while (basis.rows[row] === BASIC) row++;
    if (row === rowNames.length) return;
    const written = placeToWrite(basis.rows[row], program.rowLower, program.rowUpper, row);
    const code = written === AT_LOWER ? "XL" : written === AT_UPPER ? "XU" : "XS";
    lines.push(line(code, columnNames[column], rowNames[row++]));
  });
  return `${lines.join("\n")}\nENDATA\n`;
}

function placeToWrite(place: number, lower: QuadArray, upper: QuadArray, index: number): number {
  return lower.hi[index] === -Infinity && upper.hi[index] === Infinity ? AT_LOWER : place;
}

/** A basis fits a changed model too: lines with names that it lacks are left out, unless most are. */
export function readBasis(text: string, program: LinearProgram): BasisReading {
  const opening = new Lines(text);
  if (!opening.next()) throw new InputError("the file is empty");
  if (!/^NAME(\s|$)/i.test(opening.text)) {
    throw new InputError("this is no basis file: it does not open with NAME");
  }
  expectEndata(text);
  const records = readEitherLayout(text, readRecords);
  const { basis, unknown } = applyRecords(records, program);
  restOnBounds(basis.columns, program.columnLower, program.columnUpper);
  restOnBounds(basis.rows, program.rowLower, program.rowUpper);
  if (unknown.length === 0) return { basis, warnings: [] };
  const cause = `${unknown.length} of its ${records.length} lines name what this problem lacks: ${quoteSome(unknown)}`;
  if (2 * unknown.length > records.length) throw new InputError(`the basis is of another problem; ${cause}`);
  return { basis, warnings: [`Used only part of the basis; ${cause}`] };
}

function applyRecords(records: BasisRecord[], program: LinearProgram): { basis: Basis; unknown: string[] } {
  const columnIndex = indexNames(program.columnNames);
  const rowIndex = indexNames(program.rowNames);
  const columns = new Uint8Array(program.columnNames.length).fill(AT_LOWER);
  const rows = new Uint8Array(program.rowNames.length).fill(BASIC);
  const unknown: string[] = [];
  for (const { line, place, column: columnName, row: rowName = "" } of records) {
    const column = columnIndex.get(columnName);
    const row = rowName === "" ? -1 : rowIndex.get(rowName);
    if (column === undefined || row === undefined) {
      unknown.push(column === undefined ? columnName : rowName);
      continue;
    }
    if (columns[column] === BASIC) failAt(line, `column ${quote(columnName)} is basic already`);
    if (row >= 0 && rows[row] !== BASIC) failAt(line, `row ${quote(rowName)} is named twice`);
    columns[column] = row < 0 ? place : BASIC;
    if (row >= 0) rows[row] = place;
  }
  return { basis: { columns, rows }, unknown };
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
    const place = PLACES.get(code) ?? lines.fail(`expected XU, XL, UL, LL or SB, not ${quote(first)}`);
    const isPair = code[0] === "X";
    if (!column || (isPair && !row)) lines.fail(`${code} needs a column${isPair ? " and a row" : ""}`);
    records.push({ line: lines.number, place, column, row: isPair ? row : undefined });
  }
  return records;
}

function restOnBounds(places: Uint8Array, lower: QuadArray, upper: QuadArray): void {
  places.forEach((place, index) => {
    if (place === BASIC || (place === AT_ZERO && lower.hi[index] < 0 && upper.hi[index] > 0)) return;
    const [hasLower, hasUpper] = [lower.hi[index] > -Infinity, upper.hi[index] < Infinity];
    if (!hasLower) places[index] = hasUpper ? AT_UPPER : AT_ZERO;
    else if (!hasUpper) places[index] = AT_LOWER;
    else if (place === AT_ZERO) places[index] = lower.hi[index] >= 0 ? AT_LOWER : AT_UPPER;
  });
}
