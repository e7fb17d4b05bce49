/** The screen for essential genes or reactions as a job, with a task for each deletion. */
import type { Model } from "@me/model";
import {
  checkedGrowing,
  type EssentialResult,
  type EssentialRow,
  verdictOf,
} from "../deletions/knockout/essential.js";
import { subjectOf } from "../deletions/knockout/knockout.js";
import { type KnockoutOptions, type KnockoutPlan, wildTypeOf } from "../deletions/knockout-plan.js";
import { mapRows } from "../running/job.js";
import { type Analysis, type AsyncOptions, type JobOptions, type Run, startRun } from "../running/run.js";
import type { Threads } from "../running/threads.js";
import { worstStatus } from "../solving/outcomes.js";
import { knockoutJob } from "./knockout.js";

/** `findEssential` on worker threads. */
export function findEssentialAsync(
  model: Model,
  options: AsyncOptions<KnockoutOptions> = {},
): Run<EssentialRow, EssentialResult> {
  return startRun(options, (own, threads) => essentialJob(model, own, threads));
}

/** It has no rows if the wild type has no optimum. */
export async function essentialJob(
  model: Model,
  options: JobOptions<KnockoutOptions>,
  threads: Threads,
): Promise<Analysis<EssentialRow, EssentialResult> & { plan: KnockoutPlan }> {
  const job = await knockoutJob(model, options, threads, true);
  const { status } = wildTypeOf(checkedGrowing(job.plan));
  return {
    ...mapRows(job, (row) => verdictOf(row, job.plan)),
    plan: job.plan,
    result: (rows) => ({
      status: status === "optimal" ? worstStatus(rows) : status,
      ...subjectOf(job.plan),
      rows,
    }),
  };
}
