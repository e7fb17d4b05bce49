import { type Job, mapRows, type Runnable } from "@me/analysis/running/job";
import { InputError } from "@me/lp";
import type { Cell, Fields, Row } from "@me/report";

/** A job whose rows are those of a table. */
export interface TableJob extends Runnable<Row>, Pick<Job<Row, unknown>, "inputs"> {
  readonly columns: readonly string[];
  readonly fields?: Fields;
  /** Set if a later run could not tell whether its input is the same. */
  readonly cannotResume?: boolean;
}

export function tableJob<Own>(
  job: Runnable<Own> & Pick<Job<Own, unknown>, "columns" | "cells" | "fields" | "inputs">,
): TableJob {
  const { columns = [], fields, inputs } = job;
  const twice = columns.find((column, index) => columns.indexOf(column) !== index);
  if (twice !== undefined) throw new InputError(`the table would have two columns named ${twice}`);
  const cellsOf = (row: Own): Row =>
    (job.cells?.(row) as Row) ?? columns.map((column) => (row as Record<string, Cell>)[column]);
  return { ...mapRows(job, cellsOf), columns, fields: fields as Fields, inputs };
}
