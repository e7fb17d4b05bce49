/**
 * Presolve (Andersen and Andersen 1995). It works in the arithmetic of the answer, so that Quad can pivot
 * on the reduced problem too. It hands back only a basis: a mistake here costs pivots, never the answer.
 */

import type { Arithmetic } from "../kernels/kernels.js";
import type { LinearProgram, SparseMatrix } from "../linear-program.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import type { Outcome } from "../simplex/context.js";
import type { Tableau } from "../simplex/tableau.js";
import { reduceColumn } from "./columns.js";
import { mergeDuplicateRows } from "./duplicate-rows.js";
import { postsolve, type Restored } from "./postsolve.js";
import { reduceRow } from "./rows.js";
import { reduceColumnSingleton, reduceDoubleton, reduceImpliedFree } from "./substitution.js";
import { Workspace } from "./workspace.js";

export interface Reduction {
  /** A minimisation without names or offset. */
  readonly program: LinearProgram;
  /** Takes a tableau of the reduced program, and how its run ended, back to the original. */
  restore(tableau: Tableau, outcome: Outcome): Restored;
}

/** The rules that scan the whole matrix run again while a round removes this share of what is left. */
const WORTHWHILE_SHARE = 0.02;

export function presolve(program: LinearProgram, arithmetic: Arithmetic): Reduction {
  const workspace = new Workspace(program, arithmetic);
  applyLocalRules(workspace);
  let columns = workspace.columns.remaining();
  for (let before = Infinity; columns.length < (1 - WORTHWHILE_SHARE) * before; ) {
    before = columns.length;
    mergeDuplicateRows(workspace);
    for (const column of columns) reduceImpliedFree(workspace, column);
    applyLocalRules(workspace);
    columns = workspace.columns.remaining();
  }
  const rows = workspace.rows.remaining();
  const variables = [...columns, ...rows.map((row) => program.matrix.columnCount + row)];
  return {
    program: reducedProgram(workspace, rows, columns),
    restore: (tableau, outcome) => postsolve(workspace, variables, tableau, outcome),
  };
}

/** Applies the rules that look at one line, until no line has changed. */
function applyLocalRules(workspace: Workspace): void {
  const { rows, columns } = workspace;
  for (let changed = true; changed; ) {
    changed = rows.visitTouched((row) => {
      reduceRow(workspace, row);
      reduceDoubleton(workspace, row);
    });
    const columnsChanged = columns.visitTouched((column) => {
      reduceColumn(workspace, column);
      reduceColumnSingleton(workspace, column);
    });
    changed ||= columnsChanged;
  }
}

function reducedProgram(workspace: Workspace, rows: number[], columns: number[]): LinearProgram {
  const select = (values: QuadArray, lines: number[]): QuadArray => {
    const selected = QuadArray.zeros(lines.length);
    for (let place = 0; place < lines.length; place++) {
      selected.hi[place] = values.hi[lines[place]];
      selected.lo[place] = values.lo[lines[place]];
    }
    return selected;
  };
  return {
    name: "",
    sense: "minimize",
    offset: Quad.ZERO,
    matrix: reducedMatrix(workspace, rows, columns),
    cost: select(workspace.cost, columns),
    columnLower: select(workspace.columns.lower, columns),
    columnUpper: select(workspace.columns.upper, columns),
    rowLower: select(workspace.rows.lower, rows),
    rowUpper: select(workspace.rows.upper, rows),
    rowNames: [],
    columnNames: [],
  };
}

function reducedMatrix({ matrix }: Workspace, rows: number[], columns: number[]): SparseMatrix {
  const newRow = new Int32Array(matrix.rows.first.length);
  for (let place = 0; place < rows.length; place++) newRow[rows[place]] = place;
  const { first, next, length } = matrix.columns;
  const start = new Int32Array(columns.length + 1);
  const index = new Int32Array(columns.reduce((sum, column) => sum + length[column], 0));
  const value = QuadArray.zeros(index.length);
  let count = 0;
  for (let place = 0; place < columns.length; place++) {
    for (let entry = first[columns[place]]; entry >= 0; entry = next[entry]) {
      index[count] = newRow[matrix.rows.line[entry]];
      value.hi[count] = matrix.value.hi[entry];
      value.lo[count++] = matrix.value.lo[entry];
    }
    start[place + 1] = count;
  }
  return { rowCount: rows.length, columnCount: columns.length, start, index, value };
}
