/**
 * In a network full of loops most sides end on their own bounds, and one LP on their sum takes hundreds there.
 * Only the certified point counts: a side that it leaves short of its bound still gets an LP of its own.
 */
import type { Limits } from "@me/lp";
import type { NetworkSolver, Weights } from "../../solving/network-solver.js";
import { hasPoint } from "../../solving/outcomes.js";
import type { Extreme } from "./extremes.js";
import { directionOf, type OpenSides } from "./open-sides.js";

/** Each pass has crowds this many times smaller, whose sides compete less. */
const SHRINKING = 4;
/** Smaller crowds take more pivots than single LPs would. */
const LEAST_SIZE = 400;

/** Yields the sides that the crowds take to their bounds. */
export function* pushCrowds(
  lumps: Int32Array,
  solver: NetworkSolver,
  sides: OpenSides,
  limits: Limits,
): Generator<Extreme> {
  for (const crowd of crowdsOf(sides, lumps.length)) {
    const weights: Weights = crowd.map((side) => [lumps[side >> 1], directionOf(side)]);
    const answer = solver.maximize(weights, limits);
    if (!hasPoint(answer)) return;
    yield* sides.takeReached(answer);
    if (limits.signal?.aborted) return;
  }
}

/** Each is drawn from the sides that are still open then, and goes one way, so that it holds no lump twice. */
function* crowdsOf(sides: OpenSides, largest: number): Generator<number[]> {
  for (let size = largest; size >= LEAST_SIZE; size = Math.floor(size / SHRINKING)) {
    for (const way of [1, -1]) {
      const after = (last: number): number[] =>
        sides
          .bounded()
          .filter((side) => side > last && directionOf(side) === way)
          .slice(0, size);
      for (let crowd = after(-1); crowd.length >= LEAST_SIZE / 2; crowd = after(crowd[crowd.length - 1]))
        yield crowd;
    }
  }
}
