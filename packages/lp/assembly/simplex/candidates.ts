/** The infeasible rows or columns that pricing chooses among, listed so that a pass skips the rest. */
import { Bytes, Doubles, Integers, newBytes, newDoubles, newIntegers } from "../arrays";
import { Vector } from "../vector";
import { dualViolation, primalViolation, Tableau } from "./tableau";

@unmanaged
export class Candidates {
  readonly squares: Doubles;
  readonly list: Integers;
  readonly listed: Bytes;
  count: i32 = 0;

  constructor(
    readonly tableau: Tableau,
    /** Whether these are positions, for the dual simplex, or variables, for the primal. */
    readonly arePositions: bool,
    readonly size: i32,
  ) {
    this.squares = newDoubles(size);
    this.list = newIntegers(size + 1);
    this.listed = newBytes(size);
  }
}

export function newCandidates(tableau: Tableau, arePositions: bool): Candidates {
  const matrix = tableau.matrix;
  return new Candidates(tableau, arePositions, arePositions ? matrix.rowCount : matrix.columnCount);
}

/** Records a violation, which counts only above `tolerance`. */
export function noteViolation(candidates: Candidates, index: i32, tolerance: f64): void {
  const tableau = candidates.tableau;
  const violation = candidates.arePositions
    ? primalViolation(tableau, tableau.basic[index])
    : dualViolation(tableau, index);
  const counts = <u8>(violation > tolerance);
  candidates.squares[index] = reinterpret<f64>(reinterpret<i64>(violation * violation) & -(<i64>counts));
  const listed = candidates.listed[index];
  candidates.list[candidates.count] = index;
  candidates.count += counts & ~listed;
  candidates.listed[index] = listed | counts;
}

/** The same wherever `changes` has a nonzero. */
export function noteViolations(candidates: Candidates, changes: Vector, tolerance: f64): void {
  const index = changes.index;
  for (let entry = 0, count = changes.count; entry < count; entry++)
    noteViolation(candidates, index[entry], tolerance);
}

export function listViolations(candidates: Candidates, tolerance: f64): void {
  for (let index = 0; index < candidates.size; index++) noteViolation(candidates, index, tolerance);
}

/** The index with the largest squared violation per weight, or -1 if nothing is violated. */
export function bestCandidate(candidates: Candidates, weights: Doubles): i32 {
  const squares = candidates.squares;
  const list = candidates.list;
  const listed = candidates.listed;
  let best = -1;
  let bestMerit = 0.0;
  let kept = 0;
  for (let entry = 0, count = candidates.count; entry < count; entry++) {
    const index = list[entry];
    const square = squares[index];
    const violated = <u8>(square > 0);
    list[kept] = index;
    kept += violated;
    listed[index] = violated;
    if (square > bestMerit * weights[index]) {
      best = index;
      bestMerit = square / weights[index];
    }
  }
  candidates.count = kept;
  return best < 0 && kept > 0 ? list[0] : best;
}
