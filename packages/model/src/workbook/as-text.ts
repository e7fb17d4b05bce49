import { InputError } from "@me/lp";
import { listSome } from "../core/warnings.js";
import { MAX_TABLE_LENGTH } from "../files/limits.js";
import { WORKBOOK_SEPARATOR } from "../tables/cells.js";
import { readSheets } from "./sheets.js";

/** The first sheet that shows anything, as delimited text in which each row keeps its number. */
export function workbookText(bytes: Uint8Array, onWarning: (message: string) => void): string {
  const filled = readSheets(bytes).filter((sheet) => !sheet.isHidden && sheet.lines().length > 0);
  if (filled.length === 0) throw new InputError("The workbook is empty.");
  if (filled.length > 1) {
    onWarning(
      `The workbook has the sheets ${listSome(filled.map(({ name }) => name))}, of which the first was read`,
    );
  }
  const rows: string[] = [];
  let length = 0;
  for (const { number, cells } of filled[0].lines()) {
    length += cells.reduce((sum, cell) => sum + cell.length, 0);
    if (length > MAX_TABLE_LENGTH) {
      throw new InputError(
        `The sheet holds more than ${MAX_TABLE_LENGTH / 1e6} MB, which is the limit for a table.`,
      );
    }
    rows[number - 1] = cells
      .map((cell) => `"${cell.replace(/\s/g, " ").replaceAll('"', '""')}"`)
      .join(WORKBOOK_SEPARATOR);
  }
  // With one column, the text of a cell may yet be a list or a row of CSV, and its separator is left open.
  const isOneColumn = filled[0].lines().every(({ cells }) => cells.length === 1);
  return isOneColumn
    ? rows.map((row) => row.slice(1, -1).replaceAll('""', '"')).join("\n")
    : `${rows.join("\n")}\nsep=${WORKBOOK_SEPARATOR}`;
}
