/** The least and the greatest value of many lumps: problem (8) of Ma et al. (2017), with few LPs. */
import { type Limits, Quad, type SolverOptions } from "@me/lp";
import type { Claims } from "../../running/claims.js";
import { type LumpSolution, NetworkSolver } from "../../solving/network-solver.js";
import { hasPoint } from "../../solving/outcomes.js";
import { resolutionOf } from "../../solving/tolerances.js";
import { pushBatches } from "./batches.js";
import { directionOf, type Extreme, type ExtremesProblem, OpenSides } from "./open-sides.js";

export type { Extreme, ExtremesProblem };

/** Sides are pushed in batches, once, when this many more have ended on a nonzero bound than elsewhere. */
const LEAD_OF_BOUNDS = 50;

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
    const found = solver.maximize([[lump, directionOf(side)]]);
    yield { side, ...outcomeOf(found, lump, directionOf(side)) };
    if (hasPoint(found)) yield* sides.takeReached(found);
    const bound = sides.boundOf(side);
    lead += bound !== 0 && found.point.hi[lump] === bound ? 1 : -1;
    if (lead >= LEAD_OF_BOUNDS) {
      lead = -Infinity;
      yield* pushBatches(problem.lumps, solver, sides, options);
    }
    if (options.signal?.aborted) return;
  }
}

function outcomeOf({ status, point }: LumpSolution, lump: number, direction: number): Omit<Extreme, "side"> {
  if (status === "optimal") return { status, value: point.get(lump) };
  if (status === "unbounded") return { status, value: Quad.from(direction * Infinity) };
  // The region has a point, so "infeasible" contradicts what is known.
  return { status: status === "limit" ? status : "uncertified", value: null };
}
