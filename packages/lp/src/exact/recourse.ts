/** When a solve in Quad turns to rational arithmetic by itself. */

import { largestMagnitude } from "../certificate.js";
import { TRACE_SHARE } from "../dqq/traces.js";
import type { LinearProgram } from "../linear-program.js";
import { Quad } from "../quad/quad.js";
import type { QuadArray } from "../quad/quad-array.js";
import type { Solution } from "../solution.js";

/** With this many coefficients the exact step takes milliseconds, and with that many, seconds. */
const FEW_ENTRIES = 2000;
const MOST_ENTRIES = 100_000;
/** A larger error may pass the check, but it is a real fault and no rounding. */
const LARGEST_ROUNDED_ERROR = 1e-27;

/**
 * A small program is proved whenever the check may have overlooked a term or a fault. A larger one is proved only if its
 * traces could not be met, or its prices dwarf its costs.
 */
export function needsExactStep(program: LinearProgram, solution: Solution): boolean {
  const { status, primal, dual, doubt } = solution;
  // A ray needs no prices, so their faults do not count.
  const error = status === "unbounded" ? solution.pinf : solution.error;
  const entries = program.matrix.index.length;
  if (status === "limit" || status === "infeasible" || entries > MOST_ENTRIES) return false;
  const isInDoubt =
    doubt === "trace" ||
    (entries <= FEW_ENTRIES
      ? error > LARGEST_ROUNDED_ERROR || spansTooFar(program, primal, dual)
      : largestMagnitude(program.cost) < TRACE_SHARE * largestMagnitude(dual));
  return isInDoubt && hasShortDecimals(program);
}

function spansTooFar(
  { matrix: { start, index, value }, cost }: LinearProgram,
  x: QuadArray,
  y: QuadArray,
): boolean {
  const [ofRows, ofColumns] = [new Span(), new Span()];
  for (let column = 0; column < cost.length; column++) {
    ofColumns.add(cost.hi[column]);
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      ofRows.add(value.hi[entry] * x.hi[column]);
      ofColumns.add(value.hi[entry] * y.hi[index[entry]]);
    }
  }
  return ofRows.isTooWide || ofColumns.isTooWide;
}

class Span {
  private smallest = Infinity;
  private largest = 0;

  add(term: number): void {
    const size = Math.abs(term);
    if (size < this.smallest && size !== 0) this.smallest = size;
    if (size > this.largest) this.largest = size;
  }

  get isTooWide(): boolean {
    return this.smallest <= TRACE_SHARE * this.largest;
  }
}

/** A number with more digits than a double was most likely computed, and a proof would only be about its rounding. */
function hasShortDecimals({
  matrix,
  cost,
  columnLower,
  columnUpper,
  rowLower,
  rowUpper,
}: LinearProgram): boolean {
  return [matrix.value, cost, columnLower, columnUpper, rowLower, rowUpper].every(({ hi, lo }) =>
    hi.every((value, place) => Quad.from(value).lo === lo[place]),
  );
}
