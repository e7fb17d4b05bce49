/**
 * In a network full of loops most sides end on their own bounds, and one LP on their sum takes hundreds there.
 * Only the certified point counts: a side that it leaves short of its bound still gets an LP of its own.
 */
import type { Limits } from "@me/lp";
import type { NetworkSolver, Weights } from "../../solving/network-solver.js";
import { hasPoint } from "../../solving/outcomes.js";
import { directionOf, type Extreme, type OpenSides } from "./open-sides.js";

/** Each pass has batches this many times smaller, whose sides compete less. */
const SHRINKING = 4;
/** Smaller batches take more pivots than single LPs would. */
const LEAST_SIZE = 400;

/** Yields the sides that the batches take to their bounds. */
export function* pushBatches(
  lumps: Int32Array,
  solver: NetworkSolver,
  sides: OpenSides,
  limits: Limits,
): Generator<Extreme> {
  for (const batch of batchesOf(sides, lumps.length)) {
    const weights: Weights = batch.map((side) => [lumps[side >> 1], directionOf(side)]);
    const found = solver.maximize(weights);
    if (!hasPoint(found)) return;
    yield* sides.takeReached(found);
    if (limits.signal?.aborted) return;
  }
}

/** Each is drawn from the sides that are still open then, and goes one way, so that it holds no lump twice. */
function* batchesOf(sides: OpenSides, largest: number): Generator<number[]> {
  for (let size = largest; size >= LEAST_SIZE; size = Math.floor(size / SHRINKING)) {
    for (const way of [1, -1]) {
      const after = (last: number): number[] =>
        sides
          .bounded()
          .filter((side) => side > last && directionOf(side) === way)
          .slice(0, size);
      for (let batch = after(-1); batch.length >= LEAST_SIZE / 2; batch = after(batch[batch.length - 1]))
        yield batch;
    }
  }
}
