/** A task is one gene or reaction, with all the sets that begin with it. */
import type { Model } from "@me/model";
import { tableAnalysis } from "../../running/define.js";
import type { Finished, Job } from "../../running/job.js";
import { type KnockoutPlan, planKnockouts, wildTypeOf } from "../knockout-plan.js";
import { checkedGrowing, screenJob, subjectOf } from "../screen.js";
import { LethalSearch } from "./lethal-search.js";
import definition from "./lethals.definition.js";
import { inOrder, type LethalGroup, type LethalOptions, type LethalResult, memberOf } from "./sets.js";

type Options = LethalOptions & { readonly order: number };

function job(plan: KnockoutPlan, { order }: Options): Job<LethalGroup, LethalResult> {
  const { ids, kind, searchesRate } = plan;
  const subject = { order, wildType: wildTypeOf(plan).growth, ...subjectOf(plan) };
  const columns = ["first", "sets", "status", ...(searchesRate ? ["unproved"] : [])];
  const texts = (sets: LethalGroup["sets"]): string[] => sets.map((set) => JSON.stringify(set));
  return {
    ...screenJob(plan),
    unit: `${kind}s`,
    columns,
    fields: { kind, ...subject },
    cells: ({ first, sets, status, unproved = [] }) =>
      [first, texts(sets), status, texts(unproved)].slice(0, columns.length),
    pending: (task) => ({ first: ids[memberOf(task, ids.length)], sets: [], status: "limit" }),
    result(groups, status) {
      const doubted = new Set(groups.flatMap(({ unproved = [] }) => texts(unproved)));
      const sets = inOrder(groups.map((group) => group.sets));
      return {
        status,
        ...subject,
        searchesRate,
        undecided: groups.filter((group) => group.status !== "optimal").map(({ first }) => first),
        rows: sets.map((set) => ({
          ids: set,
          ...(searchesRate && { proved: !doubted.has(JSON.stringify(set)) }),
        })),
      };
    },
  };
}

function* solve(
  plan: KnockoutPlan,
  tasks: Iterable<number>,
  options: Options,
): Generator<Finished<LethalGroup>> {
  const search = new LethalSearch(plan, options.order, options);
  const named = (set: readonly number[]): string[] => set.map((member) => plan.ids[member]);
  for (const task of tasks) {
    const member = memberOf(task, plan.ids.length);
    const { sets, status } = search.from(member);
    const doubts = plan.searchesRate && { unproved: sets.filter((set) => !search.isProved(set)).map(named) };
    yield { task, row: { first: plan.ids[member], sets: sets.map(named), status, ...doubts } };
  }
  search.prepared.dispose();
}

export default tableAnalysis(definition, {
  plan: (model: Model, options: Options) =>
    checkedGrowing(planKnockouts(model, { ...options, pairs: false })),
  job,
  solve,
});
