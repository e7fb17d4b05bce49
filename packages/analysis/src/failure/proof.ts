import { type LinearProgram, Quad, type QuadArray } from "@me/lp";

/** One side of a column's or a row's range. */
export interface Bound {
  readonly kind: "column" | "row";
  readonly index: number;
  readonly side: "lower" | "upper";
  readonly value: Quad;
}

/** A multiplier this much smaller than the terms that it came from is what Quad rounding leaves of zero. */
const NOISE = 1e-27;

/** The bounds that a Farkas proof leans on: with `z = -A'y`, the lower where `y` or `z` is positive. */
export function boundsInProof(program: LinearProgram, farkas: QuadArray): Bound[] {
  const { start, index, value, columnCount } = program.matrix;
  const floor = NOISE * largestMagnitude(farkas);
  const bounds: Bound[] = [];
  for (let column = 0; column < columnCount; column++) {
    let multiplier = Quad.ZERO;
    let size = 0;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (farkas.hi[index[entry]] === 0) continue;
      const term = value.get(entry).times(farkas.get(index[entry]));
      multiplier = multiplier.minus(term);
      size += Math.abs(term.hi);
    }
    if (Math.abs(multiplier.hi) > NOISE * size + floor)
      bounds.push(boundOf(program, "column", column, multiplier.hi));
  }
  for (const row of significantEntries(farkas)) bounds.push(boundOf(program, "row", row, farkas.hi[row]));
  return bounds.filter((bound) => Number.isFinite(bound.value.hi));
}

/** The positions in a certificate that hold more than rounding noise. */
export function significantEntries(vector: QuadArray): number[] {
  const floor = NOISE * largestMagnitude(vector);
  return [...vector.hi.keys()].filter((index) => Math.abs(vector.hi[index]) > floor);
}

function largestMagnitude({ hi }: QuadArray): number {
  return hi.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

/** Every finite bound of the program. */
export function finiteBounds(program: LinearProgram): Bound[] {
  const sides = (kind: Bound["kind"], names: readonly string[]): Bound[] =>
    names.flatMap((_, index) => [boundOf(program, kind, index, 1), boundOf(program, kind, index, -1)]);
  return [...sides("column", program.columnNames), ...sides("row", program.rowNames)].filter((bound) =>
    Number.isFinite(bound.value.hi),
  );
}

function boundOf(program: LinearProgram, kind: Bound["kind"], index: number, multiplier: number): Bound {
  const side = multiplier > 0 ? "lower" : "upper";
  return { kind, index, side, value: rangesOf(program, kind)[side].get(index) };
}

export function rangesOf(program: LinearProgram, kind: Bound["kind"]): Record<Bound["side"], QuadArray> {
  return kind === "column"
    ? { lower: program.columnLower, upper: program.columnUpper }
    : { lower: program.rowLower, upper: program.rowUpper };
}

/** Whether the bound forces activity. Without such a bound, doing nothing is feasible. */
export function excludesZero({ side, value }: Bound): boolean {
  return side === "lower" ? value.hi > 0 : value.hi < 0;
}

export function keyOf({ kind, index, side }: Bound): string {
  return `${kind} ${index} ${side}`;
}
