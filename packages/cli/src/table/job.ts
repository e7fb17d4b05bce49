import { type Job, mapRows } from "@me/analysis/runner";
import { type Cell, cellsOf, type Fields, type Row } from "@me/report";

/** A job whose rows are those of a table. */
export interface TableJob extends Job<Row> {
  readonly columns: readonly string[];
  /** The keys that come before `rows` in JSON. */
  readonly fields?: Fields;
  /** Set if the command's `conclude` puts another table in its place, so that no row may go out early. */
  readonly isReplaced?: boolean;
  /** Set if a later run could not tell whether its input is the same. */
  readonly cannotResume?: boolean;
}

/** For a job whose rows have the columns as their keys. */
export function tableJob<Column extends string>(
  job: Job<Readonly<Record<Column, Cell>>>,
  columns: readonly Column[],
  fields?: Fields,
): TableJob {
  return { ...mapRows(job, (row) => cellsOf(columns, row)), columns, fields };
}
