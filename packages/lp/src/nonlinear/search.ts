/**
 * Sequential quadratic programming with a trust region. A step is taken if it lowers the merit function, the objective
 * plus a penalty times the violation of the constraints. Near an optimum the steps are Newton's.
 */
import type { Basis } from "../basis.js";
import { CERTIFIED_ERROR, largestMagnitude } from "../certificate.js";
import type { Budget } from "../dqq/budget.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import { isSemidefinite } from "../quadratic/convexity.js";
import { symmetricMatrix } from "../quadratic/quadratic-program.js";
import { nearestPowerOfTwo } from "../simplex/scaling.js";
import type { Status } from "../solution.js";
import { Linearized } from "./linearized.js";
import type { NonlinearOptions } from "./nonlinear-program.js";
import { NoValue } from "./smooth.js";
import { type Proposal, type Region, Subproblem } from "./subproblem.js";

const MOST_STEPS = 1000;
/** A step is taken if it keeps this share of its promise, and the region grows after one that keeps most. */
const LEAST_SHARE = 0.1;
const GOOD_SHARE = 0.7;
const SMALLEST_RADIUS = 1e-28;
const LARGEST_RADIUS = 1e3;
const LARGEST_VALUE = 1e25;
/** The penalty starts near the size of the gradient, and may grow to this many times that. */
const MOST_PENALTY = 1e12;
/** A change of the merit function below this share of it is rounding. */
const NOISE = 1e-27;
const MOST_IDLE_STEPS = 30;

export class Search {
  multipliers: QuadArray;
  private radius = 1;
  private penalty: number;
  private readonly mostPenalty: number;
  private basis?: Basis;
  /** The largest gradient so far. If that is below 1, it stands for the 1 in `error`, so tiny units pass nothing. */
  private steepest = 0;
  private lastFault?: string;

  constructor(
    public here: Linearized,
    private readonly budget: Budget,
    private readonly options: NonlinearOptions,
    /** So many steps are not Newton's, which is drawn to a saddle as much as to a minimum. */
    private cautiousSteps = 0,
  ) {
    here.checkGradients();
    this.multipliers = QuadArray.zeros(here.tangent.rowLower.length);
    this.penalty = largestMagnitude(here.tangent.cost) || 1;
    this.mostPenalty = MOST_PENALTY * this.penalty;
    budget.step = "SQP";
  }

  run(): { status: Status; reason?: string } {
    const ending = this.descend();
    // A wrong derivative may be right at the start, and would pass the check as readily as it stalls the search.
    if (ending.status !== "limit") this.here.checkGradients();
    return ending;
  }

  mayBeSaddle(): boolean {
    return !isSemidefinite(symmetricMatrix(this.here.x.length, this.here.curvature(this.multipliers)));
  }

  private descend(): { status: Status; reason?: string } {
    const { budget } = this;
    const stuck = (reason: string) => ({ status: "uncertified", reason }) as const;
    for (let idle = 0, least = Infinity; budget.iterations < MOST_STEPS; budget.count()) {
      const error = this.error();
      if (error <= CERTIFIED_ERROR) return { status: "optimal" };
      if (!budget.allows()) return { status: "limit" };
      if (largestMagnitude(this.here.x) > LARGEST_VALUE)
        return stuck("The point runs off, so the objective may have no limit.");
      const before = this.merit(this.here);
      if (!this.step()) return this.isOutOfTime() ? { status: "limit" } : stuck(this.whyStuck());
      const isProgress =
        error < least / 2 || Math.abs(before.minus(this.merit(this.here)).hi) > 1e-14 * Math.abs(before.hi);
      least = Math.min(least, error);
      idle = isProgress ? 0 : idle + 1;
      if (idle > MOST_IDLE_STEPS) return stuck(this.whyStuck());
    }
    return stuck(`It did not settle in ${MOST_STEPS} steps.`);
  }

  private error(): number {
    this.steepest = Math.max(this.steepest, largestMagnitude(this.here.tangent.cost));
    const unit = this.steepest > 0 ? Math.min(1, nearestPowerOfTwo(this.steepest)) : 1;
    return this.here.check(this.multipliers, unit).error;
  }

