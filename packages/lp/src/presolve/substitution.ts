/**
 * Eliminates a column through an equation, `a x + rest = b`. The equation lives on as the row
 * `rest` in `b - a [lower, upper]`, which carries the column's bounds. One step so serves three rules:
 * after a two-entry equation that row is a singleton, after a column singleton it is an inequality in
 * place of a slack column, and after an implied free column it is dropped.
 */
import { AT_LOWER, AT_UPPER, oppositeSide } from "../basis.js";
import { Quad } from "../quad/quad.js";
import { isImpliedFree } from "./activity.js";
import type { Workspace } from "./workspace.js";

/** The entries that an implied free column's elimination may add to the matrix. */
const MOST_FILL = 4;
/** Its pivot must reach this share of the largest entry in its row or in its column. */
const PIVOT_SHARE = 0.01;

/** Eliminates the shorter column of an equation with two entries. */
export function reduceDoubleton(workspace: Workspace, row: number): void {
  const { rows, columns, value } = workspace.matrix;
  if (rows.length[row] !== 2 || !workspace.rows.isFixed(row)) return;
  const first = rows.first[row];
  const second = rows.next[first];
  const longer = columns.length[columns.line[first]] - columns.length[columns.line[second]];
  const preferFirst = longer === 0 ? Math.abs(value.hi[first]) >= Math.abs(value.hi[second]) : longer < 0;
  substitute(workspace, preferFirst ? first : second);
}

/** Eliminates a column with one entry, where its row is an equation or must hold as one. */
export function reduceColumnSingleton(workspace: Workspace, column: number): void {
  const { matrix, rows } = workspace;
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
  const bound = (side === AT_LOWER ? rows.lower : rows.upper).get(row);
  if (!Number.isFinite(bound.hi) || !isImpliedFree(workspace, column)) return;
  rows.lower.set(row, bound);
  rows.upper.set(row, bound);
  workspace.undoSteps.push(({ rowStatus }) => {
    rowStatus[row] = side;
  });
  substitute(workspace, entry);
  workspace.removeRow(row);
}

/** Eliminates a column whose bounds the rows imply, through its shortest equation. */
export function reduceImpliedFree(workspace: Workspace, column: number): void {
  const { rows, columns, value } = workspace.matrix;
  let best = -1;
  let bestFill = MOST_FILL + 1;
  for (let entry = columns.first[column]; entry >= 0; entry = columns.next[entry]) {
    const row = rows.line[entry];
    const fill = (rows.length[row] - 2) * (columns.length[column] - 2) - 2;
    if (fill >= bestFill || rows.length[row] < 2 || !workspace.rows.isFixed(row)) continue;
    const isLargest = (others: number[]): boolean =>
      others.every((other) => Math.abs(value.hi[entry]) >= PIVOT_SHARE * Math.abs(value.hi[other]));
    if (!isLargest(columns.entriesOf(column)) && !isLargest(rows.entriesOf(row))) continue;
    best = entry;
    bestFill = fill;
  }
  if (best < 0 || !isImpliedFree(workspace, column)) return;
  substitute(workspace, best);
  workspace.removeRow(rows.line[best]);
}

function substitute(workspace: Workspace, pivotEntry: number): void {
  const { matrix, rows, columns, arithmetic } = workspace;
  const row = matrix.rows.line[pivotEntry];
  const column = matrix.columns.line[pivotEntry];
  const pivot = matrix.value.get(pivotEntry);
  const rightSide = rows.lower.get(row);
  const cost = workspace.cost.get(column);
  workspace.removeEntry(pivotEntry);
  const others = matrix.columns.entriesOf(column);
  const constant = arithmetic.divide(rightSide, pivot);
  for (const entry of others) {
    workspace.shiftRow(matrix.rows.line[entry], matrix.value.get(entry), constant);
    workspace.removeEntry(entry);
  }
  if (others.length > 0 || cost.hi !== 0) {
    for (const entry of matrix.rows.entriesOf(row)) {
      const target = matrix.columns.line[entry];
      const factor = arithmetic.divide(matrix.value.get(entry), pivot);
      workspace.cost.set(target, workspace.subtractProduct(workspace.cost.get(target), factor, cost));
      subtractColumn(workspace, target, factor, others);
    }
  }
  const [forLower, forUpper] = pivot.hi > 0 ? [columns.upper, columns.lower] : [columns.lower, columns.upper];
  rows.lower.set(row, workspace.subtractProduct(rightSide, pivot, forLower.get(column)));
  rows.upper.set(row, workspace.subtractProduct(rightSide, pivot, forUpper.get(column)));
  columns.removed[column] = 1;
  workspace.undoSteps.push((basis) => {
    const { columnStatus, rowStatus, reducedCost, dual } = basis;
    columnStatus[column] = pivot.hi > 0 ? oppositeSide(rowStatus[row]) : rowStatus[row];
    reducedCost[column] = -pivot.hi * dual[row];
    dual[row] += workspace.reducedCost(cost.hi, others, basis) / pivot.hi;
    rowStatus[row] = dual[row] < 0 ? AT_UPPER : AT_LOWER;
  });
}

/** `target -= factor * entries`, for the entries of a removed column. */
function subtractColumn(
  workspace: Workspace,
  target: number,
  factor: Quad,
  entries: readonly number[],
): void {
  const { matrix, entryInRow } = workspace;
  workspace.columns.touch(target);
  if (entries.length === 0) return;
  const present = matrix.columns.entriesOf(target);
  for (const entry of present) entryInRow[matrix.rows.line[entry]] = entry;
  for (const entry of entries) {
    const row = matrix.rows.line[entry];
    const existing = entryInRow[row];
    const before = existing < 0 ? Quad.ZERO : matrix.value.get(existing);
    const after = workspace.subtractProduct(before, factor, matrix.value.get(entry));
    if (existing < 0) {
      matrix.add(row, target, after);
      continue;
    }
    matrix.subtracted[existing] += Math.abs(factor.hi * matrix.value.hi[entry]);
    if (Math.abs(after.hi) <= workspace.arithmetic.negligible * matrix.subtracted[existing])
      matrix.remove(existing);
    else matrix.value.set(existing, after);
  }
  for (const entry of present) entryInRow[matrix.rows.line[entry]] = -1;
}
