/**
 * Newton's method on the whole growth problem (sequential linear programming). Each step solves the
 * linearisation, so it passes any number of changes of basis at once, needs no objective, and comes back from
 * above. The steps only propose a rate: trials of the model's own LP on either side of it prove the bracket.
 */
import { type Basis, Quad, type QuadArray } from "@me/lp";
import { Linearization } from "./linearization.js";
import { withoutCrossing } from "./parametric-program.js";
import { clamped, type Range } from "./range.js";
import type { Trial, Trials } from "./trials.js";

/** A rate with fluxes that nearly balance at it. */
export interface Iterate {
  readonly mu: Quad;
  readonly fluxes: QuadArray;
  readonly basis: Basis;
}

/** How far a linearisation is trusted: a step may quadruple the rate, or take away nine tenths. */
const LONGEST_RISE = 3;
const LONGEST_FALL = 0.9;
/** A step s leaves an error of about s^2 / mu, and is taken to leave this many times that. */
const SAFETY = 10;
/** Near the answer each step is far shorter than the last. This many that are not end the attempt. */
const MOST_SLOW_STEPS = 3;
const SLOW_RATIO = 0.4;
const MOST_MISSES = 3;

export function iterateOf({ mu, solution }: Pick<Partial<Trial>, "mu" | "solution">): Iterate | undefined {
  return mu && solution && { mu, fluxes: solution.primal, basis: solution.basis };
}

/** Tries to close the bracket from `start`. Whether it did, the trials tell. */
export function ascend(trials: Trials, range: Range, start: Iterate): void {
  let iterate = start;
  let lastLength = Infinity;
  for (let slow = 0, misses = 0; slow < MOST_SLOW_STEPS && misses < MOST_MISSES; ) {
    const next = newtonStep(trials, range, iterate);
    if (!next) return;
    const length = Math.abs(next.mu.minus(iterate.mu).hi);
    const isFullRise = length >= LONGEST_RISE * iterate.mu.hi * (1 - 1e-9);
    if (length > SLOW_RATIO * lastLength && !isFullRise) slow++;
    lastLength = isFullRise ? Infinity : length;
    iterate = next;
    trials.basis = next.basis;
    if (SAFETY * length ** 2 > iterate.mu.hi * range.grid.spacing.hi) continue;
    const { low, high } = tryAround(trials, range, iterate.mu);
    if (low?.verdict === "infeasible") misses++;
    else if (high?.verdict !== "feasible" || high === low) return;
    else [iterate, lastLength, misses] = [iterateOf(high) ?? iterate, Infinity, misses + 1];
  }
}

function newtonStep(trials: Trials, range: Range, { mu, fluxes, basis }: Iterate): Iterate | undefined {
  const linearization = Linearization.at((rate) => trials.programAt(rate), mu, fluxes);
  if (!linearization || withoutCrossing(linearization.here) !== linearization.here) return undefined;
  const floor = trials.feasible?.mu ?? range.least;
  const ceiling = trials.infeasible?.mu ?? range.most;
  const rise = Math.min(LONGEST_RISE * mu.hi, linearization.room(), Math.max(0, ceiling.minus(mu).hi));
  const program = linearization.program(-LONGEST_FALL * mu.hi, rise);
  const solution = trials.solve("newton", program, basis);
  if (solution?.status !== "optimal") return undefined;
  return {
    mu: clamped(mu.plus(solution.objective), floor, ceiling),
    fluxes: linearization.fluxes(solution.primal),
    basis: solution.basis,
  };
}

/** Tries the points of the grid on both sides of an estimate. */
function tryAround(
  trials: Trials,
  { grid, least, most }: Range,
  estimate: Quad,
): { low?: Trial; high?: Trial } {
  // A largest rate that lies on the grid is often estimated a hair too low.
  const raised = estimate.plus(grid.spacing.times(Quad.from(1e-3)));
  const at = (rate: Quad): Trial | undefined => trials.try(clamped(rate, least, most));
  const nearest = at(raised.compare(most) >= 0 ? most : grid.floor(raised));
  if (nearest?.verdict === "feasible") return { low: nearest, high: at(grid.above(nearest.mu)) };
  const below = grid.floor(raised.minus(grid.spacing));
  return { low: nearest && at(below), high: nearest };
}
