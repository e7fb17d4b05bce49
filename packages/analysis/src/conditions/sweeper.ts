/** A model solved at many points, each starting warm from the last. */
import { Quad, type QuadLike, type Solution } from "@me/lp";
import type { Model } from "@me/model";
import { type Reading, readingOf } from "../growth/tracked.js";
import { byId, withDeadline } from "../solving/outcomes.js";
import { type Optimum, PreparedModel, type WarmStart } from "../solving/prepared-model.js";
import { rangeOf } from "../solving/rate/range.js";
import type { GrowthOptions } from "../solving/rate/search.js";

export interface SweeperOptions extends GrowthOptions {
  /** What each row reports: fluxes, and of an ME model net fluxes, `GENE.share` and `rnaToProtein`. */
  readonly track?: readonly string[];
}

export interface SweepOptions<Point> extends SweeperOptions {
  /** Fixes an ME model's growth rate, at all points or at each. Without it, each point finds the largest. */
  readonly mu?: QuadLike | ((point: Point) => QuadLike);
}

export interface SweepOutcome extends Omit<Optimum, "solution"> {
  /** Null unless there is an optimum; infinite if unbounded. */
  readonly objective: Quad | null;
  /** The tracked values, if there is an optimum. */
  readonly fluxes: ReadonlyMap<string, Quad>;
}

export interface SweepRow<Point> extends SweepOutcome {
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
      point,
      ...sweeper.solve(edit(model, point), typeof mu === "function" ? mu(point) : mu),
    };
  }
}

/** What a sweep carries from point to point. */
export class Sweeper {
  private readonly options: SweeperOptions;
  private prepared?: PreparedModel;

  constructor(options: SweeperOptions) {
    // A bad range is refused now, and not when the first row is due.
    rangeOf(options);
    this.options = withDeadline(options);
  }

  /** Where the next point starts. As options, it lets another thread go on from here. */
  get warmStart(): WarmStart {
    return this.prepared?.warmStart ?? { basis: this.options.basis, start: this.options.start };
  }

  solve(model: Model, mu?: QuadLike): SweepOutcome {
    const readings = new Map((this.options.track ?? []).map((name) => [name, readingOf(model, name)]));
    this.prepared ??= new PreparedModel(model, this.options);
    const { status, solution, ...found } = this.prepared.optimize(model, mu);
    const outcome = { status, objective: null, mu: found.mu, fluxes: new Map(), ...found };
    return solution ? { ...outcome, ...optimumOf(model, solution, readings, found.mu) } : outcome;
  }
}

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
