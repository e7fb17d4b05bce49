/**
 * A trace is a term so far below the others of its sum that the check would pass without it: a need of 1e-36 in a row
 * with a loop of 50, or a cost of 1 in a column with prices of 1e36. Most show as a fault and are pivoted away. One that
 * is also below the rounding of the largest sums may decide the answer unseen.
 */
import type { Checker, Sums } from "../certificate.js";
import type { SparseMatrix } from "../linear-program.js";
import type { QuadArray } from "../quad/quad-array.js";
import type { StandardForm } from "../simplex/standard-form.js";
import { gap } from "../simplex/tableau.js";

/** A trace is below this share of the terms of its sum. */
export const TRACE_SHARE = 1e-19;
/** What a sum may be off by, as a share of its terms, and how far above that a term is sure to show. */
const SUM_ROUNDING = 1e-30;
const SAFETY = 100;
/** The traces that Double can weigh together span this ratio. */
const BAND = 1e-9;

/** Traces of like size on the scaled problem, added up by row or by column. */
export interface Band {
  readonly side: "rows" | "columns";
  readonly sums: ReadonlyMap<number, number>;
  readonly largest: number;
}

type Term = readonly [line: number, amount: number];

const smallestEntries = new WeakMap<SparseMatrix, number>();

/** Of `Ax` and of `c - A'y`, as the checker last formed them. */
export function findTraces(checker: Checker, x: QuadArray, y: QuadArray, form: StandardForm): Band[] {
  return [...columnTraces(checker, y, form), ...rowTraces(checker, x, form)];
}

function rowTraces({ program, activities }: Checker, x: QuadArray, { rowScale }: StandardForm): Band[] {
  const { matrix, rowLower, rowUpper } = program;
  const { values, sizes } = activities;
  if (!mayHoldTrace(smallestEntry(matrix) * smallestOf(x.hi), activities)) return [];
  const terms: Term[] = [];
  for (let column = 0; column < x.length; column++) {
    for (let entry = matrix.start[column]; x.hi[column] !== 0 && entry < matrix.start[column + 1]; entry++) {
      const row = matrix.index[entry];
      const term = matrix.value.hi[entry] * x.hi[column];
      if (isTrace(term, sizes[row])) terms.push([row, term * rowScale[row]]);
    }
  }
  const faultOf = (row: number): number =>
    Math.max(0, gap(rowLower, values, row), gap(values, rowUpper, row));
  return bandsOf("rows", terms, sizes, (size, row) => (SUM_ROUNDING * size + faultOf(row)) * rowScale[row]);
}

function columnTraces({ program, reduced }: Checker, y: QuadArray, form: StandardForm): Band[] {
  const { matrix, cost } = program;
  const { values, sizes } = reduced;
  if (!mayHoldTrace(Math.min(smallestEntry(matrix) * smallestOf(y.hi), smallestOf(cost.hi)), reduced))
    return [];
  const scaleOf = (column: number): number => form.costScale * form.variableScale[column];
  const terms: Term[] = [];
  for (let column = 0; column < cost.length; column++) {
    if (isTrace(cost.hi[column], sizes[column])) terms.push([column, cost.hi[column] * scaleOf(column)]);
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      const term = -matrix.value.hi[entry] * y.hi[matrix.index[entry]];
      if (isTrace(term, sizes[column])) terms.push([column, term * scaleOf(column)]);
    }
  }
  return bandsOf("columns", terms, sizes, (size, column) => {
    const fault = isTrace(values.hi[column], size) ? Math.abs(values.hi[column]) : 0;
    return (SUM_ROUNDING * size + fault) * Math.abs(scaleOf(column));
  });
}

function isTrace(term: number, size: number): boolean {
  return Math.abs(term) <= TRACE_SHARE * size && term !== 0;
}

/** Spares most solutions the pass over the matrix. */
function mayHoldTrace(smallestTerm: number, { sizes }: Sums): boolean {
  const least = smallestTerm / TRACE_SHARE;
  for (let line = 0; line < sizes.length; line++) if (sizes[line] >= least) return true;
  return false;
}

/** Of the terms that the largest error of any sum could hide, the largest first. */
function bandsOf(
  side: Band["side"],
  terms: readonly Term[],
  sizes: Float64Array,
  errorOf: (size: number, line: number) => number,
): Band[] {
  if (terms.length === 0) return [];
  const ceiling = SAFETY * sizes.reduce((most, size, line) => Math.max(most, errorOf(size, line)), 0);
  const bands: Band[] = [];
  for (let left = terms.filter(([, amount]) => Math.abs(amount) <= ceiling); left.length > 0; ) {
    const largest = left.reduce((most, [, amount]) => Math.max(most, Math.abs(amount)), 0);
    const sums = new Map<number, number>();
    for (const [line, amount] of left) sums.set(line, (sums.get(line) ?? 0) + amount);
    bands.push({ side, sums, largest });
    left = left.filter(([, amount]) => Math.abs(amount) < BAND * largest);
  }
  return bands;
}

function smallestEntry(matrix: SparseMatrix): number {
  const smallest = smallestEntries.get(matrix) ?? smallestOf(matrix.value.hi);
  smallestEntries.set(matrix, smallest);
  return smallest;
}

/** The least magnitude that is not zero. */
function smallestOf(values: Float64Array): number {
  let smallest = Infinity;
  for (let place = 0; place < values.length; place++) {
    const size = Math.abs(values[place]);
    if (size < smallest && size !== 0) smallest = size;
  }
  return smallest;
}