  private whyStuck(): string {
    if (this.lastFault) return `The steps lead where a function ends. ${this.lastFault}`;
    return this.here.violation.hi > 1e-9
      ? `The constraints are missed by ${this.here.violation.toString(3)}, and no step from here lessens that. Another start may find a feasible point.`
      : "No step improves the point. The functions may be computed in less than Quad, or the optimum may have no multipliers.";
  }

  private isOutOfTime(): boolean {
    const { timeLimit = Infinity, signal } = this.options;
    return this.budget.seconds >= timeLimit || signal?.aborted === true;
  }

  private merit({ value, violation }: Linearized): Quad {
    return value.plus(violation.times(new Quad(this.penalty, 0)));
  }

  /** Shrinks the region until a step keeps its promise. False if none does. */
  private step(): boolean {
    const { here, budget, options } = this;
    const limits = { signal: options.signal, timeLimit: (options.timeLimit ?? Infinity) - budget.seconds };
    const model = new Subproblem(here, here.curvature(this.multipliers), limits, this.cautiousSteps-- > 0);
    this.lastFault = undefined;
    while (this.radius > SMALLEST_RADIUS && !this.isOutOfTime()) {
      const proposal = this.steer(model);
      const taken = proposal && this.attempt(model, proposal);
      if (taken) return true;
      this.radius = Math.min(this.radius, proposal?.length || this.radius) / 4;
    }
    return false;
  }

  private get region(): Region {
    return { radius: this.radius, penalty: this.penalty, basis: this.basis };
  }

  private get noise(): number {
    const { value, x, rows } = this.here;
    const rowTerms = rows.reduce(
      (sum, row) => sum + Math.abs(row.value.hi),
      largestMagnitude(x) * rows.length,
    );
    return NOISE * (Math.abs(value.hi) + this.steepest * largestMagnitude(x) + this.penalty * rowTerms);
  }

  /** Raises the penalty for as long as that brings the tangent rows much nearer to being met (Byrd et al. 2008). */
  private steer(model: Subproblem): Proposal | undefined {
    let proposal = model.propose(this.region, this.noise);
    if (!proposal || proposal.violation.hi === 0) return proposal;
    const progressOf = ({ violation }: Proposal): number => this.here.violation.minus(violation).hi;
    const best = model.propose(
      { ...this.region, penalty: this.mostPenalty, basis: proposal.basis },
      Infinity,
    );
    const isEnough = (given: Proposal): boolean =>
      !best ||
      ((best.violation.hi === 0 ? given.violation.hi === 0 : progressOf(given) >= progressOf(best) / 2) &&
        model.promise(given, this.penalty) >= LEAST_SHARE * this.penalty * progressOf(given) - this.noise);
    while (proposal && !isEnough(proposal) && this.penalty < this.mostPenalty) {
      this.penalty *= 10;
      proposal = model.propose({ ...this.region, basis: proposal.basis }, this.noise);
    }
    return proposal;
  }

  private attempt(model: Subproblem, first: Proposal): boolean {
    const { noise } = this;
    const promise = model.promise(first, this.penalty);
    let proposal: Proposal | undefined = first;
    for (let round = 0; proposal && round < 2 && promise >= -noise; round++) {
      const there = this.evaluate(proposal.x);
      if (!there) break;
      const kept = this.merit(this.here).minus(this.merit(there)).hi + noise;
      if (kept >= LEAST_SHARE * promise) {
        if (kept >= GOOD_SHARE * promise)
          this.radius = Math.min(LARGEST_RADIUS, Math.max(this.radius, 2 * first.length));
        [this.here, this.multipliers, this.basis] = [there, proposal.multipliers, proposal.basis];
        return true;
      }
      proposal =
        round === 0 && there.violation.hi > 0 ? model.corrected(first, there, this.region) : undefined;
    }
    return false;
  }

  private evaluate(x: QuadArray): Linearized | undefined {
    try {
      return new Linearized(this.here.functions, x);
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      this.lastFault = error.message;
      return undefined;
    }
  }
}
