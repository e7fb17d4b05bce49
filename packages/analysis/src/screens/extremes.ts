/** The least and the greatest value of many lumps: problem (8) of Ma et al. (2017), with few LPs. */
import { type Limits, Quad, type SolverOptions, type Status } from "@me/lp";
import { type Answer, NetworkSolver } from "../network/network-solver.js";
import type { Reduction } from "../network/reduction.js";
import { resolutionOf } from "../network/resolution.js";
import { hasPoint } from "../outcomes.js";
import type { Claims } from "./claims.js";

/** Side `2k` is the minimum of the k-th lump asked for, and side `2k + 1` its maximum. */
export interface Extreme {
  readonly side: number;
  /** Infinite if the lump is unbounded, and null if the LP gave no certified answer. */
  readonly value: Quad | null;
  readonly status: Status;
}

/** Two values that differ by a smaller share are the same, as far as the order of the LPs goes. */
const TIE = 1e-9;

export interface ExtremesProblem {
  readonly reduction: Reduction;
  readonly lumps: Int32Array;
}

/** Yields each side that this thread takes from `claims`, until none is free or a limit is reached. */
export function* findExtremes(
  problem: ExtremesProblem,
  claims: Claims,
  options: SolverOptions & Limits,
): Generator<Extreme> {
  const solver = new NetworkSolver(problem.reduction, options);
  const resolution = resolutionOf(options);
  const sides = new OpenSides(problem, claims, resolution);
  for (let side = sides.takeNext(); side >= 0; side = sides.takeNext()) {
    const lump = problem.lumps[side >> 1];
    const answer = solver.maximize([[lump, directionOf(side)]], options);
    yield { side, ...outcomeOf(answer, lump, directionOf(side)) };
    if (hasPoint(answer)) yield* sides.takeReached(answer);
    if (options.signal?.aborted) return;
  }
}

function outcomeOf({ status, point }: Answer, lump: number, direction: number): Omit<Extreme, "side"> {
  if (status === "optimal") return { status, value: point.get(lump) };
  if (status === "unbounded") return { status, value: Quad.from(direction * Infinity) };
  // The region has a point, so "infeasible" contradicts what is known.
  return { status: status === "limit" ? status : "uncertified", value: null };
}

function directionOf(side: number): number {
  return side & 1 ? 1 : -1;
}

/** The sides still to find, and what the points so far have shown of them. */
class OpenSides {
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

  /** A lump that a feasible point has on its own bound can go no farther, and needs no LP. */
  takeReached({ point, escapes }: Answer): Extreme[] {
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
    if (change > TIE) leap[side] = change;
    return change < -TIE ? 0 : leap[side];
  }
}
