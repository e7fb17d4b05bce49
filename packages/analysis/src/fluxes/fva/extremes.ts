/** The least and the greatest value of many lumps: problem (8) of Ma et al. (2017), with few LPs. */
import { type Limits, Quad, type SolverOptions, type Status } from "@me/lp";
import type { Claims } from "../../running/claims.js";
import { type Answer, NetworkSolver } from "../../solving/network-solver.js";
import { hasPoint } from "../../solving/outcomes.js";
import type { Reduction } from "../../solving/reduction.js";
import { resolutionOf } from "../../solving/resolution.js";
import { pushCrowds } from "./crowds.js";
import { directionOf, OpenSides } from "./open-sides.js";

/** Side `2k` is the minimum of the k-th lump asked for, and side `2k + 1` its maximum. */
export interface Extreme {
  readonly side: number;
  /** Infinite if the lump is unbounded, and null if the LP gave no certified answer. */
  readonly value: Quad | null;
  readonly status: Status;
}

/** Sides are pushed in crowds, once, when this many more have ended on a nonzero bound than elsewhere. */
const LEAD_OF_BOUNDS = 50;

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
  let lead = 0;
  for (let side = sides.takeNext(); side >= 0; side = sides.takeNext()) {
    const lump = problem.lumps[side >> 1];
    const answer = solver.maximize([[lump, directionOf(side)]], options);
    yield { side, ...outcomeOf(answer, lump, directionOf(side)) };
    if (hasPoint(answer)) yield* sides.takeReached(answer);
    const bound = sides.boundOf(side);
    lead += bound !== 0 && answer.point.hi[lump] === bound ? 1 : -1;
    if (lead >= LEAD_OF_BOUNDS) {
      lead = -Infinity;
      yield* pushCrowds(problem.lumps, solver, sides, options);
    }
    if (options.signal?.aborted) return;
  }
}

function outcomeOf({ status, point }: Answer, lump: number, direction: number): Omit<Extreme, "side"> {
  if (status === "optimal") return { status, value: point.get(lump) };
  if (status === "unbounded") return { status, value: Quad.from(direction * Infinity) };
  // The region has a point, so "infeasible" contradicts what is known.
  return { status: status === "limit" ? status : "uncertified", value: null };
}
