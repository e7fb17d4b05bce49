/** Rows that say nothing, rows that are only a bound, and rows that force all their columns. */
import { AT_LOWER, AT_UPPER, BASIC, oppositeSide } from "../basis.js";
import type { Quad } from "../quad/quad.js";
import { activityOf } from "./activity.js";
import { fixColumn } from "./columns.js";
import type { Side, Workspace } from "./workspace.js";

/** A row that cannot be met stays, so that the simplex finds the proof. */
export function reduceRow(workspace: Workspace, row: number): void {
  const { matrix, rows } = workspace;
  if (matrix.rows.length[row] === 1) {
    removeSingleton(workspace, row);
    return;
  }
  const { least, most, leastError, mostError } = activityOf(workspace, row);
  const lower = rows.lower.hi[row];
  const upper = rows.upper.hi[row];
  if (least >= lower - leastError && most <= upper + mostError) workspace.removeRow(row);
  else if (Math.abs(least - upper) <= leastError) removeForcing(workspace, row, AT_UPPER);
  else if (Math.abs(most - lower) <= mostError) removeForcing(workspace, row, AT_LOWER);
}

/** Which of a line's bounds now come from the row that was merged into it. */
export interface Inherited {
  readonly lower: boolean;
  readonly upper: boolean;
}

/**
 * Moves the bounds of a row that equals `ratio` times a line onto that line. Changes nothing and returns
 * undefined if the two conflict.
 */
export function inheritBounds(
  workspace: Workspace,
  row: number,
  ratio: Quad,
  side: Side,
  line: number,
): Inherited | undefined {
  const { arithmetic, rows } = workspace;
  const offeredLower = arithmetic.divide((ratio.hi > 0 ? rows.lower : rows.upper).get(row), ratio);
  const offeredUpper = arithmetic.divide((ratio.hi > 0 ? rows.upper : rows.lower).get(row), ratio);
  const inherited = {
    lower: offeredLower.compare(side.lower.get(line)) > 0,
    upper: offeredUpper.compare(side.upper.get(line)) < 0,
  };
  let lower = inherited.lower ? offeredLower : side.lower.get(line);
  let upper = inherited.upper ? offeredUpper : side.upper.get(line);
  const width = arithmetic.subtract(upper, lower).hi;
  if (Math.abs(width) < 100 * arithmetic.negligible * Math.abs(lower.hi)) {
    if (inherited.lower) lower = upper;
    else upper = lower;
  } else if (width < 0) {
    return undefined;
  }
  side.lower.set(line, lower);
  side.upper.set(line, upper);
  side.touch(line);
  return inherited;
}

/** The merged row's status if the line rests on a bound inherited from it, and otherwise `BASIC`. */
export function inheritedStatus(inherited: Inherited, status: number, ratio: number): number {
  const holds = (status === AT_LOWER && inherited.lower) || (status === AT_UPPER && inherited.upper);
  if (!holds) return BASIC;
  return ratio > 0 ? status : oppositeSide(status);
}

function removeSingleton(workspace: Workspace, row: number): void {
  const { matrix, rows, columns } = workspace;
  const entry = matrix.rows.first[row];
  const column = matrix.columns.line[entry];
  const coefficient = matrix.value.hi[entry];
  const inherited = inheritBounds(workspace, row, matrix.value.get(entry), columns, column);
  if (!inherited) return;
  workspace.removeRow(row);
  if (!inherited.lower && !inherited.upper) return;
  const { first, next } = matrix.columns;
  for (let other = first[column]; other >= 0; other = next[other]) rows.touch(matrix.rows.line[other]);
  workspace.undoSteps.push(({ columnStatus, rowStatus, reducedCost, dual }) => {
    rowStatus[row] = inheritedStatus(inherited, columnStatus[column], coefficient);
    if (rowStatus[row] === BASIC) return;
    dual[row] = reducedCost[column] / coefficient;
    reducedCost[column] = 0;
    columnStatus[column] = BASIC;
  });
}

/** The row reaches its bound `side` only with every column at one bound. */
function removeForcing(workspace: Workspace, row: number, side: number): void {
  const { matrix } = workspace;
  const entries = matrix.rows.entriesOf(row);
  workspace.removeRow(row);
  // A dual ratio test finds the least dual of the row that gives every reduced cost its right sign.
  workspace.undoSteps.push(({ columnStatus, rowStatus, reducedCost, dual }) => {
    let entering = -1;
    for (const entry of entries) {
      const ratio = reducedCost[matrix.columns.line[entry]] / matrix.value.hi[entry];
      if (side === AT_UPPER ? ratio >= dual[row] : ratio <= dual[row]) continue;
      dual[row] = ratio;
      entering = matrix.columns.line[entry];
    }
    if (entering < 0) return;
    for (const entry of entries)
      reducedCost[matrix.columns.line[entry]] -= matrix.value.hi[entry] * dual[row];
    reducedCost[entering] = 0;
    columnStatus[entering] = BASIC;
    rowStatus[row] = side;
  });
  for (const entry of entries) {
    fixColumn(workspace, matrix.columns.line[entry], matrix.value.hi[entry] > 0 ? oppositeSide(side) : side);
  }
}
