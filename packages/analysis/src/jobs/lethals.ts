/** Minimal lethal sets as a job. A task is one gene or reaction, with all the sets that begin with it. */
import { InputError, type Quad, type Status } from "@me/lp";
import type { Model } from "@me/model";
import { checkedGrowing } from "../deletions/knockout/essential.js";
import { type ScreenSubject, subjectOf } from "../deletions/knockout/knockout.js";
import {
  type KnockoutOptions,
  type KnockoutPlan,
  planKnockouts,
  wildTypeOf,
} from "../deletions/knockout-plan.js";
import { LethalSearch } from "../deletions/lethals/lethal-search.js";
import { type Analysis, type AsyncOptions, type JobOptions, type Run, startRun } from "../running/run.js";
import type { Threads } from "../running/threads.js";
import { defineWorks } from "../running/work.js";
import { worstStatus } from "../solving/outcomes.js";

export interface LethalOptions extends Omit<KnockoutOptions, "pairs"> {
  /** The most members of a set: 1, 2 (the default) or 3. */
  readonly order?: number;
}

/** The sets whose first member is `first`. Unless the status is `optimal`, there may be more. */
export interface LethalGroup {
  readonly first: string;
  readonly sets: readonly (readonly string[])[];
  readonly status: Status;
  /** Only where an ME model's rate is sought: the sets whose death rests only on the rates tried. */
  readonly unproved?: LethalGroup["sets"];
}

export interface LethalResult extends ScreenSubject {
  /** The wild type's if it has no optimum. Otherwise `optimal` if no set is missing. */
  readonly status: Status;
  readonly order: number;
  readonly wildType: Quad | null;
  /** The first members of any sets that may be missing. */
  readonly undecided: readonly string[];
  /** The smallest first. Each is lethal, and no part of it is. */
  readonly rows: readonly { readonly ids: readonly string[]; readonly proved?: boolean }[];
}

type Options = JobOptions<LethalOptions>;

interface Setup {
  readonly plan: KnockoutPlan;
  readonly tasks: readonly number[];
  readonly options: Options;
}

const DEFAULT_ORDER = 2;

export const works = defineWorks("lethals", {
  plan: ({ model, options }: { model: Model; options: Options }, { limits }) =>
    checkedGrowing(planKnockouts(model, { ...options, ...limits() })),
  *groups({ plan, tasks, options }: Setup, { claims, limits }) {
    const search = new LethalSearch(plan, options.order ?? DEFAULT_ORDER, { ...options, ...limits() });
    for (const place of claims.walk()) {
      const member = memberOf(tasks[place], plan);
      const { sets, status } = search.from(member);
      const named = (set: readonly number[]): string[] => set.map((each) => plan.ids[each]);
      const doubts = plan.searchesRate && {
        unproved: sets.filter((set) => !search.isProved(set)).map(named),
      };
      yield {
        task: tasks[place],
        row: { first: plan.ids[member], sets: sets.map(named), status, ...doubts },
      };
    }
  },
});

/** Early members begin the most sets, so the tasks take them from both ends in turn, and shards are even. */
function memberOf(task: number, { ids }: KnockoutPlan): number {
  return task & 1 ? ids.length - 1 - (task >> 1) : task >> 1;
}

/** All minimal lethal sets of genes or of reactions, on worker threads. */
export function findLethalsAsync(
  model: Model,
  options: AsyncOptions<LethalOptions> = {},
): Run<LethalGroup, LethalResult> {
  return startRun(options, (own, threads) => lethalsJob(model, own, threads));
}

/** It has no rows if the wild type has no optimum. */
export async function lethalsJob(
  model: Model,
  options: Options,
  threads: Threads,
): Promise<Analysis<LethalGroup, LethalResult> & { plan: KnockoutPlan }> {
  const { order = DEFAULT_ORDER } = options;
  if (![1, 2, 3].includes(order)) throw new InputError(`The order must be 1, 2 or 3, not ${order}.`);
  const plan = await threads.call(works.plan, { model, options });
  const { status, growth: wildType } = wildTypeOf(plan);
  return {
    plan,
    count: status === "optimal" || status === "limit" ? plan.ids.length : 0,
    unit: `${plan.kind}s`,
    pending: (task) => ({ first: plan.ids[memberOf(task, plan)], sets: [], status: "limit" }),
    solve: (tasks) =>
      status === "optimal" ? threads.share(works.groups, { plan, tasks, options }, tasks.length) : [],
    result: (groups) => ({
      status: status === "optimal" ? worstStatus(groups) : status,
      order,
      wildType,
      ...subjectOf(plan),
      undecided: groups.filter((group) => group.status !== "optimal").map(({ first }) => first),
      rows: inOrder(groups.map(({ sets }) => sets)).map((ids) => ({
        ids,
        ...(plan.searchesRate && {
          proved: !groups.some(({ unproved }) => unproved?.some((set) => `${set}` === `${ids}`)),
        }),
      })),
    }),
  };
}

/** From the sets of each task to all sets, by size and then in the order of the model. */
export function inOrder(groups: readonly LethalGroup["sets"][]): (readonly string[])[] {
  const [fromStart, fromEnd] = [0, 1].map((parity) => groups.filter((_, task) => task % 2 === parity));
  return [...fromStart, ...fromEnd.reverse()].flat().sort((a, b) => a.length - b.length);
}
