import type { Cell, Row } from "@me/report";
import { cellText, isNumeric } from "@me/report";
import { stringify } from "csv-stringify/sync";

/** A spreadsheet would run text that begins so as a formula. An apostrophe keeps it text. */
const FORMULA = /^\s*[=+\-@]/;

function spreadsheetText(cell: Cell, digits?: number): string {
  const text = cellText(cell, digits);
  return !isNumeric(cell) && FORMULA.test(text) ? `'${text}` : text;
}

export function delimitedText(rows: readonly Row[], format: "csv" | "tsv", digits?: number): string {
  return stringify(
    rows.map((row) => row.map((cell) => spreadsheetText(cell, digits))),
    // Where the list separator is a semicolon, an unquoted one would begin a new cell.
    { delimiter: format === "csv" ? "," : "\t", quoted_match: ";" },
  );
}
