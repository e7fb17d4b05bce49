import { type Basis, Quad, type QuadLike, type Solution, type Status } from "@me/lp";
import { isMeModel, type Model } from "@me/model";
import { type Baseline, type RateOptions, solveBaseline } from "./baseline.js";
import { mutantsAtAnyRate, mutantsAtRate } from "./mutants/of-me-model.js";
import { type Mutants, mutantsOfProgram } from "./mutants/of-program.js";
import { fixedRate, hasPoint, seeksRate } from "./outcomes.js";
import { ParametricProgram, UndefinedRate, withoutCrossing } from "./parametric-program.js";
import { type GrowthOptions, GrowthSearch } from "./rate/search.js";
import { type Sensitivity, sensitivityOf } from "./sensitivity.js";
import { WarmSolver } from "./warm-solver.js";

export interface Optimum {
  readonly status: Status;
  /** An ME model's growth rate: the one given, or the largest if it was found. */
  readonly mu?: Quad;
  /** Present if it has a point. */
  readonly solution?: Solution;
  /** Why the model is neither solved nor infeasible, where the status does not tell. */
  readonly fault?: string;
}

export interface WarmStart {
  readonly basis?: Basis;
  readonly start?: GrowthOptions["start"];
}

/**
 * A model ready to be solved again. It knows whether the growth rate is fixed, searched for or absent, and owns
 * every solver that its answers take, so an analysis asks the same questions of any model.
 */
export class PreparedModel {
  /** Where the next `optimize` starts. As options, it lets another thread go on from here. */
  warmStart: WarmStart;
  private readonly options: RateOptions & { readonly solvers: WarmSolver[] };
  private readonly solver: WarmSolver;
  private readonly search: GrowthSearch;

  /** `known` is the baseline, if another thread has solved it. */
  constructor(
    private readonly model: Model,
    options: RateOptions,
    private known?: Baseline,
  ) {
    this.options = { ...options, solvers: [] };
    this.warmStart = { basis: options.basis, start: options.start };
    this.solver = new WarmSolver(this.options);
    this.search = new GrowthSearch(this.options);
  }

  get baseline(): Baseline {
    this.known ??= solveBaseline(this.model, this.options);
    return this.known;
  }

  /** The optimum of any edited form of the model, from that of the form before. `mu` fixes an ME model's rate. */
  optimize(edited: Model, mu?: QuadLike): Optimum {
    const rate = fixedRate(edited, mu);
    if (this.options.signal?.aborted) return { status: "limit", mu: rate };
    try {
      return seeksRate(edited, mu) ? this.largestRate(edited) : this.atRate(edited, rate);
    } catch (error) {
      if (!(error instanceof UndefinedRate)) throw error;
      return { status: "uncertified", mu: rate, fault: error.message };
    }
  }

  /** Growth without some columns, once the baseline has a point. With `verdictOnly`, an ME model's may be left out. */
  mutants(verdictOnly: boolean): Mutants {
    const { model, baseline, options } = this;
    if (!isMeModel(model)) return mutantsOfProgram(baseline, options);
    const ofMeModel = baseline.largest ? mutantsAtAnyRate : mutantsAtRate;
    return ofMeModel(model, baseline, options, verdictOnly);
  }

  sensitivity(): Sensitivity | Status {
    return sensitivityOf(this.model, this.baseline, this.options);
  }

  /** Gives back the memory of all factors. A later question takes it again. */
  dispose(): void {
    for (const solver of this.options.solvers) solver.dispose();
  }

  private atRate(model: Model, mu?: Quad): Optimum {
    const program = withoutCrossing(new ParametricProgram(model).at(mu ?? Quad.ZERO));
    const solution = this.solver.solve(program, { basis: this.warmStart.basis });
    this.warmStart = { basis: solution.basis };
    return { status: solution.status, mu, solution: hasPoint(solution) ? solution : undefined };
  }

  private largestRate(model: Model): Optimum {
    const result = this.search.find(model, { ...this.options, ...this.warmStart });
    const { status, mu, solution, obstacle } = result;
    if (solution) this.warmStart = { basis: solution.basis, start: { mu, solution } };
    else if (obstacle && !this.warmStart.basis) this.warmStart = { basis: obstacle.solution.basis };
    if (status === "optimal") return { status, mu, solution };
    const isOpen = status === "limit" && mu && !this.options.signal?.aborted && !result.infeasibleMu;
    return { status, fault: isOpen ? `The highest rate tried, ${mu}, is feasible.` : undefined };
  }
}
