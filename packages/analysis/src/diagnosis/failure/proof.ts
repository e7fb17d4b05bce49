import { type LinearProgram, Quad, type QuadArray } from "@me/lp";
import { LARGEST_NOISE } from "../../solving/tolerances.js";

/** One side of a column's or a row's range. */
export interface Bound {
  readonly kind: "column" | "row";
  readonly index: number;
  readonly side: "lower" | "upper";
  readonly value: Quad;
}

/** A multiplier this much smaller than the terms that it came from is what Quad rounding leaves of zero. */
const NOISE = LARGEST_NOISE.quad;

export interface ProofTerm extends Bound {
  /** The bound times its multiplier. The proof is that these add up to more than zero. */
  readonly share: number;
}

/** The bounds that a Farkas proof leans on: with `z = -A'y`, the lower where `y` or `z` is positive. */
export function termsOfProof(program: LinearProgram, farkas: QuadArray): ProofTerm[] {
  const { start, index, value, columnCount } = program.matrix;
  const terms: ProofTerm[] = [];
  const add = (kind: Bound["kind"], position: number, multiplier: number): void => {
    const bound = boundOf(program, kind, position, multiplier > 0 ? "lower" : "upper");
    if (Number.isFinite(bound.value.hi)) terms.push({ ...bound, share: multiplier * bound.value.hi });
  };
  for (let column = 0; column < columnCount; column++) {
    let multiplier = Quad.ZERO;
    let size = 0;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (farkas.hi[index[entry]] === 0) continue;
      const product = value.get(entry).times(farkas.get(index[entry]));
      multiplier = multiplier.minus(product);
      size += Math.abs(product.hi);
    }
    if (Math.abs(multiplier.hi) > NOISE * size) add("column", column, multiplier.hi);
  }
  for (const row of significantEntries(farkas)) add("row", row, farkas.hi[row]);
  return terms;
}

/** The positions that a certificate uses. However small an entry is, the solver kept it because a line needs it. */
export function significantEntries({ hi }: QuadArray): number[] {
  return [...hi.keys()].filter((index) => hi[index] !== 0);
}

/** Every finite bound of the program. */
export function finiteBounds(program: LinearProgram): Bound[] {
  const sides = (kind: Bound["kind"], names: readonly string[]): Bound[] =>
    names.flatMap((_, index) => [
      boundOf(program, kind, index, "lower"),
      boundOf(program, kind, index, "upper"),
    ]);
  return [...sides("column", program.columnNames), ...sides("row", program.rowNames)].filter((bound) =>
    Number.isFinite(bound.value.hi),
  );
}

function boundOf(program: LinearProgram, kind: Bound["kind"], index: number, side: Bound["side"]): Bound {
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
