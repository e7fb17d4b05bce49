/**
 * Presolve (Andersen and Andersen 1995). It works in the arithmetic of the answer, so that Quad can pivot
 * on the reduced problem too. It hands back only a basis: a mistake here costs pivots, never the answer.
 */
import { addressOf, Bytes, Doubles, newIntegers } from "../arrays";
import { Matrix } from "../matrix";
import { Reals } from "../numbers/reals";
import { reduceColumn } from "./columns";
import { mergeDuplicateRows } from "./duplicate-rows";
import { reduceRow } from "./rows";
import { reduceColumnSingleton, reduceDoubleton, reduceImpliedFree } from "./substitution";
import { RestoredBasis, Side, Workspace } from "./workspace";

/** The rules that scan the whole matrix run again while a round removes this share of what is left. */
const WORTHWHILE_SHARE = 0.02;

/** Reduces a minimisation. Costs and bounds change in place, and each side marks what is removed. */
export function presolve(matrix: Matrix, cost: Reals, rows: Side, columns: Side): Workspace {
  const workspace = new Workspace(matrix, cost, rows, columns);
  applyLocalRules(workspace);
  for (let before = Infinity; columns.remainingCount() < (1 - WORTHWHILE_SHARE) * before; ) {
    before = columns.remainingCount();
    mergeDuplicateRows(workspace);
    for (let column = 0; column < columns.count; column++) reduceImpliedFree(workspace, column);
    applyLocalRules(workspace);
  }
  return workspace;
}

/** Applies the rules that look at one line, until no line has changed. */
function applyLocalRules(workspace: Workspace): void {
  const rows = workspace.rows;
  const columns = workspace.columns;
  while (rows.waiting + columns.waiting > 0) {
    for (let left = rows.waiting; left > 0; left--) {
      const row = rows.takeTouched();
      if (rows.removed[row] === 0) reduceRow(workspace, row);
      reduceDoubleton(workspace, row);
    }
    for (let left = columns.waiting; left > 0; left--) {
      const column = columns.takeTouched();
      if (columns.removed[column] === 0) reduceColumn(workspace, column);
      reduceColumnSingleton(workspace, column);
    }
  }
}

export function remainingEntries(workspace: Workspace): i32 {
  let count = 0;
  for (let row = 0; row < workspace.rows.count; row++) count += workspace.matrix.rows.length[row];
  return count;
}

/** Fills an empty matrix of the right size with what remains. */
export function writeReduced(workspace: Workspace, reduced: Matrix): void {
  const matrix = workspace.matrix;
  const newRow = newIntegers(workspace.rows.count);
  for (let row = 1; row < workspace.rows.count; row++)
    newRow[row] = newRow[row - 1] + 1 - workspace.rows.removed[row - 1];
  for (let column = 0, place = 0, count = 0; column < workspace.columns.count; column++) {
    if (workspace.columns.removed[column] === 1) continue;
    for (let entry = matrix.columns.first[column]; entry >= 0; entry = matrix.columns.next[entry]) {
      reduced.index[count] = newRow[matrix.rows.line[entry]];
      reduced.value[count++] = matrix.value[entry];
    }
    reduced.start[++place] = count;
  }
}

/** Undoes the reductions on a status and a price for each column and then each row. Removed rows come basic. */
export function postsolve(workspace: Workspace, status: Bytes, prices: Doubles, costWeight: f64): void {
  const rowStatus = changetype<Bytes>(addressOf<u8>(changetype<usize>(status), workspace.columns.count));
  const dual = changetype<Doubles>(addressOf<f64>(changetype<usize>(prices), workspace.columns.count));
  const basis = new RestoredBasis(workspace.matrix, status, rowStatus, prices, dual, costWeight);
  let step = workspace.lastStep;
  while (step) {
    step.undo(basis);
    step = step.earlier;
  }
}
