/** What the tables of all screens of deletions share. */
import { type Cell, type Fields, isOfGrowth, type Section, type Table, tableOf } from "../result.js";
import { counted } from "../text/cells.js";

/** With the column `proved`, if the rows have it. */
export function provedTable<Column extends string>(
  columns: readonly Column[],
  rows: readonly object[],
  isProved = rows.some((row) => "proved" in row),
): Table {
  const all = isProved ? [...columns, "proved"] : columns;
  return tableOf<string>(all, rows as readonly Record<string, Cell>[]);
}

/** Whether a deletion that the screen counts is lethal, and does not merely stop some other objective. */
export function isOfViability(fields: Fields): boolean {
  return isOfGrowth(fields) || Boolean(fields.mu);
}

export function unprovedLines({ columns, rows }: Table): Section[] {
  const [proved, status] = [columns.indexOf("proved"), columns.indexOf("status")];
  const { length } = rows.filter(
    (row) => row[proved] === false && row[status] !== "limit" && row[status] !== "uncertified",
  );
  const line = `For ${counted(length, "mutant")}, "cannot grow" rests only on the rates that were tried (proved is false).`;
  return length > 0 ? [{ lines: [line] }] : [];
}
