/** A model solved at many points, each starting warm from the last. */
import { type Basis, Quad, type QuadLike, type Solution, type Status } from "@me/lp";
import type { Model } from "@me/model";
import { byId } from "../fluxes/fba/fba.js";
import { type Reading, readingOf } from "../growth/tracked.js";
import { hasPoint, withDeadline } from "../solving/outcomes.js";
import { ParametricProgram, UndefinedRate, withoutCrossing } from "../solving/parametric-program.js";
import { rangeOf } from "../solving/rate/range.js";
import { type GrowthOptions, GrowthSearch } from "../solving/rate/search.js";
import { WarmSolver } from "../solving/warm-solver.js";

export interface SweeperOptions extends GrowthOptions {
  /** What each row reports: fluxes, and of an ME model net fluxes, `GENE.share` and `rnaToProtein`. */
  readonly track?: readonly string[];
}

export interface SweepOptions<Point> extends SweeperOptions {
  /** Fixes an ME model's growth rate, at all points or at each. Without it, each point finds the largest. */
  readonly mu?: QuadLike | ((point: Point) => QuadLike);
}

export interface SweepOutcome {
  readonly status: Status;
  /** Null unless there is an optimum; infinite if unbounded. */
  readonly objective: Quad | null;
  /** An ME model's growth rate: the one given, or the largest if it was found. */
  readonly mu?: Quad;
  /** The tracked values, if there is an optimum. */
  readonly fluxes: ReadonlyMap<string, Quad>;
  /** Why a point is neither solved nor infeasible, where the status does not tell. */
  readonly fault?: string;
}

export interface SweepRow<Point> extends SweepOutcome {
  /** Each row says so, since a list of them is a result too. */
  readonly analysis: "sweep";
  readonly point: Point;
}

/**
 * Solves `edit(model, point)` for each point, and yields each row as it is finished. The edit may change
 * anything. An infeasible point is a row like any other, and after a limit the rest have the status `limit`.
 */
export function* sweep<Point>(
  model: Model,
  points: Iterable<Point>,
  edit: (model: Model, point: Point) => Model,
  options: SweepOptions<Point> = {},
): Generator<SweepRow<Point>> {
  const { mu } = options;
  const sweeper = new Sweeper(options);
  for (const point of points) {
    yield {
      analysis: "sweep",
      point,
      ...sweeper.solve(edit(model, point), typeof mu === "function" ? mu(point) : mu),
    };
  }
}

/** What a sweep carries from point to point. */
export class Sweeper {
  /** Where the next point starts. As options, it lets another thread go on from here. */
  warmStart: { readonly basis?: Basis; readonly start?: GrowthOptions["start"] };
  private readonly options: SweeperOptions;
  private readonly search: GrowthSearch;
  private readonly solver: WarmSolver;

  constructor(options: SweeperOptions) {
    // A bad range is refused now, and not when the first row is due.
    rangeOf(options);
    this.options = withDeadline(options);
    this.warmStart = { basis: options.basis, start: options.start };
    this.search = new GrowthSearch(options);
    this.solver = new WarmSolver(options);
  }

  solve(model: Model, mu?: QuadLike): SweepOutcome {
    const readings = new Map((this.options.track ?? []).map((name) => [name, readingOf(model, name)]));
    const isMeModel = model.growthSymbol !== undefined;
    const fixed = isMeModel && mu !== undefined ? Quad.from(mu) : undefined;
    const unsolved = { objective: null, mu: fixed, fluxes: new Map() };
    if (this.options.signal?.aborted) return { status: "limit", ...unsolved };
    try {
      const { solution, ...found } = isMeModel && !fixed ? this.largest(model) : this.atRate(model, fixed);
      return {
        ...unsolved,
        ...found,
        ...(solution && optimumOf(model, solution, readings, found.mu ?? fixed)),
      };
    } catch (error) {
      if (!(error instanceof UndefinedRate)) throw error;
      return { status: "uncertified", ...unsolved, fault: error.message };
    }
  }

  private atRate(model: Model, mu = Quad.ZERO): Found {
    const program = withoutCrossing(new ParametricProgram(model).at(mu));
    const solution = this.solver.solve(program, this.options, this.warmStart.basis);
    this.warmStart = { basis: solution.basis };
    return { status: solution.status, solution: hasPoint(solution) ? solution : undefined };
  }

  private largest(model: Model): Found {
    const result = this.search.find(model, { ...this.options, ...this.warmStart });
    const { status, mu, solution, obstacle } = result;
    if (solution) this.warmStart = { basis: solution.basis, start: { mu, solution } };
    else if (obstacle && !this.warmStart.basis) this.warmStart = { basis: obstacle.solution.basis };
    if (status === "optimal") return { status, mu, solution };
    const isOpen = status === "limit" && mu && !this.options.signal?.aborted && !result.infeasibleMu;
    return { status, fault: isOpen ? `The highest rate tried, ${mu}, is feasible.` : undefined };
  }
}

type Found = Pick<SweepOutcome, "status" | "mu" | "fault"> & { readonly solution?: Solution };

function optimumOf(
  { sense, reactions }: Model,
  solution: Solution,
  readings: ReadonlyMap<string, Reading>,
  mu?: Quad,
): Partial<SweepOutcome> {
  if (solution.status === "unbounded")
    return { objective: Quad.from(sense === "maximize" ? Infinity : -Infinity) };
  const all = byId(readings.size > 0 ? reactions.map(({ id }) => id) : [], solution.primal);
  const fluxes = new Map<string, Quad>();
  for (const [name, read] of readings) {
    const value = read(all, mu);
    if (value) fluxes.set(name, value);
  }
  return { objective: solution.objective, fluxes };
}
