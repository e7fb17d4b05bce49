/** Knockouts as a job, with a task for each deletion. */
import type { Model } from "@me/model";
import { type KnockoutResult, subjectOf } from "../deletions/knockout/knockout.js";
import { type KnockoutRow, KnockoutScreen, pendingRow } from "../deletions/knockout/knockout-screen.js";
import {
  deletionCount,
  type KnockoutOptions,
  type KnockoutPlan,
  planKnockouts,
  wildTypeOf,
} from "../deletions/knockout-plan.js";
import { type Analysis, type AsyncOptions, type JobOptions, type Run, startRun } from "../running/run.js";
import type { Threads } from "../running/threads.js";
import { defineWorks } from "../running/work.js";
import { worstStatus } from "../solving/outcomes.js";

type Options = JobOptions<KnockoutOptions>;

interface Setup {
  readonly plan: KnockoutPlan;
  readonly tasks: Float64Array;
  readonly options: Options;
  readonly verdictOnly: boolean;
}

export const works = defineWorks("knockout", {
  plan: ({ model, options }: { model: Model; options: Options }, { limits }) =>
    planKnockouts(model, { ...options, ...limits() }),
  *rows({ plan, tasks, options, verdictOnly }: Setup, { claims, limits }) {
    const screen = new KnockoutScreen(plan, { ...options, ...limits() }, verdictOnly);
    for (const place of claims.walk()) yield { task: tasks[place], row: screen.row(tasks[place]) };
  },
});

/** `knockout` on worker threads. */
export function knockoutAsync(
  model: Model,
  options: AsyncOptions<KnockoutOptions> = {},
): Run<KnockoutRow, KnockoutResult> {
  return startRun(options, (own, threads) => knockoutJob(model, own, threads));
}

/** It has no rows if the wild type has no optimum. */
export async function knockoutJob(
  model: Model,
  options: Options,
  threads: Threads,
  verdictOnly = false,
): Promise<Analysis<KnockoutRow, KnockoutResult> & { plan: KnockoutPlan }> {
  const plan = await threads.call(works.plan, { model, options });
  const { status, growth: wildType } = wildTypeOf(plan);
  return {
    plan,
    count: status === "optimal" || status === "limit" ? deletionCount(plan) : 0,
    unit: "deletions",
    pending: (task) => pendingRow(plan, task),
    solve(tasks) {
      if (status !== "optimal") return [];
      const setup = { plan, tasks: Float64Array.from(tasks), options, verdictOnly };
      const expectedSeconds = plan.searchesRate ? tasks.length * plan.baseline.solution.seconds : 0;
      return threads.share(works.rows, setup, tasks.length, expectedSeconds);
    },
    result: (rows) => ({
      status: status === "optimal" ? worstStatus(rows) : status,
      wildType,
      ...subjectOf(plan),
      rows,
    }),
  };
}
