/** Knockouts in which each mutant keeps as near to the reference as it can. */
import type { Quad, QuadArray, Status } from "@me/lp";
import type { Model } from "@me/model";
import { type KnockoutResult, subjectOf } from "../deletions/knockout/knockout.js";
import type { KnockoutRow } from "../deletions/knockout/knockout-screen.js";
import {
  deletionAt,
  deletionCount,
  type KnockoutOptions,
  type KnockoutPlan,
  lostColumns,
  planKnockouts,
  wildTypeOf,
} from "../deletions/knockout-plan.js";
import type { NearestPoint } from "../fluxes/nearest/method.js";
import {
  checkNearest,
  type NearestOptions,
  nearestSolver,
  objectiveAt,
  referenceOf,
} from "../fluxes/nearest/nearest.js";
import { type Analysis, type AsyncOptions, type JobOptions, type Run, startRun } from "../running/run.js";
import type { Threads } from "../running/threads.js";
import { defineWorks } from "../running/work.js";
import { isForced } from "../solving/network-solver.js";
import { worstStatus } from "../solving/outcomes.js";

export type NearestKnockoutOptions = KnockoutOptions & NearestOptions;
type Options = JobOptions<NearestKnockoutOptions>;

/** `growth` is the model's objective at the nearest fluxes. */
export interface NearestRow extends KnockoutRow {
  readonly distance: Quad | null;
}

export interface NearestKnockouts extends KnockoutResult {
  readonly rows: readonly NearestRow[];
}

interface Setup {
  readonly plan: KnockoutPlan;
  readonly reference: QuadArray;
  readonly tasks: Float64Array;
  readonly options: Options;
}

export const works = defineWorks("nearest", {
  plan({ model, options }: { model: Model; options: Options }, { limits }) {
    checkNearest(model, options);
    const limited = { ...options, ...limits() };
    const plan = planKnockouts(model, limited);
    return { plan, ...referenceOf(model, plan.baseline, limited) };
  },
  async *rows({ plan, reference, tasks, options }: Setup, { claims, limits }) {
    const { program, solution: start } = plan.baseline;
    const solver = await nearestSolver({ program, start, reference }, options);
    const outcomeOf = ({ status, fluxes, distance }: NearestPoint): Omit<NearestRow, "ids"> => ({
      growth: fluxes ? objectiveAt(plan.baseline, fluxes) : null,
      distance: distance ?? null,
      status,
    });
    const whole = solver.without([], limits());
    // The nearest point of all is still the nearest where it survives.
    const isIdle = (column: number): boolean => whole.fluxes?.hi[column] === 0 && !isForced(program, column);
    const solved = new Map([["", outcomeOf(whole)]]);
    for (const place of claims.walk()) {
      const ids = deletionAt(plan, tasks[place]);
      const closed = lostColumns(plan, ids);
      const key = closed.every(isIdle) ? "" : closed.join();
      const outcome = solved.get(key) ?? outcomeOf(solver.without(closed, limits()));
      solved.set(key, outcome);
      yield { task: tasks[place], row: { ids, ...outcome } };
    }
  },
});

/** For each deletion, the objective and the distance of the fluxes nearest to the reference. */
export function nearestKnockoutAsync(
  model: Model,
  options: AsyncOptions<NearestKnockoutOptions>,
): Run<NearestRow, NearestKnockouts> {
  return startRun(options, (own, threads) => nearestJob(model, own, threads));
}

/** It has no rows if the model has no optimum, or there is no reference. `status` tells which. */
export async function nearestJob(
  model: Model,
  options: Options,
  threads: Threads,
): Promise<Analysis<NearestRow, NearestKnockouts> & { plan: KnockoutPlan; status: Status }> {
  const { plan, reference, status: ofReference } = await threads.call(works.plan, { model, options });
  const { status: own, growth: wildType } = wildTypeOf(plan);
  const status = own === "optimal" ? ofReference : own;
  const { nearest, precision, settings } = options;
  return {
    plan,
    status,
    count: status === "optimal" || status === "limit" ? deletionCount(plan) : 0,
    unit: "deletions",
    pending: (task) => ({ ids: deletionAt(plan, task), growth: null, distance: null, status: "limit" }),
    solve(tasks) {
      if (status !== "optimal" || !reference) return [];
      const setup = {
        plan,
        reference,
        tasks: Float64Array.from(tasks),
        options: { nearest, precision, settings },
      };
      return threads.share(works.rows, setup, tasks.length);
    },
    result: (rows) => ({
      status: status === "optimal" ? worstStatus(rows) : status,
      wildType,
      ...subjectOf(plan),
      rows,
    }),
  };
}
