/**
 * Presolve (Andersen and Andersen 1995). It works in the arithmetic of the answer, so that Quad can pivot
 * on the reduced problem too. It hands back only a basis: a mistake here costs pivots, never the answer.
 */
import { AT_LOWER, AT_UPPER, BASIC } from "../basis.js";
import type { Arithmetic } from "../kernels/kernels.js";
import type { LinearProgram, SparseMatrix } from "../linear-program.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import type { Tableau } from "../simplex/tableau.js";
import { reduceColumn } from "./columns.js";
import { mergeDuplicateRows } from "./duplicate-rows.js";
import { reduceRow } from "./rows.js";
import { reduceColumnSingleton, reduceDoubleton, reduceImpliedFree } from "./substitution.js";
import { type RestoredBasis, Workspace } from "./workspace.js";

export interface Reduction {
  /** A minimisation without names or offset. */
  readonly program: LinearProgram;
  /** The status of each original column, then each row, from a tableau of the reduced program. */
  restoreBasis(tableau: Tableau): Uint8Array;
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
  return {
    program: reducedProgram(workspace, rows, columns),
    restoreBasis: (tableau) => restoreBasis(workspace, rows, columns, tableau),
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

function restoreBasis(workspace: Workspace, rows: number[], columns: number[], tableau: Tableau): Uint8Array {
  const columnCount = workspace.cost.length;
  const rowCount = workspace.entryInRow.length;
  const status = new Uint8Array(columnCount + rowCount).fill(BASIC);
  const reducedCost = new Float64Array(status.length);
  const { variableScale, costScale } = tableau.form;
  tableau.computeDual();
  for (let variable = 0; variable < tableau.status.length; variable++) {
    const original =
      variable < columns.length ? columns[variable] : columnCount + rows[variable - columns.length];
    reducedCost[original] = tableau.reducedCost.hi[variable] / variableScale[variable] / costScale;
    // Equal bounds may have come from different rows, and the sign tells which of them holds.
    const eitherSide = tableau.status[variable] !== BASIC && tableau.isFixed(variable);
    status[original] = eitherSide
      ? reducedCost[original] < 0
        ? AT_UPPER
        : AT_LOWER
      : tableau.status[variable];
  }
  const basis: RestoredBasis = {
    columnStatus: status.subarray(0, columnCount),
    rowStatus: status.subarray(columnCount),
    reducedCost: reducedCost.subarray(0, columnCount),
    dual: reducedCost.subarray(columnCount),
  };
  for (let step = workspace.undoSteps.length - 1; step >= 0; step--) workspace.undoSteps[step](basis);
  return status;
}
