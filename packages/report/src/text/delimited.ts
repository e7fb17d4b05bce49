import type { Cell, Row } from "../result.js";
import { cellText, isNumeric } from "./cells.js";

/** A spreadsheet would run text that begins so as a formula. An apostrophe keeps it text. */
const FORMULA = /^\s*[=+\-@]/;

function spreadsheetText(cell: Cell, digits?: number): string {
  const text = cellText(cell, digits);
  return !isNumeric(cell) && FORMULA.test(text) ? `'${text}` : text;
}

/** RFC 4180. A cell's text holds no line break, since `cellText` spells those out. */
export function delimitedText(rows: readonly Row[], format: "csv" | "tsv", digits?: number): string {
  const [delimiter, special] = format === "csv" ? [",", /[",;]/] : ["\t", /[";]/];
  // Where the list separator is a semicolon, an unquoted one would begin a new cell.
  const field = (cell: Cell): string => {
    const text = spreadsheetText(cell, digits);
    return special.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(delimiter)}\n`).join("");
}
