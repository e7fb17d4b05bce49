/**
 * Newton's method on the whole growth problem (sequential linear programming). Each step solves the
 * linearisation, so it passes any number of changes of basis at once, needs no objective of the model, and comes back from
 * above. The steps only propose a rate: trials of the model's own LP on either side of it prove the bracket.
 */

import { BASIC, type Basis, type LinearProgram, Quad, type QuadArray, type Solution } from "@me/lp";
import { rowActivities } from "../activities.js";
import { withoutCrossing } from "../parametric-program.js";
import { Linearization } from "./linearization.js";
import { movedBounds } from "./moved-bounds.js";
import { clamped, type Range } from "./range.js";
import type { Trial, Trials } from "./trials.js";

/** A rate with fluxes that nearly balance at it. */
export interface Iterate {
  readonly mu: Quad;
  readonly fluxes: QuadArray;
  readonly basis: Basis;
  /** The shadow prices of the model's own LP, where these came from. */
  readonly prices: QuadArray;
}

/** A step may at most double the rate, where the tangent of 1/mu reaches 0, or take away nine tenths. */
const LONGEST_RISE = 1;
const LONGEST_FALL = 0.9;
/** After its correction, a step s is taken to leave this share of s^2 / mu. A wrong guess only costs a trial. */
const ERROR_SHARE = 0.1;
/** Near the answer each step is far shorter than the last. This many that are not end the attempt. */
const MOST_SLOW_STEPS = 2;
const SLOW_RATIO = 0.4;
const MOST_MISSES = 3;
const MOST_STEPS = 30;
/** A first step that takes more has most likely no solution, and a start from below is quicker than the proof. */
const MOST_FIRST_PIVOTS = 1500;
/** A share of the rate that Double can tell. */
const SPARE_SHARE = 1e-6;

export function iterateOf({ mu, solution }: Pick<Partial<Trial>, "mu" | "solution">): Iterate | undefined {
  return mu && solution && { mu, fluxes: solution.primal, basis: solution.basis, prices: solution.dual };
}

/** Tries to close the bracket from `start`. If the steps do not settle, it tries the rate where they came closest. */
export function ascend(trials: Trials, range: Range, start: Iterate): void {
  let iterate = start;
  let closest = { mu: start.mu, length: Infinity };
  let latest: Step | undefined;
  let slow = 0;
  let misses = 0;
  for (let count = 0; count < MOST_STEPS && slow < MOST_SLOW_STEPS && misses < MOST_MISSES; count++) {
    const step = newtonStep(trials, range, iterate, count === 0);
    if (!step) break;
    const length = Math.abs(step.mu.minus(iterate.mu).hi);
    if (length >= SLOW_RATIO * closest.length) slow++;
    if (step.isCut) closest.mu = iterate.mu;
    else if (length < closest.length) closest = { mu: step.mu, length };
    iterate = latest = step;
    if (step.error > range.grid.spacing.hi) continue;
    trials.basis = step.trialBasis();
    latest = undefined;
    const { low, high } = tryAround(trials, range, step.mu);
    const isTooLow = high?.verdict === "feasible" && high !== low;
    if (!isTooLow && low?.verdict !== "infeasible") return;
    if (isTooLow) iterate = iterateOf(high) ?? step;
    closest = { mu: iterate.mu, length: Infinity };
    misses++;
  }
  if (latest) trials.basis = latest.trialBasis();
  const rate = range.grid.floor(closest.mu);
  if (trials.feasible && rate.compare(trials.feasible.mu) > 0) trials.try(rate);
}

interface Step extends Iterate {
  /** Whether it went as high as it was allowed to, and so says only that the answer is higher. */
  readonly isCut: boolean;
  /** How far its rate may still be from the answer. */
  readonly error: number;
  /** A basis of the model's own LP nearby. */
  trialBasis(): Basis;
}

function newtonStep(
  trials: Trials,
  range: Range,
  { mu, fluxes, basis, prices }: Iterate,
  isFirst: boolean,
): Step | undefined {
  const own = isFirst ? trials.programAt(mu) : undefined;
  const moved = own && movedBounds(own, fluxes, basis);
  const linearization = Linearization.at((rate) => trials.programAt(rate), mu, fluxes, moved?.share);
  if (!linearization || withoutCrossing(linearization.here) !== linearization.here) return undefined;
  const floor = trials.feasible?.mu ?? range.least;
  const ceiling = trials.infeasible?.mu ?? range.most;
  const rise = Math.min(LONGEST_RISE * mu.hi, linearization.room(), Math.max(0, ceiling.minus(mu).hi));
  const linear = linearization.program(-LONGEST_FALL * mu.hi, rise, prices);
  const start = moved ? trials.carry(moved.asBefore(linear), basis, fluxes) : basis;
  const solution = trials.solve("newton", linear, start, fluxes, moved && MOST_FIRST_PIVOTS);
  if (solution?.status !== "optimal") return undefined;
  const step = solution.primal.get(fluxes.length);
  const isCut = step.hi >= rise;
  const reached = linearization.fluxes(solution.primal);
  const program = isCut ? undefined : trials.programAt(mu.plus(step));
  const correction = program ? correctionOf(program, reached, solution) : 0;
  // Far from the answer the correction is no better than the step, so it stays the smaller of the two.
  const damped = correction === 0 ? 0 : correction / (1 + Math.abs(correction / step.hi));
  return {
    mu: clamped(mu.plus(step).plus(new Quad(damped, 0)), floor, ceiling),
    fluxes: reached,
    basis: solution.basis,
    prices,
    isCut,
    error: moved && moved.share < 1 ? Infinity : (ERROR_SHARE * step.hi ** 2) / mu.hi,
    trialBasis: () => withoutStep(trials, linear, solution, SPARE_SHARE * mu.hi),
  };
}

/**
 * Merely to drop the step's column leaves a basis that is neither feasible nor optimal, in a region so thin that the
 * dual simplex takes thousands of pivots. A bound just short of the step's optimum lets it choose a successor.
 */
function withoutStep(
  trials: Trials,
  linear: LinearProgram,
  { basis, primal }: Solution,
  spare: number,
): Basis {
  const step = primal.length - 1;
  if (basis.columns[step] !== BASIC) return basis;
  const [columnLower, columnUpper] = [linear.columnLower.slice(), linear.columnUpper.slice()];
  columnLower.set(step, Quad.from(-Infinity));
  columnUpper.set(step, new Quad(primal.hi[step] - spare, 0));
  return trials.carry({ ...linear, columnLower, columnUpper }, basis);
}

/**
 * What the linearisation left out, at no cost in LPs: the distance of each row and flux from the bound that holds
 * it at the new rate, times its price. It turns an error of the order of s^2 into one of s^3.
 */
function correctionOf(program: LinearProgram, fluxes: QuadArray, { dual, reducedCosts }: Solution): number {
  const { activities } = rowActivities(program, fluxes, (row) => dual.hi[row] !== 0);
  const priced = (values: QuadArray, prices: QuadArray, lower: QuadArray, upper: QuadArray): number => {
    let sum = 0;
    for (let line = 0; line < values.length; line++) {
      const price = prices.hi[line];
      const distance = price === 0 ? 0 : (price > 0 ? upper : lower).get(line).minus(values.get(line)).hi;
      if (Number.isFinite(distance)) sum += price * distance;
    }
    return sum;
  };
  return (
    priced(activities, dual, program.rowLower, program.rowUpper) +
    priced(fluxes, reducedCosts, program.columnLower, program.columnUpper)
  );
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
