import type { Quad, Status } from "@me/lp";
import type { Claims } from "../../running/claims.js";
import type { LumpSolution } from "../../solving/network-solver.js";
import type { Reduction } from "../../solving/reduction.js";
import { RESOLUTION } from "../../solving/tolerances.js";

/** Side `2k` is the minimum of the k-th lump asked for, and side `2k + 1` its maximum. */
export interface Extreme {
  readonly side: number;
  /** Infinite if the lump is unbounded, and null if the LP gave no certified answer. */
  readonly value: Quad | null;
  readonly status: Status;
}

export interface ExtremesProblem {
  readonly reduction: Reduction;
  readonly lumps: Int32Array;
}

export function directionOf(side: number): number {
  return side & 1 ? 1 : -1;
}

/** The sides still to find, and what the points so far have shown of them. */
export class OpenSides {
  private readonly open: number[];
  /** The farthest that each side has been seen, counted in its own direction. */
  private readonly record: Float64Array;
  /** By what share each record beat the one before. */
  private readonly leap: Float64Array;
  private nearest = -1;

  constructor(
    private readonly problem: ExtremesProblem,
    private readonly claims: Claims,
    private readonly resolution: number,
  ) {
    this.open = Array.from({ length: claims.count }, (_, side) => side);
    this.record = new Float64Array(claims.count).fill(-Infinity);
    this.leap = new Float64Array(claims.count);
  }

  /** The side that the present point carries farthest past its old record is often optimal there already. */
  takeNext(): number {
    if (this.nearest >= 0 && this.claims.take(this.nearest)) return this.nearest;
    return this.open.find((side) => this.claims.take(side)) ?? -1;
  }

  /** The bound of a side's lump in that direction, in Double. */
  boundOf(side: number): number {
    const { lumps, reduction } = this.problem;
    return (side & 1 ? reduction.program.columnUpper : reduction.program.columnLower).hi[lumps[side >> 1]];
  }

  /** The sides that no thread has taken and that have a bound to reach. */
  bounded(): number[] {
    return this.open.filter((side) => this.claims.isFree(side) && Number.isFinite(this.boundOf(side)));
  }

  /** A lump that a feasible point has on its own bound can go no farther, and needs no LP. */
  takeReached({ point, escapes }: LumpSolution): Extreme[] {
    const { open, claims, resolution } = this;
    const { lumps, reduction } = this.problem;
    const reached: Extreme[] = [];
    let kept = 0;
    let bestGain = 0;
    this.nearest = -1;
    for (let place = 0; place < open.length; place++) {
      const side = open[place];
      if (!claims.isFree(side)) continue;
      const lump = lumps[side >> 1];
      const bounds = side & 1 ? reduction.program.columnUpper : reduction.program.columnLower;
      const gap = Math.abs(bounds.hi[lump] - point.hi[lump] + (bounds.lo[lump] - point.lo[lump]));
      const escaping = escapes?.[lump] === directionOf(side) && gap === Infinity;
      if (escaping || gap <= resolution * Math.abs(point.hi[lump])) {
        if (claims.take(side)) reached.push({ side, status: "optimal", value: bounds.get(lump) });
        continue;
      }
      open[kept++] = side;
      const gain = this.observe(side, directionOf(side) * point.hi[lump]);
      if (gain > bestGain) {
        bestGain = gain;
        this.nearest = side;
      }
    }
    open.length = kept;
    return reached;
  }

  /** Notes a value of a side. Returns the leap of its record if this value is at the record, else 0. */
  private observe(side: number, value: number): number {
    const { record, leap } = this;
    const change = (value - record[side]) / (Math.abs(value) + Math.abs(record[side]));
    if (value > record[side]) record[side] = value;
    if (change > RESOLUTION.double) leap[side] = change;
    return change < -RESOLUTION.double ? 0 : leap[side];
  }
}
