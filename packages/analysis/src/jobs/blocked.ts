/** The search for blocked reactions as a job. One LP decides hundreds, so each thread takes one large group. */
import type { Status } from "@me/lp";
import type { Model } from "@me/model";
import { hasPoint, worstStatus } from "../outcomes.js";
import { type Analysis, type AsyncOptions, type JobOptions, type Run, startRun } from "../runner/run.js";
import type { Threads } from "../runner/threads.js";
import { defineWorks } from "../runner/work.js";
import {
  type BlockedOptions,
  type BlockedPlan,
  type BlockedResult,
  planBlocked,
  searchBlocked,
} from "../screens/blocked.js";

export interface BlockedRow {
  readonly reaction: string;
  /** Null unless the status is `optimal`. */
  readonly blocked: boolean | null;
  readonly status: Status;
}

type Options = JobOptions<BlockedOptions>;

interface Setup {
  readonly plan: BlockedPlan;
  readonly groups: readonly (readonly number[])[];
  readonly options: Options;
}

/** A smaller group would repeat more of the other groups' work than its thread saves. */
const SMALLEST_GROUP = 2500;

export const works = defineWorks("blocked", {
  plan: ({ model, options }: { model: Model; options: Options }, { limits }) =>
    planBlocked(model, { ...options, ...limits() }),
  *groups({ plan, groups, options }: Setup, { claims, limits, describe }) {
    for (const place of claims.walk()) {
      const columns = groups[place].map((task) => plan.columns[task]);
      const onOpen = (count: number): void => describe(`groups of reactions to decide: ${count}`);
      yield { place, ...searchBlocked({ ...plan, columns }, { ...options, ...limits() }, onOpen) };
    }
  },
});

/** `findBlocked` on worker threads. */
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
      const count = Math.max(1, Math.min(threads.count, Math.floor(tasks.length / SMALLEST_GROUP)));
      const size = Math.ceil(tasks.length / count);
      const groups = Array.from({ length: count }, (_, place) =>
        tasks.slice(place * size, (place + 1) * size),
      );
      for await (const found of threads.share(works.groups, { plan, groups, options }, count, Infinity)) {
        const [blocked, undecided] = [new Set(found.blocked), new Set(found.undecided)];
        for (const task of groups[found.place]) {
          const reaction = idOf(task);
          const row: BlockedRow = undecided.has(reaction)
            ? { reaction, blocked: null, status: found.status }
            : { reaction, blocked: blocked.has(reaction), status: "optimal" };
          yield { task, row };
        }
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
