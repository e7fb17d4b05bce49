/** Harris's ratio test (1973): the longest step within the tolerance, then the largest entry that blocks before it. */
import { Doubles, Integers, larger, newDoubles, newIntegers } from "../arrays";
import { Tableau } from "./tableau";

@unmanaged
export class PrimalRatioTest {
  /** The positions that the first pass found near enough to block, with their ratios. */
  readonly blockers: Integers;
  readonly ratios: Doubles;

  constructor(readonly tableau: Tableau) {
    this.blockers = newIntegers(tableau.matrix.rowCount);
    this.ratios = newDoubles(tableau.matrix.rowCount);
  }
}

export function newPrimalRatioTest(tableau: Tableau): PrimalRatioTest {
  return new PrimalRatioTest(tableau);
}

/** The position that blocks a step of the given sign along the tableau's `column` before `ownRoom`, or -1. */
export function chooseLeaving(
  test: PrimalRatioTest,
  sign: f64,
  ownRoom: f64,
  smallestPivot: f64,
  feasibility: f64,
): i32 {
  const tableau = test.tableau;
  const entries = tableau.column.value.hi;
  const index = tableau.column.index;
  let reach = ownRoom;
  let count = 0;
  for (let entry = 0, last = tableau.column.count; entry < last; entry++) {
    const position = index[entry];
    const rate = abs(entries[position]);
    const room = tableau.room(tableau.basic[position], sign * entries[position] < 0);
    if (room > reach * rate || room === Infinity || rate <= smallestPivot) continue;
    test.blockers[count] = position;
    test.ratios[count++] = room / rate;
    reach = min(reach, larger(room + feasibility, 0) / rate);
  }
  let best = -1;
  for (let blocker = 0; blocker < count && reach < ownRoom; blocker++) {
    const position = test.blockers[blocker];
    if (test.ratios[blocker] > reach) continue;
    if (best < 0 || abs(entries[position]) > abs(entries[best])) best = position;
  }
  return best;
}
