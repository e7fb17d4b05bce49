/**
 * The growth problem, `max mu` subject to the bounds on `A(mu) v` and on `v`, linearised at a rate and its
 * fluxes. That is the LP at this rate with one more column, for a step `s` in the rate:
 *
 *   max s  subject to the same bounds on  A(mu) v + s d  and on  v.
 *
 * `d` is the derivative of the rows in mu, while each flux and row keeps its distance from its nearer bound.
 */

import { type LinearProgram, Quad, QuadArray } from "@me/lp";
import { DIFFERENCE_STEP } from "../tolerances.js";

/** What the objective counts for, against the step that it could be traded for. */
const OBJECTIVE_SHARE = 1e-6;

const BOUNDS = { row: ["rowLower", "rowUpper"], column: ["columnLower", "columnUpper"] } as const;
type Kind = keyof typeof BOUNDS;

export class Linearization {
  /** The vector d. */
  readonly slope: QuadArray;
  /** How fast each flux is carried along by its bound. */
  private readonly drift: QuadArray;

  /** Undefined where the model is. The coefficients' part of `d` is taken at a `share` of the fluxes. */
  static at(
    programAt: (mu: Quad) => LinearProgram | undefined,
    mu: Quad,
    fluxes: QuadArray,
    share = 1,
  ): Linearization | undefined {
    const nudge = mu.times(new Quad(DIFFERENCE_STEP, 0));
    const [here, next] = [mu, mu.plus(nudge)].map(programAt);
    return here && next && nudge.hi > 0 ? new Linearization(here, next, nudge, fluxes, share) : undefined;
  }

  private constructor(
    readonly here: LinearProgram,
    private readonly next: LinearProgram,
    private readonly nudge: Quad,
    fluxes: QuadArray,
    share: number,
  ) {
    const { rowCount, columnCount, start, index, value } = here.matrix;
    const change = QuadArray.zeros(rowCount);
    const activity = new Float64Array(rowCount);
    const add = (row: number, term: Quad): void => change.set(row, change.get(row).plus(term));
    this.drift = QuadArray.zeros(columnCount);
    for (let column = 0; column < columnCount; column++) {
      const flux = fluxes.get(column);
      const shift = this.nearerBoundShift("column", column, flux.hi);
      if (flux.hi === 0 && shift.hi === 0) continue;
      const weight = flux.times(new Quad(share, 0));
      this.drift.set(column, shift.dividedBy(nudge));
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        activity[index[entry]] += value.hi[entry] * flux.hi;
        const growth = difference(value, next.matrix.value, entry);
        if (growth.hi !== 0) add(index[entry], growth.times(weight));
        if (shift.hi !== 0) add(index[entry], value.get(entry).times(shift));
      }
    }
    for (let row = 0; row < rowCount; row++) {
      change.set(
        row,
        change
          .get(row)
          .minus(this.nearerBoundShift("row", row, activity[row]))
          .dividedBy(nudge),
      );
    }
    this.slope = change;
  }

  /** The step at which a lower bound would first meet its upper bound; negative if one has passed it. */
  room(): number {
    const { here, next, nudge } = this;
    let room = Infinity;
    for (const [lower, upper] of Object.values(BOUNDS)) {
      for (let line = 0; line < here[lower].length; line++) {
        const closing =
          difference(here[lower], next[lower], line).hi - difference(here[upper], next[upper], line).hi;
        if (!(closing > 0)) continue;
        room = Math.min(room, (here[upper].get(line).minus(here[lower].get(line)).hi * nudge.hi) / closing);
      }
    }
    return room;
  }

  /**
   * The LP, whose last column is a step from `least` to `most`. Given the `prices` of the model's own LP, a trace of
   * its objective is added. It breaks the ties among fluxes that the step does not care about, so that the dual
   * simplex does not wander among them.
   */
  program(least: number, most: number, prices?: QuadArray): LinearProgram {
    const { here, slope } = this;
    const exchangeRate = Math.abs(
      slope.hi.reduce((sum, value, row) => sum + value * (prices?.hi[row] ?? 0), 0),
    );
    const weight =
      exchangeRate > 0 ? ((here.sense === "maximize" ? 1 : -1) * OBJECTIVE_SHARE) / exchangeRate : 0;
    const trace = new QuadArray(
      here.cost.hi.map((cost) => cost * weight),
      new Float64Array(here.cost.length),
    );
    const { rowCount, columnCount, start, index, value } = here.matrix;
    const rows = Array.from(slope.hi.keys()).filter((row) => slope.hi[row] !== 0);
    const entries = rows.map((row) => slope.get(row));
    return {
      ...here,
      sense: "maximize",
      matrix: {
        rowCount,
        columnCount: columnCount + 1,
        start: extended(start, [index.length + rows.length]),
        index: extended(index, rows),
        value: extendedQuads(value, entries),
      },
      cost: extendedQuads(trace, [Quad.ONE]),
      columnLower: extendedQuads(here.columnLower, [new Quad(least, 0)]),
      columnUpper: extendedQuads(here.columnUpper, [new Quad(most, 0)]),
      columnNames: [...here.columnNames, "step"],
    };
  }

  /** The fluxes that a solution of that LP stands for. */
  fluxes(primal: QuadArray): QuadArray {
    const fluxes = primal.slice(0, -1);
    const step = primal.get(fluxes.length);
    for (let column = 0; column < fluxes.length; column++) {
      if (this.drift.hi[column] !== 0)
        fluxes.set(column, fluxes.get(column).plus(this.drift.get(column).times(step)));
    }
    return fluxes;
  }

  private nearerBoundShift(kind: Kind, line: number, value: number): Quad {
    const { here, next } = this;
    const [lower, upper] = BOUNDS[kind];
    const side = value - here[lower].hi[line] <= here[upper].hi[line] - value ? lower : upper;
    const shift = difference(here[side], next[side], line);
    return Number.isFinite(shift.hi) ? shift : Quad.ZERO;
  }
}

function difference(from: QuadArray, to: QuadArray, place: number): Quad {
  const isSame = from.hi[place] === to.hi[place] && from.lo[place] === to.lo[place];
  return isSame ? Quad.ZERO : to.get(place).minus(from.get(place));
}

function extended(array: Int32Array, more: readonly number[]): Int32Array {
  const result = new Int32Array(array.length + more.length);
  result.set(array);
  result.set(more, array.length);
  return result;
}

function extendedQuads(array: QuadArray, more: readonly Quad[]): QuadArray {
  const result = QuadArray.zeros(array.length + more.length);
  result.hi.set(array.hi);
  result.lo.set(array.lo);
  for (const [offset, value] of more.entries()) result.set(array.length + offset, value);
  return result;
}
