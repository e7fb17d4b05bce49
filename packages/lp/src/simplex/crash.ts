/**
 * A triangular starting basis (after Bixby 1992). The logical variable of an equation can never stay
 * basic, so columns that have no cost and may take either sign fill as many of those places as they can.
 */
import { AT_ZERO, BASIC } from "../basis.js";
import type { StandardForm } from "./standard-form.js";

/** A pivot must reach this share of the largest entry in its column. */
const PIVOT_SHARE = 0.1;

export function crashBasis(form: StandardForm): Uint8Array {
  const { rowCount, columnCount, variableCount, lower, upper } = form;
  const { start, index, value } = form.matrix;
  const status = new Uint8Array(variableCount).fill(AT_ZERO, 0, columnCount).fill(BASIC, columnCount);
  // A row that a chosen column touches is closed to later pivots, which keeps the basis triangular.
  const open = new Uint8Array(rowCount).map((_, row) =>
    Number(lower.hi[columnCount + row] === upper.hi[columnCount + row]),
  );
  for (const column of candidateColumns(form)) {
    let largest = 0;
    let pivot = -1;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const magnitude = Math.abs(value.hi[entry]);
      largest = Math.max(largest, magnitude);
      if (open[index[entry]] === 1 && (pivot < 0 || magnitude > Math.abs(value.hi[pivot]))) pivot = entry;
    }
    if (pivot < 0 || Math.abs(value.hi[pivot]) < PIVOT_SHARE * largest) continue;
    status[column] = BASIC;
    status[columnCount + index[pivot]] = AT_ZERO;
    for (let entry = start[column]; entry < start[column + 1]; entry++) open[index[entry]] = 0;
  }
  return status;
}

/** The shortest come first. */
function candidateColumns({ columnCount, cost, lower, upper, matrix: { start } }: StandardForm): number[] {
  const columns: number[] = [];
  for (let column = 0; column < columnCount; column++) {
    if (cost.hi[column] === 0 && lower.hi[column] < 0 && upper.hi[column] > 0) columns.push(column);
  }
  return columns.sort((a, b) => start[a + 1] - start[a] - (start[b + 1] - start[b]));
}
