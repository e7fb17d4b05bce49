import type { Model } from "@me/model";
import { tableAnalysis } from "../../running/define.js";
import type { Job } from "../../running/job.js";
import { type KnockoutOptions, type KnockoutPlan, planKnockouts, wildTypeOf } from "../knockout-plan.js";
import { screenJob, subjectOf, withProved } from "../screen.js";
import definition from "./knockout.definition.js";
import { type KnockoutResult, type KnockoutRow, KnockoutScreen, pendingRow } from "./knockout-screen.js";

export default tableAnalysis(definition, {
  plan: (model: Model, options: KnockoutOptions) => planKnockouts(model, options),
  job: (plan): Job<KnockoutRow, KnockoutResult> => ({
    ...screenJob(plan),
    columns: withProved(plan, ["ids", "growth", "status"]),
    pending: (task) => pendingRow(plan, task),
    result: (rows, status) => ({ status, wildType: wildTypeOf(plan).growth, ...subjectOf(plan), rows }),
  }),
  *solve(plan: KnockoutPlan, tasks: Iterable<number>, options: KnockoutOptions) {
    const screen = new KnockoutScreen(plan, options);
    for (const task of tasks) yield { task, row: screen.row(task) };
    screen.prepared.dispose();
  },
});
