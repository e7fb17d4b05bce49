import {
  AT_LOWER,
  AT_UPPER,
  AT_ZERO,
  BASIC,
  type Basis,
  type LinearProgram,
  ProgramBuilder,
  Quad,
  QuadArray,
} from "@me/lp";
import { type Lump, Lumps, type Term } from "./lumps.js";
import { FORMULA_ERROR } from "./tolerances.js";

export const ALWAYS_ZERO = -1;

/** An LP with the same feasible points as the original, and a column for each lump of its columns. */
export interface Reduction {
  readonly original: LinearProgram;
  readonly originalBasis: Basis;
  readonly program: LinearProgram;
  /** The original basis, as far as it carries over. */
  readonly basis: Basis;
  /** The lump of each original column, or `ALWAYS_ZERO`. */
  readonly lumpOf: Int32Array;
  /** Each original column's multiple of its lump. None exceeds 1 in size, so none magnifies an error. */
  readonly ratio: QuadArray;
  /** For each lump, the original column that has its value. */
  readonly leaders: Int32Array;
}

interface Interval {
  lower: Quad;
  upper: Quad;
}

/** A row over the columns of the reduced LP, in rising order. */
type Entries = [column: number, value: Quad][];

/** Takes out of a feasible LP the columns that are always zero, and the rows that ties make needless. */
export function reduceNetwork(original: LinearProgram, originalBasis: Basis): Reduction {
  const found = new Lumps(original);
  const lumps = [...new Set(found.lumpOf)].filter((lump) => lump !== undefined);
  const numberOf = new Map(lumps.map((lump, number) => [lump, number]));
  const lumpOf = Int32Array.from(found.lumpOf, (lump) => (lump && numberOf.get(lump)) ?? ALWAYS_ZERO);
  const leaders = Int32Array.from(lumps, ({ members }) => largestOf(members, found.ratio));
  const units = Array.from(leaders, (leader) => found.ratio[leader]);
  const ratio = QuadArray.from(
    found.ratio.map((value, column) => (found.lumpOf[column] ? value.dividedBy(units[lumpOf[column]]) : 0)),
  );
  const bounds = lumps.map((lump, number) => lumpBounds(original, lump, ratio, units[number]));
  const entriesOf = (terms: readonly Term[]): Entries =>
    terms
      .map(({ lump, coefficient }): Entries[number] => {
        const number = lumpOf[lump.members[0]];
        return [number, coefficient.dividedBy(units[number])];
      })
      .sort((a, b) => a[0] - b[0]);
  const rows = neededRows(original, bounds, (row) => entriesOf(found.termsOf(row)));

  const builder = new ProgramBuilder();
  for (const [number, { members }] of lumps.entries()) {
    const cost = members.reduce(
      (sum, column) => sum.plus(original.cost.get(column).times(ratio.get(column))),
      Quad.ZERO,
    );
    const { lower, upper } = uncrossed(bounds[number]);
    builder.addColumn(original.columnNames[leaders[number]], cost, lower, upper);
  }
  for (const [row, entries] of rows) {
    builder.addRow(original.rowNames[row], original.rowLower.get(row), original.rowUpper.get(row), entries);
  }
  const basis = {
    columns: Uint8Array.from(lumps, (lump) => lumpStatus(lump, ratio, originalBasis)),
    rows: Uint8Array.from(rows.keys(), (row) => originalBasis.rows[row]),
  };
  return { original, originalBasis, program: builder.build(original), basis, lumpOf, ratio, leaders };
}

function largestOf(columns: readonly number[], ratio: readonly Quad[]): number {
  return columns.reduce((best, column) =>
    Math.abs(ratio[column].hi) > Math.abs(ratio[best].hi) ? column : best,
  );
}

function lumpBounds(original: LinearProgram, lump: Lump, ratio: QuadArray, unit: Quad): Interval {
  const bounds = { lower: Quad.from(-Infinity), upper: Quad.from(Infinity) };
  const lower = lump.mayFall ? bounds.lower : Quad.ZERO;
  const upper = lump.mayRise ? bounds.upper : Quad.ZERO;
  narrow(bounds, Quad.from(Math.sign(unit.hi)), lower, upper);
  for (const column of lump.members) {
    narrow(bounds, ratio.get(column), original.columnLower.get(column), original.columnUpper.get(column));
  }
  return bounds;
}

/** Narrows the bounds on x to those for which `lower <= factor * x <= upper`. */
function narrow(bounds: Interval, factor: Quad, lower: Quad, upper: Quad): void {
  const least = (factor.hi > 0 ? lower : upper).dividedBy(factor);
  const most = (factor.hi > 0 ? upper : lower).dividedBy(factor);
  if (least.compare(bounds.lower) > 0) bounds.lower = least;
  if (most.compare(bounds.upper) < 0) bounds.upper = most;
}

/** The LP is feasible, so bounds cross only by rounding, where two members fix the same value. */
function uncrossed({ lower, upper }: Interval): Interval {
  return lower.compare(upper) > 0 ? { lower: upper, upper } : { lower, upper };
}

/** The rows that still say something, by their original number. A row of one lump becomes its bounds. */
function neededRows(
  { rowLower, rowUpper }: LinearProgram,
  bounds: readonly Interval[],
  entriesOf: (row: number) => Entries,
): Map<number, Entries> {
  const rows = new Map<number, Entries>();
  const balances = new Map<string, Entries>();
  for (let row = 0; row < rowLower.length; row++) {
    const entries = entriesOf(row);
    if (entries.length === 1)
      narrow(bounds[entries[0][0]], entries[0][1], rowLower.get(row), rowUpper.get(row));
    if (entries.length <= 1) continue;
    if (rowLower.hi[row] === 0 && rowUpper.hi[row] === 0) {
      const pattern = entries.map(([column]) => column).join();
      const twin = balances.get(pattern);
      if (twin && isMultiple(entries, twin)) continue;
      balances.set(pattern, entries);
    }
    rows.set(row, entries);
  }
  return rows;
}

/** The balances of a carrier's two forms, such as NAD and NADH, are often the same equation. */
function isMultiple(entries: Entries, twin: Entries): boolean {
  const factor = entries[0][1].dividedBy(twin[0][1]);
  return entries.every(
    ([, value], place) =>
      Math.abs(value.minus(twin[place][1].times(factor)).hi) <= FORMULA_ERROR * Math.abs(value.hi),
  );
}

/** A lump rests on a bound if any member does. */
function lumpStatus({ members }: Lump, ratio: QuadArray, { columns }: Basis): number {
  const resting = members.find((column) => columns[column] !== BASIC);
  if (resting === undefined) return BASIC;
  if (columns[resting] === AT_ZERO) return AT_ZERO;
  return (columns[resting] === AT_LOWER) === ratio.hi[resting] > 0 ? AT_LOWER : AT_UPPER;
}
