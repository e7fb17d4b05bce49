/**
 * Eliminates a column through an equation, `a x + rest = b`. The equation lives on as the row
 * `rest` in `b - a [lower, upper]`, which carries the column's bounds. One step so serves three rules:
 * after a two-entry equation that row is a singleton, after a column singleton it is an inequality in
 * place of a slack column, and after an implied free column it is dropped.
 */
import { AT_LOWER, AT_UPPER, oppositeSide } from "../../src/basis";
import { high, NEGLIGIBLE, quotient, Real, real } from "../numbers/precision";
import { isImpliedFree } from "./activity";
import { EntryLists, LinkedMatrix } from "./linked-matrix";
import { cleanDifference, RestoredBasis, UndoStep, Workspace } from "./workspace";

/** The entries that an implied free column's elimination may add to the matrix. */
const MOST_FILL = 4;
/** Its pivot must reach this share of the largest entry in its row or in its column. */
const PIVOT_SHARE = 0.01;

class Substitution extends UndoStep {
  constructor(
    private readonly row: i32,
    private readonly column: i32,
    private readonly pivot: f64,
    private readonly cost: f64,
    private readonly first: i32,
  ) {
    super();
  }

  undo(basis: RestoredBasis): void {
    const row = this.row;
    const status = basis.rowStatus[row];
    basis.columnStatus[this.column] = this.pivot > 0 ? <u8>oppositeSide(status) : status;
    basis.reducedCost[this.column] = -this.pivot * basis.dual[row];
    basis.dual[row] += basis.priceOut(this.cost, this.first) / this.pivot;
    basis.rowStatus[row] = <u8>(basis.dual[row] < 0 ? AT_UPPER : AT_LOWER);
  }
}

/** An inequality that was held at one bound. */
class HeldRow extends UndoStep {
  constructor(
    private readonly row: i32,
    private readonly side: i32,
  ) {
    super();
  }

  undo(basis: RestoredBasis): void {
    basis.rowStatus[this.row] = <u8>this.side;
  }
}

/** Eliminates the shorter column of an equation with two entries. */
export function reduceDoubleton(workspace: Workspace, row: i32): void {
  const matrix = workspace.matrix;
  const columns = matrix.columns;
  if (matrix.rows.length[row] !== 2 || !workspace.rows.isFixed(row)) return;
  const first = matrix.rows.first[row];
  const second = matrix.rows.next[first];
  const longer = columns.length[columns.line[first]] - columns.length[columns.line[second]];
  const preferFirst = longer === 0 ? abs(matrix.value.hi[first]) >= abs(matrix.value.hi[second]) : longer < 0;
  substitute(workspace, preferFirst ? first : second);
}

/** Eliminates a column with one entry, where its row is an equation or must hold as one. */
export function reduceColumnSingleton(workspace: Workspace, column: i32): void {
  const matrix = workspace.matrix;
  const rows = workspace.rows;
  if (matrix.columns.length[column] !== 1) return;
  const entry = matrix.columns.first[column];
  const row = matrix.rows.line[entry];
  if (rows.isFixed(row)) {
    substitute(workspace, entry);
    return;
  }
  // A free column is basic, which makes the dual of its row cost / coefficient.
  const dual = workspace.cost.hi[column] / matrix.value.hi[entry];
  const side = dual > 0 || (dual === 0 && rows.lower.hi[row] > -Infinity) ? AT_LOWER : AT_UPPER;
  const bound = (side === AT_LOWER ? rows.lower : rows.upper)[row];
  if (!isFinite<f64>(high(bound)) || !isImpliedFree(workspace, column)) return;
  rows.lower[row] = bound;
  rows.upper[row] = bound;
  workspace.record(new HeldRow(row, side));
  substitute(workspace, entry);
  workspace.removeRow(row);
}

