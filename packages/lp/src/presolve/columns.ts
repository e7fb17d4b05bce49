/** Columns whose value is known: fixed ones, and dominated ones, which no row keeps from their best bound. */
import { AT_LOWER, AT_UPPER, AT_ZERO, allowedStatus } from "../basis.js";
import { Quad } from "../quad/quad.js";
import type { Workspace } from "./workspace.js";

/** Removes a column at a bound, or at zero. Without a `side` its bounds are equal, and the duals choose. */
export function fixColumn(workspace: Workspace, column: number, side?: number): void {
  const { matrix, columns } = workspace;
  const value =
    side === AT_ZERO ? Quad.ZERO : (side === AT_UPPER ? columns.upper : columns.lower).get(column);
  const cost = workspace.cost.hi[column];
  const entries = matrix.columns.entriesOf(column);
  for (const entry of entries) {
    workspace.shiftRow(matrix.rows.line[entry], matrix.value.get(entry), value);
    workspace.removeEntry(entry);
  }
  columns.removed[column] = 1;
  workspace.undoSteps.push((basis) => {
    const { columnStatus, reducedCost } = basis;
    reducedCost[column] = workspace.reducedCost(cost, entries, basis);
    columnStatus[column] = side ?? (reducedCost[column] < 0 ? AT_UPPER : AT_LOWER);
  });
}

export function reduceColumn(workspace: Workspace, column: number): void {
  const { matrix, rows, columns } = workspace;
  if (columns.isFixed(column)) {
    fixColumn(workspace, column);
    return;
  }
  const cost = workspace.cost.hi[column];
  let mayFall = cost >= 0;
  let mayRise = cost <= 0;
  const { first, next } = matrix.columns;
  for (let entry = first[column]; entry >= 0 && (mayFall || mayRise); entry = next[entry]) {
    const row = matrix.rows.line[entry];
    const openBelow = rows.lower.hi[row] === -Infinity;
    const openAbove = rows.upper.hi[row] === Infinity;
    mayFall &&= matrix.value.hi[entry] > 0 ? openBelow : openAbove;
    mayRise &&= matrix.value.hi[entry] > 0 ? openAbove : openBelow;
  }
  const lower = columns.lower.hi[column];
  const upper = columns.upper.hi[column];
  if (mayFall && mayRise) fixColumn(workspace, column, allowedStatus(AT_ZERO, lower, upper));
  else if (mayFall && lower > -Infinity) fixColumn(workspace, column, AT_LOWER);
  else if (mayRise && upper < Infinity) fixColumn(workspace, column, AT_UPPER);
}
