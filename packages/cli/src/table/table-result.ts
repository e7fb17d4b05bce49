import type { Status } from "@me/lp";
import { listSome } from "@me/model";
import {
  type Conclude,
  type Fields,
  isStatusColumn,
  type Result,
  type Row,
  type Table,
  tableResult,
} from "@me/report";
import type { Session } from "../session/session.js";

/** The rows of a table, and what was known before them. */
export interface SolvedTable {
  readonly table: Table;
  readonly fields: Fields;
  /** How many tasks were not reached. */
  readonly left: number;
  readonly seconds: number;
}

function rowsWith({ columns, rows }: Table, status: Status): Row[] {
  const places = columns.flatMap((column, index) => (isStatusColumn(column) ? [index] : []));
  return rows.filter((row) => places.some((index) => row[index] === status));
}

/** An infeasible or unbounded row is an answer, so only a missing answer marks the whole table. */
function statusOf({ table, left }: SolvedTable): Status {
  if (left > 0 || rowsWith(table, "limit").length > 0) return "limit";
  return rowsWith(table, "uncertified").length > 0 ? "uncertified" : "optimal";
}

export function resultOf(solved: SolvedTable, conclude?: Conclude): Result {
  const result = tableResult(statusOf(solved), solved.table, solved.fields, conclude);
  return { ...result, fields: { ...result.fields, seconds: solved.seconds } };
}

/** Rows that the result does not show are named here. */
export function warnOfGaps({ table }: SolvedTable, { table: shown }: Result, session: Session): void {
  const warn = (status: Status, text: (share: string) => string): void => {
    const rows = rowsWith(table, status);
    if (rows.length === 0) return;
    const where =
      shown === table
        ? `marked "${status}"`
        : `undecided and not listed: ${listSome(rows.map(([id]) => String(id)))}`;
    session.warn(`${text(`${rows.length} of ${table.rows.length} rows`)}, ${where}`);
  };
  warn("limit", (share) => `${session.stop.reason}: ${share} unfinished`);
  warn("uncertified", (share) => `${share} could not be certified`);
}
