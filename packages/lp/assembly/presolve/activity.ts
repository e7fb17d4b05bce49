/** What the bounds of a row's columns say of its activity, and what the row then says of each column. */
import { Workspace } from "./workspace";

/** Longer rows seldom imply a bound, and cost the most to ask. */
const LONGEST_IMPLYING_ROW = 40;

@unmanaged
export class Activity {
  least: f64 = 0;
  most: f64 = 0;
  /** How far rounding may have moved each. */
  leastError: f64 = 0;
  mostError: f64 = 0;
}

const activity = new Activity();

/** The range of a row's activity, without the entry `omitted`. The next call overwrites it. */
export function activityOf(workspace: Workspace, row: i32, omitted: i32 = -1): Activity {
  const matrix = workspace.matrix;
  const columns = workspace.columns;
  let least = 0.0;
  let most = 0.0;
  let leastSize = 0.0;
  let mostSize = 0.0;
  for (let entry = matrix.rows.first[row]; entry >= 0; entry = matrix.rows.next[entry]) {
    if (entry === omitted) continue;
    const coefficient = matrix.value.hi[entry];
    const column = matrix.columns.line[entry];
    const low = coefficient * select(columns.lower, columns.upper, coefficient > 0).hi[column];
    const high = coefficient * select(columns.upper, columns.lower, coefficient > 0).hi[column];
    least += low;
    most += high;
    leastSize += abs(low);
    mostSize += abs(high);
  }
  activity.least = least;
  activity.most = most;
  activity.leastError = roundingOf(leastSize);
  activity.mostError = roundingOf(mostSize);
  return activity;
}

function roundingOf(size: f64): f64 {
  return size === Infinity ? 0 : 2 * f64.EPSILON * size;
}

/** Whether the rows keep a column within its bounds, which can then be dropped. */
export function isImpliedFree(workspace: Workspace, column: i32): bool {
  const matrix = workspace.matrix;
  const lower = workspace.columns.lower.hi[column];
  const upper = workspace.columns.upper.hi[column];
  let lowerImplied = lower === -Infinity;
  let upperImplied = upper === Infinity;
  for (let entry = matrix.columns.first[column]; entry >= 0; entry = matrix.columns.next[entry]) {
    if (lowerImplied && upperImplied) break;
    const row = matrix.rows.line[entry];
    if (matrix.rows.length[row] > LONGEST_IMPLYING_ROW && matrix.columns.length[column] > 1) continue;
    const rest = activityOf(workspace, row, entry);
    const fromLower = (workspace.rows.lower.hi[row] - rest.most) / matrix.value.hi[entry];
    const fromUpper = (workspace.rows.upper.hi[row] - rest.least) / matrix.value.hi[entry];
    if (min(fromLower, fromUpper) >= lower) lowerImplied = true;
    if (max(fromLower, fromUpper) <= upper) upperImplied = true;
  }
  return lowerImplied && upperImplied;
}
