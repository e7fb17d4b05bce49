/** The search for blocked reactions as a job. One LP decides hundreds, so half the reactions take as long as all, and one thread does it. */
import type { Status } from "@me/lp";
import type { Model } from "@me/model";
import {
  type BlockedOptions,
  type BlockedPlan,
  type BlockedResult,
  planBlocked,
  searchBlocked,
} from "../inspection/blocked/blocked.js";
import { type Analysis, type AsyncOptions, type JobOptions, type Run, startRun } from "../running/run.js";
import type { Threads } from "../running/threads.js";
import { defineWorks } from "../running/work.js";
import { hasPoint, worstStatus } from "../solving/outcomes.js";

export interface BlockedRow {
  readonly reaction: string;
  /** Null unless the status is `optimal`. */
  readonly blocked: boolean | null;
  readonly status: Status;
}

type Options = JobOptions<BlockedOptions>;

export const works = defineWorks("blocked", {
  plan: ({ model, options }: { model: Model; options: Options }, { limits }) =>
    planBlocked(model, { ...options, ...limits() }),
  search: ({ plan, options }: { plan: BlockedPlan; options: Options }, { limits, describe }) =>
    searchBlocked(plan, { ...options, ...limits() }, (count) =>
      describe(`groups of reactions to decide: ${count}`),
    ),
});

/** `findBlocked` on a worker thread. */
export function findBlockedAsync(
  model: Model,
  options: AsyncOptions<BlockedOptions> = {},
): Run<BlockedRow, BlockedResult> {
  return startRun(options, (own, threads) => blockedJob(model, own, threads));
}

export async function blockedJob(
  model: Model,
  options: Options,
  threads: Threads,
): Promise<Analysis<BlockedRow, BlockedResult> & { plan: BlockedPlan }> {
  const plan = await threads.call(works.plan, { model, options });
  const { program, solution, mu } = plan.baseline;
  const idOf = (task: number): string => program.columnNames[plan.columns[task]];
  return {
    plan,
    count: plan.columns.length,
    unit: "reactions",
    pending: (task) => ({ reaction: idOf(task), blocked: null, status: "limit" }),
    async *solve(tasks) {
      const columns = tasks.map((task) => plan.columns[task]);
      const found = await threads.call(works.search, { plan: { ...plan, columns }, options });
      const [blocked, undecided] = [new Set(found.blocked), new Set(found.undecided)];
      for (const task of tasks) {
        const reaction = idOf(task);
        const row: BlockedRow = undecided.has(reaction)
          ? { reaction, blocked: null, status: found.status }
          : { reaction, blocked: blocked.has(reaction), status: "optimal" };
        yield { task, row };
      }
    },
    result(rows) {
      const idsWhere = (value: boolean | null): string[] =>
        rows.filter(({ blocked }) => blocked === value).map(({ reaction }) => reaction);
      const status = hasPoint(solution) ? worstStatus(rows) : solution.status;
      return { status, mu, blocked: idsWhere(true), undecided: idsWhere(null) };
    },
  };
}
