/** The largest growth rate at which an ME model is feasible. */

import { type Basis, InputError, Quad, type QuadLike, type Solution, type Status } from "@me/lp";
import { isMeModel, type Model } from "@me/model";
import { byId, withDeadline } from "../outcomes.js";
import { ParametricProgram } from "../parametric-program.js";
import { type Starvation, StarvationSearch } from "../starvation/starvation.js";
import { type SolveOptions, WarmSolver } from "../warm-solver.js";
import { nextRate } from "./bisection.js";
import { findFeasibleRate } from "./feasible-rate.js";
import { ascend, iterateOf } from "./newton.js";
import { clamped, type Range, type RangeOptions, rangeOf } from "./range.js";
import { type Pretest, type Solvers, type Trial, type TrialOptions, Trials } from "./trials.js";

export interface GrowthOptions extends RangeOptions, TrialOptions {
  /** `auto`, the default, takes Newton steps and falls back on bisection. Both give the same bracket. */
  readonly method?: "auto" | "bisection";
  /** The result for a model of the same size that differs a little, as a warm start. */
  readonly start?: Pick<GrowthResult, "mu" | "solution">;
  /** The first rate to try, such as the one at which `basis` was saved. */
  readonly guess?: QuadLike;
}

interface SearchOptions extends GrowthOptions {
  /** False if the caller has looked for a proof at every rate already. */
  readonly mayStarve?: boolean;
  readonly pretest?: Pretest;
}

export interface GrowthResult {
  /**
   * `optimal`: the bracket is within the tolerance. `infeasible`: no rate tried was feasible. `limit`: the search
   * was stopped, or `maxMu` is feasible. `uncertified`: LPs that failed their check kept the bracket wide.
   */
  readonly status: Status;
  /** The highest rate certified to be feasible. */
  readonly mu?: Quad;
  /** The lowest rate above `mu` that is proved infeasible. */
  readonly infeasibleMu?: Quad;
  /** The fluxes at `mu`, with the model's own objective at its optimum. */
  readonly fluxes?: ReadonlyMap<string, Quad>;
  /** The model's LP at `mu`, and at `infeasibleMu` with its Farkas proof. */
  readonly solution?: Solution;
  readonly proof?: Solution;
  /** If the model cannot grow: a slow rate and its proof, for `explainFailure`. */
  readonly obstacle?: { readonly mu: Quad; readonly solution: Solution };
  /** If the model cannot grow, and that is proved for all rates at once and not only for those tried. */
  readonly starvation?: Starvation;
  /** Every rate at which the model's own LP was tried, in rising order. */
  readonly trials: readonly Pick<Trial, "mu" | "verdict">[];
  /** All LPs, Newton's among them, and their simplex iterations. */
  readonly solves: number;
  readonly iterations: number;
  readonly seconds: number;
}

/** A slow rate, and the optimal basis there of a similar model. Steps from below are surer than steps from far above. */
export interface SlowStart {
  readonly mu: Quad;
  readonly basis: Basis;
}

const NEWTON_ATTEMPTS = 5;
/** Slow enough that capacity is seldom what fails, and not so slow that the terms in 1/mu are. */
const TELLING_RATE = 0.01;

/** Brackets the largest growth rate between one that is certified feasible and one that is proved infeasible. */
export function findGrowthRate(model: Model, options: GrowthOptions = {}): GrowthResult {
  const solvers: WarmSolver[] = [];
  const result = new GrowthSearch({ ...options, solvers }).find(model, options);
  for (const solver of solvers) solver.dispose();
  return result;
}

/** Keeps its solvers from one search to the next. */
export class GrowthSearch {
  private readonly solvers: Solvers;

  constructor(
    options: SolveOptions,
    private slowStart?: SlowStart,
  ) {
    this.solvers = { trial: new WarmSolver(options), newton: new WarmSolver(options) };
  }

