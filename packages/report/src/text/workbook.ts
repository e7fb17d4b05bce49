import { writeWorkbook } from "@me/model";
import type { Cell, Table } from "../result.js";
import { cellText, isNumeric } from "./cells.js";

/** Ids stay text, which a spreadsheet would turn into dates or numbers if they came as CSV. */
export function workbookOf({ columns, rows }: Table, digits?: number): Promise<Uint8Array> {
  const stored = (cell: Cell): string | number | boolean | null => {
    if (cell === null || typeof cell === "boolean") return cell;
    const text = cellText(cell, digits);
    return isNumeric(cell) && Number.isFinite(Number(cell)) ? Number(text) : text;
  };
  return writeWorkbook(
    columns,
    rows.map((row) => row.map(stored)),
  );
}
