/** One LP decides hundreds of reactions, so half of them take as long as all, and one thread does it. */
import type { Status } from "@me/lp";
import type { Model } from "@me/model";
import { type Context, tableAnalysis } from "../../running/define.js";
import type { Finished, Job } from "../../running/job.js";
import { hasPoint } from "../../solving/outcomes.js";
import definition from "./blocked.definition.js";
import {
  type BlockedOptions,
  type BlockedPlan,
  type BlockedResult,
  planBlocked,
  searchBlocked,
} from "./blocked.js";

export interface BlockedRow {
  readonly reaction: string;
  /** Null unless the status is `optimal`. */
  readonly blocked: boolean | null;
  readonly status: Status;
}

function job(plan: BlockedPlan): Job<BlockedRow, BlockedResult> {
  const { program, solution, mu } = plan.baseline;
  const ids = plan.columns.map((column) => program.columnNames[column]);
  function* rowsOf(tasks: readonly number[], found: BlockedResult): Generator<Finished<BlockedRow>> {
    const [blocked, undecided] = [new Set(found.blocked), new Set(found.undecided)];
    for (const task of tasks) {
      const reaction = ids[task];
      const isDecided = !undecided.has(reaction);
      yield {
        task,
        row: {
          reaction,
          blocked: isDecided ? blocked.has(reaction) : null,
          status: isDecided ? "optimal" : found.status,
        },
      };
    }
  }
  return {
    status: hasPoint(solution) ? "optimal" : solution.status,
    baseline: { ...plan.baseline, model: plan.model },
    count: ids.length,
    unit: "reactions",
    columns: ["reaction", "blocked", "status"],
    fields: { mu },
    pending: (task) => ({ reaction: ids[task], blocked: null, status: "limit" }),
    batches(tasks) {
      const setup = { ...plan, columns: tasks.map((task) => plan.columns[task]) };
      return [
        {
          analysis: definition.name,
          setup,
          tasks: [0],
          accept: (found: BlockedResult) => rowsOf(tasks, found),
        },
      ];
    },
    result(rows, status) {
      const idsWhere = (value: boolean | null): string[] =>
        rows.filter(({ blocked }) => blocked === value).map(({ reaction }) => reaction);
      return { status, mu, blocked: idsWhere(true), undecided: hasPoint(solution) ? idsWhere(null) : ids };
    },
  };
}

export default tableAnalysis(definition, {
  plan: (model: Model, options: BlockedOptions) => planBlocked(model, options),
  job,
  *solve(plan: BlockedPlan, tasks: Iterable<number>, options: BlockedOptions, { describe }: Context) {
    for (const _ of tasks)
      yield searchBlocked(plan, options, (count) => describe(`groups of reactions to decide: ${count}`));
  },
});
