/** Columns whose value is known: fixed ones, and dominated ones, which no row keeps from their best bound. */
import { AT_LOWER, AT_UPPER, AT_ZERO, allowedStatus } from "../../src/basis";
import { real } from "../numbers/precision";
import { RestoredBasis, UndoStep, Workspace } from "./workspace";

/** In place of a side: the bounds are equal, and the duals choose. */
const EITHER_SIDE = -1;

class FixedColumn extends UndoStep {
  constructor(
    private readonly column: i32,
    private readonly side: i32,
    private readonly cost: f64,
    private readonly first: i32,
  ) {
    super();
  }

  undo(basis: RestoredBasis): void {
    const reducedCost = basis.priceOut(this.cost, this.first);
    const chosen = reducedCost < 0 ? AT_UPPER : AT_LOWER;
    basis.reducedCost[this.column] = reducedCost;
    basis.columnStatus[this.column] = <u8>(this.side === EITHER_SIDE ? chosen : this.side);
  }
}

/** Removes a column at a bound, or at zero. */
export function fixColumn(workspace: Workspace, column: i32, side: i32): void {
  const bounds = side === AT_UPPER ? workspace.columns.upper : workspace.columns.lower;
  const first = workspace.removeColumn(column, side === AT_ZERO ? real(0) : bounds[column]);
  workspace.record(new FixedColumn(column, side, workspace.cost.hi[column], first));
}

export function reduceColumn(workspace: Workspace, column: i32): void {
  if (workspace.columns.isFixed(column)) {
    fixColumn(workspace, column, EITHER_SIDE);
    return;
  }
  const matrix = workspace.matrix;
  const lists = matrix.columns;
  let mayFall = workspace.cost.hi[column] >= 0;
  let mayRise = workspace.cost.hi[column] <= 0;
  for (let entry = lists.first[column]; entry >= 0 && (mayFall || mayRise); entry = lists.next[entry]) {
    const row = matrix.rows.line[entry];
    const openBelow = workspace.rows.lower.hi[row] === -Infinity;
    const openAbove = workspace.rows.upper.hi[row] === Infinity;
    mayFall = mayFall && (matrix.value.hi[entry] > 0 ? openBelow : openAbove);
    mayRise = mayRise && (matrix.value.hi[entry] > 0 ? openAbove : openBelow);
  }
  const lower = workspace.columns.lower.hi[column];
  const upper = workspace.columns.upper.hi[column];
  if (mayFall && mayRise) fixColumn(workspace, column, <i32>allowedStatus(AT_ZERO, lower, upper));
  else if (mayFall && lower > -Infinity) fixColumn(workspace, column, AT_LOWER);
  else if (mayRise && upper < Infinity) fixColumn(workspace, column, AT_UPPER);
}
