/** A row that is a multiple of a column, or of another row, leaves its bounds to that line. */
import { AT_LOWER, AT_UPPER, BASIC, oppositeSide } from "../../src/basis";
import { gap, high, NEGLIGIBLE, quotient, Real } from "../numbers/precision";
import { RestoredBasis, Side, UndoStep, Workspace } from "./workspace";

class MergedRow extends UndoStep {
  constructor(
    private readonly row: i32,
    private readonly ratio: f64,
    private readonly intoRow: bool,
    private readonly line: i32,
    /** Which of the line's bounds came from the row. */
    private readonly gaveLower: bool,
    private readonly gaveUpper: bool,
  ) {
    super();
  }

  /** If the line rests on a bound that was the row's, the row rests there instead. */
  undo(basis: RestoredBasis): void {
    const statuses = this.intoRow ? basis.rowStatus : basis.columnStatus;
    const prices = this.intoRow ? basis.dual : basis.reducedCost;
    const status = <i32>statuses[this.line];
    if (!((status === AT_LOWER && this.gaveLower) || (status === AT_UPPER && this.gaveUpper))) return;
    basis.rowStatus[this.row] = <u8>(this.ratio > 0 ? status : <i32>oppositeSide(status));
    basis.dual[this.row] = prices[this.line] / this.ratio;
    prices[this.line] = 0;
    statuses[this.line] = <u8>BASIC;
  }
}

/**
 * Removes a row that equals `ratio` times a line, unless their bounds conflict. Returns whether the line's
 * bounds became tighter.
 */
export function mergeRow(workspace: Workspace, row: i32, ratio: Real, side: Side, line: i32): bool {
  const rows = workspace.rows;
  const offeredLower = quotient((high(ratio) > 0 ? rows.lower : rows.upper)[row], ratio);
  const offeredUpper = quotient((high(ratio) > 0 ? rows.upper : rows.lower)[row], ratio);
  const givesLower = gap(offeredLower, side.lower[line]) > 0;
  const givesUpper = gap(offeredUpper, side.upper[line]) < 0;
  let lower = givesLower ? offeredLower : side.lower[line];
  let upper = givesUpper ? offeredUpper : side.upper[line];
  const width = gap(upper, lower);
  if (abs(width) < 100 * NEGLIGIBLE * abs(high(lower))) {
    if (givesLower) lower = upper;
    else upper = lower;
  } else if (width < 0) {
    return false;
  }
  side.lower[line] = lower;
  side.upper[line] = upper;
  side.touch(line);
  workspace.removeRow(row);
  workspace.record(new MergedRow(row, high(ratio), side === rows, line, givesLower, givesUpper));
  return givesLower || givesUpper;
}
