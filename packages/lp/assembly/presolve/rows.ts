/** Rows that say nothing, rows that are only a bound, and rows that force all their columns. */
import { AT_LOWER, AT_UPPER, BASIC, oppositeSide } from "../../src/basis";
import { activityOf } from "./activity";
import { fixColumn } from "./columns";
import { mergeRow } from "./merged-rows";
import { RestoredBasis, UndoStep, Workspace } from "./workspace";

/** A row that cannot be met stays, so that the simplex finds the proof. */
export function reduceRow(workspace: Workspace, row: i32): void {
  if (workspace.matrix.rows.length[row] === 1) {
    removeSingleton(workspace, row);
    return;
  }
  const range = activityOf(workspace, row);
  const lower = workspace.rows.lower.hi[row];
  const upper = workspace.rows.upper.hi[row];
  if (range.least >= lower - range.leastError && range.most <= upper + range.mostError)
    workspace.removeRow(row);
  else if (abs(range.least - upper) <= range.leastError) removeForcing(workspace, row, AT_UPPER);
  else if (abs(range.most - lower) <= range.mostError) removeForcing(workspace, row, AT_LOWER);
}

function removeSingleton(workspace: Workspace, row: i32): void {
  const matrix = workspace.matrix;
  const entry = matrix.rows.first[row];
  const column = matrix.columns.line[entry];
  if (!mergeRow(workspace, row, matrix.value[entry], workspace.columns, column)) return;
  for (let other = matrix.columns.first[column]; other >= 0; other = matrix.columns.next[other]) {
    workspace.rows.touch(matrix.rows.line[other]);
  }
}

class ForcingRow extends UndoStep {
  constructor(
    private readonly row: i32,
    private readonly side: i32,
    private readonly first: i32,
  ) {
    super();
  }

  /** A dual ratio test finds the least dual of the row that gives every reduced cost its right sign. */
  undo(basis: RestoredBasis): void {
    const matrix = basis.matrix;
    let dual = 0.0;
    let entering = -1;
    for (let entry = this.first; entry >= 0; entry = matrix.rows.next[entry]) {
      const ratio = basis.reducedCost[matrix.columns.line[entry]] / matrix.value.hi[entry];
      if (this.side === AT_UPPER ? ratio >= dual : ratio <= dual) continue;
      dual = ratio;
      entering = matrix.columns.line[entry];
    }
    if (entering < 0) return;
    for (let entry = this.first; entry >= 0; entry = matrix.rows.next[entry]) {
      basis.reducedCost[matrix.columns.line[entry]] -= matrix.value.hi[entry] * dual;
    }
    basis.dual[this.row] = dual;
    basis.reducedCost[entering] = 0;
    basis.columnStatus[entering] = <u8>BASIC;
    basis.rowStatus[this.row] = <u8>this.side;
  }
}

/** The row reaches its bound `side` only with every column at one bound. */
function removeForcing(workspace: Workspace, row: i32, side: i32): void {
  const matrix = workspace.matrix;
  const first = workspace.removeRow(row);
  workspace.record(new ForcingRow(row, side, first));
  for (let entry = first; entry >= 0; entry = matrix.rows.next[entry]) {
    fixColumn(
      workspace,
      matrix.columns.line[entry],
      matrix.value.hi[entry] > 0 ? <i32>oppositeSide(side) : side,
    );
  }
}
