import type { Status } from "@me/lp";
import { type Fields, isStatusColumn, type Result, rowsOf, type Table } from "@me/report";
import type { CommandCode } from "../command-line/command.js";
import type { Session } from "../session/session.js";

/** The rows of a table, and what was known before them. */
export interface SolvedTable {
  readonly table: Table;
  readonly fields: Fields;
  /** How many tasks were not reached. */
  readonly left: number;
  readonly seconds: number;
}

function countStatus({ columns, rows }: Table, status: Status): number {
  const places = columns.flatMap((column, index) => (isStatusColumn(column) ? [index] : []));
  return rows.filter((row) => places.some((index) => row[index] === status)).length;
}

/** An infeasible or unbounded row is an answer, so only a missing answer marks the whole table. */
function statusOf({ table, left }: SolvedTable): Status {
  if (left > 0 || countStatus(table, "limit") > 0) return "limit";
  return countStatus(table, "uncertified") > 0 ? "uncertified" : "optimal";
}

export function tableResult(solved: SolvedTable, code: CommandCode): Result {
  const { table, fields, seconds } = solved;
  const status = statusOf(solved);
  const conclusion = code.conclude?.(table, fields) ?? {};
  return {
    status,
    fields: { status, ...fields, ...conclusion.fields, seconds, rows: rowsOf(table) },
    table,
    summary: [{ table }, ...(conclusion.summary ?? [])],
  };
}

export function warnOfGaps({ table, left }: SolvedTable, session: Session): void {
  const unfinished = Math.max(left, countStatus(table, "limit"));
  const uncertified = countStatus(table, "uncertified");
  const share = (count: number): string => `${count} of ${table.rows.length} rows`;
  if (unfinished > 0) session.warn(`${session.stop.reason}: ${share(unfinished)} unfinished, marked "limit"`);
  if (uncertified > 0) session.warn(`${share(uncertified)} could not be certified, marked "uncertified"`);
}
