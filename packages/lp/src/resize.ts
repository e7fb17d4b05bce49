/** A program with more or fewer rows and columns. */
import type { LinearProgram } from "./linear-program.js";
import { ProgramBuilder } from "./program-builder.js";
import type { QuadLike } from "./quad/quad.js";

/** By default a row or a column has no name and no entries. */
export interface NewRow {
  readonly name?: string;
  readonly lower: QuadLike;
  readonly upper: QuadLike;
  /** Coefficients by the index of their column; for a new column, by that of their row. */
  readonly entries?: Iterable<readonly [index: number, value: QuadLike]>;
}

export interface NewColumn extends NewRow {
  readonly cost?: QuadLike;
}

export function withRows(program: LinearProgram, rows: readonly NewRow[]): LinearProgram {
  const builder = new ProgramBuilder(program);
  for (const { name = "", lower, upper, entries } of rows) builder.addRow(name, lower, upper, entries);
  return builder.build();
}

export function withColumns(program: LinearProgram, columns: readonly NewColumn[]): LinearProgram {
  const builder = new ProgramBuilder(program);
  for (const { name = "", cost = 0, lower, upper, entries } of columns) {
    builder.addColumn(name, cost, lower, upper, entries);
  }
  return builder.build();
}

/** The program with only these rows and columns, in this order. */
export function restricted(
  program: LinearProgram,
  rows: readonly number[],
  columns: readonly number[],
): LinearProgram {
  const { matrix } = program;
  const placeOfRow = new Int32Array(matrix.rowCount).fill(-1);
  for (const [place, row] of rows.entries()) placeOfRow[row] = place;
  const start = new Int32Array(columns.length + 1);
  const entries: number[] = [];
  for (const [place, column] of columns.entries()) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      if (placeOfRow[matrix.index[entry]] >= 0) entries.push(entry);
    }
    start[place + 1] = entries.length;
  }
  const index = Int32Array.from(entries, (entry) => placeOfRow[matrix.index[entry]]);
  return {
    name: program.name,
    sense: program.sense,
    offset: program.offset,
    matrix: {
      rowCount: rows.length,
      columnCount: columns.length,
      start,
      index,
      value: matrix.value.select(entries),
    },
    cost: program.cost.select(columns),
    columnLower: program.columnLower.select(columns),
    columnUpper: program.columnUpper.select(columns),
    rowLower: program.rowLower.select(rows),
    rowUpper: program.rowUpper.select(rows),
    rowNames: rows.map((row) => program.rowNames[row]),
    columnNames: columns.map((column) => program.columnNames[column]),
  };
}
