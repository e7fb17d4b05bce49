import { InputError } from "@me/lp";
import { geneIds, listSome, type Model } from "@me/model";
import { type Context, tableAnalysis } from "../../running/define.js";
import type { Job } from "../../running/job.js";
import { type KnockoutOptions, type KnockoutPlan, planKnockouts } from "../knockout-plan.js";
import { checkedGrowing, screenJob, subjectOf, withProved } from "../screen.js";
import {
  type Agreement,
  type EssentialResult,
  type EssentialRow,
  scoreEssential,
  verdictOf,
} from "./essential.js";
import definition from "./knockout.definition.js";
import { KnockoutScreen, pendingRow } from "./knockout-screen.js";

type Observed = ReadonlyMap<string, boolean>;

export interface EssentialOptions extends KnockoutOptions {
  /** Whether each measured gene or reaction is essential. The result then has its `agreement` with them. */
  readonly observed?: Observed;
}

type Plan = KnockoutPlan & { readonly observed?: Observed };

/** The measurements that concern this model. */
function relevant(
  observed: Observed,
  model: Model,
  { reactions }: KnockoutOptions,
  { warn }: Context,
): Observed {
  const kind = reactions ? "reactions" : "genes";
  const known = new Set(reactions ? model.reactions.map(({ id }) => id) : geneIds(model));
  const unknown = [...observed.keys()].filter((id) => !known.has(id));
  if (unknown.length === observed.size)
    throw new InputError(
      `--observed: none of its ids, such as "${unknown[0]}", is among the model's ${kind}`,
    );
  if (unknown.length > 0)
    warn(
      `--observed: ${unknown.length} of its ${observed.size} ${kind} are not in the model: ${listSome(unknown)}`,
    );
  return new Map([...observed].filter(([id]) => known.has(id)));
}

function job(plan: Plan): Job<EssentialRow, EssentialResult & { readonly agreement?: Agreement }> {
  const { observed } = plan;
  const screen = screenJob(plan);
  const where = (wanted: boolean): string[] =>
    [...(observed ?? [])].flatMap(([id, is]) => (is === wanted ? id : []));
  return {
    ...screen,
    columns: withProved(plan, ["ids", "essential", "status"]),
    // In this form the measurements pass through shards to the merged result.
    fields: {
      ...screen.fields,
      ...(observed && { observedEssential: where(true), observedDispensable: where(false) }),
    },
    pending: (task) => verdictOf(pendingRow(plan, task), plan),
    result: (rows, status) => ({
      status,
      ...subjectOf(plan),
      rows,
      ...(observed && { agreement: scoreEssential(rows, observed) }),
    }),
  };
}

export default tableAnalysis(definition, {
  name: "essential",
  plan(model: Model, options: EssentialOptions, context: Context): Plan {
    const observed = options.observed && relevant(options.observed, model, options, context);
    return { ...checkedGrowing(planKnockouts(model, options)), observed };
  },
  job,
  *solve(plan: Plan, tasks: Iterable<number>, options: EssentialOptions) {
    const screen = new KnockoutScreen(plan, options, true);
    for (const task of tasks) yield { task, row: verdictOf(screen.row(task), plan) };
    screen.prepared.dispose();
  },
});
