/** The edit runs on the calling thread, so it can be any function. The workers get its changes. */

import { Quad, type QuadLike, type Status } from "@me/lp";
import { isMeModel, type Model, objectiveReactions, type Value } from "@me/model";
import { tableAnalysis } from "../../running/define.js";
import type { Finished, Job } from "../../running/job.js";
import {
  Sweeper,
  type SweeperOptions,
  type SweepOptions,
  type SweepOutcome,
  type SweepRow,
} from "../sweeper.js";
import { checkAxes, modelAt, parseAxes, pointsOf } from "./axes.js";
import { type ModelPatch, patched, patchOf } from "./model-patch.js";
import definition from "./sweep.definition.js";

export interface GridOptions extends SweepOptions<never> {
  /** One or two axes, as the command takes them. */
  readonly vary?: readonly string[];
  /** In place of `vary`: any points, and the model at each. */
  readonly points?: Iterable<unknown>;
  edit?(model: Model, point: never): Model;
}

export interface Sweep {
  readonly status: Status;
  /** The reaction whose flux is the objective, if there is just one. */
  readonly objectiveReaction?: string;
  /** The columns that follow the objective, even if no point was reached. */
  readonly track: readonly string[];
  /** With `vary`, a point has each varied name and its value. */
  readonly rows: readonly SweepRow<unknown>[];
}

interface Plan {
  readonly model: Model;
  readonly names: readonly string[];
  readonly points: readonly unknown[];
  modelAt(point: never): Model;
  rateAt(point: never): QuadLike | undefined;
  warn(message: string): void;
}

/** Some points, each as its changes to the model. */
interface Round {
  readonly model: Model;
  readonly points: readonly { readonly task: number; readonly patch: ModelPatch; readonly mu?: QuadLike }[];
  readonly start: Sweeper["warmStart"];
}

interface Solved {
  readonly task: number;
  readonly outcome: SweepOutcome;
  readonly warmStart?: Sweeper["warmStart"];
}

/** The points are edited in rounds, which bound the wait for the next row and the memory for the changes. */
const ROUND = { milliseconds: 250, entries: 100_000, leastPoints: 64 };

function plan(model: Model, options: GridOptions, { warn }: Pick<Plan, "warn">): Plan {
  const { vary = [], points, edit, mu } = options;
  const rateAt = (point: never): QuadLike | undefined => (typeof mu === "function" ? mu(point) : mu);
  // Bad options are refused now, and not when the first row is due.
  new Sweeper(options);
  if (points && edit)
    return { model, names: [], points: [...points], modelAt: (point) => edit(model, point), rateAt, warn };
  const axes = parseAxes([vary].flat());
  checkAxes(axes, model, mu);
  const names = axes.map(({ name }) => name);
  return {
    model,
    names,
    points: pointsOf(axes).map((values) =>
      Object.fromEntries(names.map((name, place) => [name, values[place]])),
    ),
    modelAt: (point: Record<string, Value>) => modelAt(model, axes, Object.values(point)),
    rateAt: (point: Record<string, Value>) => point.mu ?? rateAt(point as never),
    warn,
  };
}

function roundFrom(
  { model, points, ...plan }: Plan,
  tasks: readonly number[],
  first: number,
): Round["points"] {
  const round: Round["points"][number][] = [];
  const end = performance.now() + ROUND.milliseconds;
  for (let place = first, entries = 0; place < tasks.length; place++) {
    const point = points[tasks[place]] as never;
    const patch = patchOf(model, plan.modelAt(point));
    round.push({ task: tasks[place], patch, mu: plan.rateAt(point) });
    entries += patch.size;
    const isFull = entries > ROUND.entries || performance.now() > end;
    // The first point is the only cold one: every thread starts from its answer.
    if (first === 0 || (isFull && round.length >= ROUND.leastPoints)) break;
  }
  return round;
}

function job(plan: Plan, { track = [] }: GridOptions): Job<SweepRow<unknown>, Sweep> {
  const { model, names, points } = plan;
  const hasRate = isMeModel(model) && !names.includes("mu");
  const [aim, ...others] = objectiveReactions(model);
  const fields = {
    objectiveReaction: others.length === 0 && aim?.objectiveCoefficient === 1 ? aim.id : undefined,
  };
  return {
    status: "optimal",
    count: points.length,
    unit: "points",
    columns: [...names, "status", "objective", ...(hasRate ? ["mu"] : []), ...track],
    fields,
    cells: ({ point, status, objective, mu, fluxes }) => [
      ...Object.values(point as Record<string, Value>).map(Quad.from),
      status,
      objective,
      // A row that was not reached has no growth rate, not even one that was given.
      ...(hasRate ? [status === "limit" ? null : (mu ?? null)] : []),
      ...track.map((id) => fluxes.get(id) ?? null),
    ],
    pending(task) {
      const rate = isMeModel(model) ? plan.rateAt(points[task] as never) : undefined;
      const mu = rate === undefined ? undefined : Quad.from(rate);
      return {
        point: points[task],
        status: "limit",
        objective: null,
        mu,
        fluxes: new Map(),
      };
    },
    *batches(tasks, signal) {
      let start: Sweeper["warmStart"] = {};
      const accept = ({ task, outcome, warmStart }: Solved): Finished<SweepRow<unknown>>[] => {
        start = warmStart ?? start;
        if (outcome.fault) plan.warn(outcome.fault);
        return [{ task, row: { point: points[task], ...outcome } }];
      };
      for (let next = 0; next < tasks.length && !signal?.aborted; ) {
        const round = roundFrom(plan, tasks, next);
        next += round.length;
        yield {
          analysis: definition.name,
          setup: { model, points: round, start },
          tasks: [...round.keys()],
          accept,
        };
      }
    },
    result: (rows, status) => ({ status, ...fields, track, rows }),
  };
}

function* solve(
  { model, points, start }: Round,
  places: Iterable<number>,
  options: GridOptions,
): Generator<Solved> {
  const sweeper = new Sweeper({ ...(options as SweeperOptions), ...start });
  for (const place of places) {
    const { task, patch, mu } = points[place];
    const outcome = sweeper.solve(patched(model, patch), mu);
    yield { task, outcome, warmStart: place === points.length - 1 ? sweeper.warmStart : undefined };
  }
}

export default tableAnalysis(definition, { plansInPlace: true, plan, job, solve });
