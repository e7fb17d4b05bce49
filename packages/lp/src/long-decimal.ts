/**
 * A Quad gives back any decimal of up to 30 digits, as its shortest decimal. A program keeps the text of
 * longer ones beside it, so that files and exact solutions have the very numbers that were read.
 */
import { INFINITE_BOUND, type LinearProgram } from "./linear-program.js";
import { isShortDecimal } from "./quad/decimal.js";
import { Quad, type QuadLike } from "./quad/quad.js";

/** The arrays of a linear program that hold one number for each row or column. */
export type VectorName = "cost" | "columnLower" | "columnUpper" | "rowLower" | "rowUpper";

/** The offset, an entry of a vector, or the row and column of a matrix entry. */
export type Place = "offset" | `${VectorName} ${number}` | `${number} ${number}`;

export interface DecimalProgram extends LinearProgram {
  readonly longDecimals?: ReadonlyMap<Place, string>;
}

export function isLongDecimal(value: QuadLike): value is string {
  return typeof value === "string" && !isShortDecimal(value);
}

/** The decimals that a program's numbers stand for, as text. An absent bound is 1e+30 or -1e+30. */
export class ProgramDecimals {
  /** Coefficients repeat, and the shortest decimal of a computed one takes a search. */
  private readonly shortest = new Map<number, { lo: number; text: string }>();

  constructor(private readonly program: DecimalProgram) {}

  offset(): string {
    return this.spell(this.program.offset, this.program.longDecimals?.get("offset"));
  }

  at(vector: VectorName, index: number): string {
    return this.spell(this.program[vector].get(index), this.program.longDecimals?.get(`${vector} ${index}`));
  }

  /** `entry` is a position in the matrix, within `column`. */
  entry(column: number, entry: number): string {
    const { matrix, longDecimals } = this.program;
    return this.spell(matrix.value.get(entry), longDecimals?.get(`${matrix.index[entry]} ${column}`));
  }

  /** A long decimal of another value is stale: its place has been edited since. */
  private spell(value: Quad, long?: string): string {
    if (!Number.isFinite(value.hi)) return String(Math.sign(value.hi) * INFINITE_BOUND);
    if (long !== undefined && Quad.from(long).compare(value) === 0) return long;
    let known = this.shortest.get(value.hi);
    if (known?.lo !== value.lo) {
      known = { lo: value.lo, text: value.toShortestString() };
      this.shortest.set(value.hi, known);
    }
    return known.text;
  }
}
