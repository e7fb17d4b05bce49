/** The LPs of one growth search, and the bracket that they prove. */
import type { Basis, Limits, LinearProgram, Quad, QuadArray, Solution, SolverOptions } from "@me/lp";
import { hasPoint } from "../outcomes.js";
import { type ParametricProgram, UndefinedRate, withoutCrossing } from "../parametric-program.js";
import type { WarmSolver } from "../warm-solver.js";

/** The model's own LP at one rate. Only a certified answer is a verdict. */
export interface Trial {
  readonly mu: Quad;
  readonly verdict: "feasible" | "infeasible" | "uncertified" | "undefined";
  readonly solution?: Solution;
}

export interface TrialOptions extends SolverOptions, Limits {
  /** Hears the ends of the bracket after each rate that is tried. */
  readonly onBracket?: (feasible?: Quad, infeasible?: Quad) => void;
}

/** The model's own LPs and Newton's differ in size, so each kind keeps a solver. */
export type Solvers = Readonly<Record<"trial" | "newton", WarmSolver>>;

/** A quick look for a proof that the LP at `mu` has no point. Failing that, its basis is a start. */
export type Pretest = (program: LinearProgram, mu: Quad, basis?: Basis) => Solution | undefined;

export class Trials {
  /** In rising order of rate. */
  readonly all: Trial[] = [];
  solves = 0;
  iterations = 0;
  /** Where the next trial starts. */
  basis?: Basis;
  /** Why the last undefined rate is so. */
  undefinedCause?: UndefinedRate;
  private limited = false;
  private latest?: { readonly mu: Quad; readonly program: LinearProgram };

  constructor(
    private readonly parametric: ParametricProgram,
    private readonly solvers: Solvers,
    private readonly options: TrialOptions,
    /** Given if the model is a mutant that is likely to be dead. */
    private readonly pretest?: Pretest,
  ) {
    this.basis = options.basis;
  }

  /** Once a limit is reached, nothing more is solved. */
  get stopped(): boolean {
    return this.limited;
  }

  /** The highest feasible rate. */
  get feasible(): Trial | undefined {
    return this.all.findLast(({ verdict }) => verdict === "feasible");
  }

  /** The lowest infeasible rate above the feasible one. Those below it say nothing about the largest rate. */
  get infeasible(): Trial | undefined {
    return this.aboveFeasible().find(({ verdict }) => verdict === "infeasible");
  }

  /** The trials without a verdict inside the bracket. */
  get undecided(): Trial[] {
    const above = this.aboveFeasible();
    const end = above.findIndex(({ verdict }) => verdict === "infeasible");
    return end < 0 ? above : above.slice(0, end);
  }

  find(mu: Quad): Trial | undefined {
    return this.all.find((trial) => trial.mu.compare(mu) === 0);
  }

  /** Undefined if a limit cut it short. */
  try(mu: Quad): Trial | undefined {
    const known = this.find(mu);
    if (known) return known;
    const trial = this.run(mu);
    if (!trial) return undefined;
    this.all.push(trial);
    this.all.sort((a, b) => a.mu.compare(b.mu));
    this.options.onBracket?.(this.feasible?.mu, this.infeasible?.mu);
    return trial;
  }

  /** Any LP, counted and within the search's limits. Undefined too if it takes more than `mostPivots`. */
  solve(
    kind: keyof Solvers,
    program: LinearProgram,
    basis?: Basis,
    typical = this.options.typical,
    mostPivots = Infinity,
  ): Solution | undefined {
    const { iterationLimit = Infinity, signal } = this.options;
    this.limited ||= signal?.aborted === true;
    if (this.limited) return undefined;
    const limits = {
      ...this.options,
      iterationLimit: Math.min(mostPivots, iterationLimit - this.iterations),
    };
    const solution = this.solvers[kind].solve(program, { limits, basis, typical });
    const before = this.iterations;
    this.solves++;
    for (const step of solution.steps) this.iterations += step.iterations;
    if (solution.status !== "limit") return solution;
    this.limited = this.iterations >= iterationLimit || this.iterations - before < mostPivots;
    return undefined;
  }

  /** The few pivots that carry a basis to other bounds of a Newton step. They count with that step's LP. */
  carry(program: LinearProgram, basis: Basis, typical?: QuadArray): Basis {
    const { solves } = this;
    const solution = this.solve("newton", program, basis, typical);
    this.solves = solves;
    return solution?.basis ?? basis;
  }

  /** Undefined where the model is. */
  programAt(mu: Quad): LinearProgram | undefined {
    if (this.latest?.mu.compare(mu) === 0) return this.latest.program;
    try {
      this.latest = { mu, program: this.parametric.at(mu) };
      return this.latest.program;
    } catch (error) {
      if (!(error instanceof UndefinedRate)) throw error;
      this.undefinedCause = error;
      return undefined;
    }
  }

  private run(mu: Quad): Trial | undefined {
    const plain = this.programAt(mu);
    if (!plain) return { mu, verdict: "undefined" };
    const tested = this.feasible ? undefined : this.pretest?.(plain, mu, this.basis);
    const solution =
      tested?.status === "infeasible"
        ? tested
        : this.solve("trial", withoutCrossing(plain), tested?.basis ?? this.basis);
    if (!solution) return undefined;
    if (solution.status === "uncertified") {
      this.basis = this.feasible?.solution?.basis ?? solution.basis;
      return { mu, verdict: "uncertified", solution };
    }
    this.basis = solution.basis;
    return { mu, verdict: hasPoint(solution) ? "feasible" : "infeasible", solution };
  }

  private aboveFeasible(): Trial[] {
    const highest = this.all.findLastIndex(({ verdict }) => verdict === "feasible");
    return highest < 0 ? [] : this.all.slice(highest + 1);
  }
}