  find(model: Model, options: SearchOptions): GrowthResult {
    const started = performance.now();
    const { method = "auto", start, mayStarve = true, pretest } = options;
    if (!isMeModel(model)) {
      throw new InputError("Nothing in the model depends on the growth rate, so plain FBA finds its growth.");
    }
    if (method !== "auto" && method !== "bisection") throw new InputError(`There is no method "${method}".`);
    const range = rangeOf(options);
    const warm = start && fits(start, model) ? iterateOf(start) : undefined;
    const limits = withDeadline(options);
    let starvation: Starvation | undefined;
    const starves = (): boolean => {
      starvation = mayStarve ? new StarvationSearch(model).find([], limits) : undefined;
      return starvation !== undefined;
    };
    const first = { basis: warm?.basis ?? options.basis, typical: warm?.fluxes ?? options.typical };
    const trials = new Trials(new ParametricProgram(model), this.solvers, { ...limits, ...first }, pretest);
    if (warm && method === "auto")
      ascend(trials, range, { ...warm, mu: clamped(warm.mu, range.least, range.most) });
    if (!trials.feasible) {
      const slowStart =
        warm && this.slowStart?.basis.columns.length === warm.fluxes.length ? this.slowStart : undefined;
      trials.basis = slowStart?.basis ?? warm?.basis ?? options.basis;
      const guess = options.guess === undefined ? warm?.mu : Quad.from(options.guess);
      findFeasibleRate(trials, range, slowStart?.mu ?? guess, starves);
      this.slowStart ??= iterateOf(trials.feasible ?? {});
    }
    narrow(trials, range, method === "auto" ? NEWTON_ATTEMPTS : 0);
    return { ...conclude(trials, range, model), starvation, seconds: (performance.now() - started) / 1000 };
  }
}

function fits(
  { solution }: Pick<GrowthResult, "solution">,
  { reactions, metabolites, constraints }: Model,
): boolean {
  return (
    solution?.primal.length === reactions.length &&
    solution.dual.length === metabolites.length + constraints.length
  );
}

/** Newton's method starts from each new feasible rate, and after each attempt comes a step of bisection. */
function narrow(trials: Trials, range: Range, attempts: number): void {
  const started = new Set<Trial>();
  while (!trials.stopped && nextRate(trials, range)) {
    const { feasible } = trials;
    const iterate = feasible && started.size < attempts && !started.has(feasible) && iterateOf(feasible);
    if (iterate) {
      started.add(feasible);
      ascend(trials, range, iterate);
    }
    const rate = nextRate(trials, range);
    if (rate) trials.try(rate);
  }
}

function conclude(trials: Trials, range: Range, model: Model): Omit<GrowthResult, "seconds"> {
  const { all, feasible, infeasible, solves, iterations, undefinedCause } = trials;
  if (undefinedCause && !trials.stopped && all.every(({ verdict }) => verdict === "undefined"))
    throw undefinedCause;
  const status = statusOf(trials, range);
  const cannotGrow = status === "infeasible" || (status === "optimal" && feasible?.mu.hi === 0);
  const ids = model.reactions.map(({ id }) => id);
  return {
    status,
    mu: feasible?.mu,
    infeasibleMu: infeasible?.mu,
    fluxes: feasible?.solution && byId(ids, feasible.solution.primal),
    solution: feasible?.solution,
    proof: infeasible?.solution,
    obstacle: cannotGrow ? obstacleOf(all) : undefined,
    trials: all.map(({ mu, verdict }) => ({ mu, verdict })),
    solves,
    iterations,
  };
}

function statusOf({ all, feasible, infeasible, undecided, stopped }: Trials, range: Range): Status {
  if (feasible && infeasible && infeasible.mu.minus(feasible.mu).compare(range.tolerance) <= 0)
    return "optimal";
  if (stopped) return "limit";
  if (feasible) return undecided.length > 0 ? "uncertified" : "limit";
  return all.some(({ verdict }) => verdict === "uncertified") ? "uncertified" : "infeasible";
}

function obstacleOf(all: readonly Trial[]): GrowthResult["obstacle"] {
  const infeasible = all.filter(({ verdict }) => verdict === "infeasible");
  const trial = infeasible.find(({ mu }) => mu.hi >= TELLING_RATE) ?? infeasible.at(-1);
  return trial?.solution && { mu: trial.mu, solution: trial.solution };
}
