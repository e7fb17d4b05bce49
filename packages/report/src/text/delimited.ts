// The build for Node needs its `Buffer`.
import { stringify } from "csv-stringify/browser/esm/sync";
import type { Cell, Row, Table } from "../result.js";
import { cellText, isNumeric } from "./cells.js";

/** A spreadsheet would run text that begins so as a formula. An apostrophe keeps it text. */
const FORMULA = /^\s*[=+\-@]/;

function spreadsheetText(cell: Cell, digits?: number): string {
  const text = cellText(cell, digits);
  return !isNumeric(cell) && FORMULA.test(text) ? `'${text}` : text;
}

export function delimitedText(rows: readonly Row[], format: "csv" | "tsv", digits?: number): string {
  const records = rows.map((row) => row.map((cell) => spreadsheetText(cell, digits)));
  // Where the list separator is a semicolon, an unquoted one would begin a new cell.
  return stringify(records, { delimiter: format === "csv" ? "," : "\t", quoted_match: ";" });
}

export function delimitedTable({ columns, rows }: Table, format: "csv" | "tsv", digits?: number): string {
  return delimitedText([columns, ...rows], format, digits);
}