/** Eliminates a column whose bounds the rows imply, through its shortest equation. */
export function reduceImpliedFree(workspace: Workspace, column: i32): void {
  const matrix = workspace.matrix;
  const rows = matrix.rows;
  const columns = matrix.columns;
  let best = -1;
  let bestFill = <f64>(MOST_FILL + 1);
  for (let entry = columns.first[column]; entry >= 0; entry = columns.next[entry]) {
    const row = rows.line[entry];
    const fill = <f64>(rows.length[row] - 2) * (columns.length[column] - 2) - 2;
    if (fill >= bestFill || rows.length[row] < 2 || !workspace.rows.isFixed(row)) continue;
    if (!isLargeIn(matrix, columns, entry) && !isLargeIn(matrix, rows, entry)) continue;
    best = entry;
    bestFill = fill;
  }
  if (best < 0 || !isImpliedFree(workspace, column)) return;
  substitute(workspace, best);
  workspace.removeRow(rows.line[best]);
}

function isLargeIn(matrix: LinkedMatrix, lists: EntryLists, entry: i32): bool {
  for (let other = lists.first[lists.line[entry]]; other >= 0; other = lists.next[other]) {
    if (abs(matrix.value.hi[entry]) < PIVOT_SHARE * abs(matrix.value.hi[other])) return false;
  }
  return true;
}

function substitute(workspace: Workspace, pivotEntry: i32): void {
  const matrix = workspace.matrix;
  const rows = workspace.rows;
  const columns = workspace.columns;
  const row = matrix.rows.line[pivotEntry];
  const column = matrix.columns.line[pivotEntry];
  const pivot = matrix.value[pivotEntry];
  const rightSide = rows.lower[row];
  const cost = workspace.cost[column];
  workspace.removeEntry(pivotEntry);
  const first = workspace.removeColumn(column, quotient(rightSide, pivot));
  for (let entry = matrix.rows.first[row]; entry >= 0; entry = matrix.rows.next[entry]) {
    if (first < 0 && high(cost) === 0) break;
    const target = matrix.columns.line[entry];
    const factor = quotient(matrix.value[entry], pivot);
    workspace.cost[target] = cleanDifference(workspace.cost[target], factor, cost);
    columns.touch(target);
    if (first >= 0) subtractColumn(workspace, target, factor, first);
  }
  const isPositive = high(pivot) > 0;
  rows.lower[row] = cleanDifference(rightSide, pivot, (isPositive ? columns.upper : columns.lower)[column]);
  rows.upper[row] = cleanDifference(rightSide, pivot, (isPositive ? columns.lower : columns.upper)[column]);
  workspace.record(new Substitution(row, column, high(pivot), high(cost), first));
}

/** `target -= factor * column`, for a removed column given by its first entry. */
function subtractColumn(workspace: Workspace, target: i32, factor: Real, first: i32): void {
  const matrix = workspace.matrix;
  const columns = matrix.columns;
  const entryAt = workspace.entryAt;
  for (let entry = columns.first[target]; entry >= 0; entry = columns.next[entry]) {
    entryAt[matrix.rows.line[entry]] = entry + 1;
  }
  for (let entry = first; entry >= 0; entry = columns.next[entry]) {
    const row = matrix.rows.line[entry];
    const existing = entryAt[row] - 1;
    const after = cleanDifference(
      existing < 0 ? real(0) : matrix.value[existing],
      factor,
      matrix.value[entry],
    );
    entryAt[row] = 0;
    if (existing < 0) {
      if (high(after) !== 0) matrix.add(row, target, after);
      continue;
    }
    matrix.subtracted[existing] += abs(high(factor) * matrix.value.hi[entry]);
    if (abs(high(after)) <= NEGLIGIBLE * matrix.subtracted[existing]) matrix.remove(existing);
    else matrix.value[existing] = after;
  }
  for (let entry = columns.first[target]; entry >= 0; entry = columns.next[entry]) {
    entryAt[matrix.rows.line[entry]] = 0;
  }
}
