/**
 * A client that holds doubles feeds answers back as bounds: an optimum as a floor, or fluxes as fixed values.
 * Rounded, they can lie just outside the feasible set, and Quad would prove that.
 */
import { type Limits, Quad, type QuadArray, type Sense, type Solution } from "@me/lp";
import type { BoundsEdit, LiveProgram } from "./live-program.js";

/** A bound with more digits than this was computed, not typed. */
const TYPED_DIGITS = 10;
/** A few units in the last place of a double. */
const WIDENING = 1e-15;
/** Below this share, a difference is the noise of Quad itself. */
const NOISE = 1e-26;

/** A double next to the optimum whose decimal can be reached, so that it is safe as a floor. */
export function attainable(optimum: Quad, sense: Sense): number {
  const { hi } = optimum;
  if (!Number.isFinite(hi)) return hi;
  const sign = sense === "maximize" ? 1 : -1;
  const excess = sign * Quad.from(hi).minus(optimum).hi;
  return excess > NOISE * Math.abs(hi) ? hi - sign * Math.abs(hi) * 0.6 * Number.EPSILON : hi;
}

function moved(bound: number, direction: number): number {
  const isTyped = Number.isInteger(bound) || Number(bound.toPrecision(TYPED_DIGITS)) === bound;
  return isTyped ? bound : bound + direction * WIDENING * Math.abs(bound);
}

function widen(lower: QuadArray, upper: QuadArray): { wide: BoundsEdit[]; given: BoundsEdit[] } {
  const wide: BoundsEdit[] = [];
  const given: BoundsEdit[] = [];
  for (const [index, least] of lower.hi.entries()) {
    const most = upper.hi[index];
    const edit = [index, moved(least, -1), moved(most, 1)] as const;
    if (edit[1] === least && edit[2] === most) continue;
    wide.push(edit);
    given.push([index, least, most]);
  }
  return { wide, given };
}

/** Solves with the computed bounds a little wider, and puts them back. Undefined if there are none. */
export function solveWidened(live: LiveProgram, limits: Limits): Solution | undefined {
  const { rowLower, rowUpper, columnLower, columnUpper } = live.program;
  const [rows, columns] = [widen(rowLower, rowUpper), widen(columnLower, columnUpper)];
  if (rows.wide.length + columns.wide.length === 0) return undefined;
  live.edit({ rowBounds: rows.wide, columnBounds: columns.wide });
  const solution = live.solve(limits);
  live.edit({ rowBounds: rows.given, columnBounds: columns.given });
  const { primal } = solution;
  for (const [column] of columns.given) {
    if (primal.hi[column] < columnLower.hi[column]) primal.set(column, columnLower.get(column));
    if (primal.hi[column] > columnUpper.hi[column]) primal.set(column, columnUpper.get(column));
  }
  return solution;
}
