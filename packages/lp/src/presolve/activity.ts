/** What the bounds of a row's columns say of its activity, and what the row then says of each column. */
import type { Workspace } from "./workspace.js";

export interface Activity {
  readonly least: number;
  readonly most: number;
  /** How far rounding may have moved each. */
  readonly leastError: number;
  readonly mostError: number;
}

/** The range of a row's activity, without the entry `omitted`. */
export function activityOf({ matrix, columns }: Workspace, row: number, omitted = -1): Activity {
  const { first, next } = matrix.rows;
  let least = 0;
  let most = 0;
  let leastSize = 0;
  let mostSize = 0;
  for (let entry = first[row]; entry >= 0; entry = next[entry]) {
    if (entry === omitted) continue;
    const column = matrix.columns.line[entry];
    const atLower = matrix.value.hi[entry] * columns.lower.hi[column];
    const atUpper = matrix.value.hi[entry] * columns.upper.hi[column];
    const low = matrix.value.hi[entry] > 0 ? atLower : atUpper;
    const high = matrix.value.hi[entry] > 0 ? atUpper : atLower;
    least += low;
    most += high;
    leastSize += Math.abs(low);
    mostSize += Math.abs(high);
  }
  const error = (size: number): number => (size === Infinity ? 0 : 2 * Number.EPSILON * size);
  return { least, most, leastError: error(leastSize), mostError: error(mostSize) };
}

/** Longer rows seldom imply a bound, and cost the most to ask. */
const LONGEST_IMPLYING_ROW = 40;

/** Whether the rows keep a column within its bounds, which can then be dropped. */
export function isImpliedFree(workspace: Workspace, column: number): boolean {
  const { matrix, rows, columns } = workspace;
  const lower = columns.lower.hi[column];
  const upper = columns.upper.hi[column];
  let lowerImplied = lower === -Infinity;
  let upperImplied = upper === Infinity;
  const { first, next, length } = matrix.columns;
  for (let entry = first[column]; entry >= 0 && !(lowerImplied && upperImplied); entry = next[entry]) {
    const row = matrix.rows.line[entry];
    if (matrix.rows.length[row] > LONGEST_IMPLYING_ROW && length[column] > 1) continue;
    const { least, most } = activityOf(workspace, row, entry);
    const fromLower = (rows.lower.hi[row] - most) / matrix.value.hi[entry];
    const fromUpper = (rows.upper.hi[row] - least) / matrix.value.hi[entry];
    lowerImplied ||= Math.min(fromLower, fromUpper) >= lower;
    upperImplied ||= Math.max(fromLower, fromUpper) <= upper;
  }
  return lowerImplied && upperImplied;
}
