import { type KnockoutPlan, KnockoutScreen } from "@me/analysis/screens";
import type { SolverOptions } from "@me/lp";
import type { WorkContext } from "../../pool/works.js";
import type { Finished } from "../../table/job.js";

interface Setup {
  readonly plan: KnockoutPlan;
  readonly tasks: Float64Array;
  readonly options: SolverOptions;
}

export function* work({ plan, tasks, options }: Setup, { claims, limits }: WorkContext): Generator<Finished> {
  const screen = new KnockoutScreen(plan, { ...options, ...limits() });
  for (const index of claims.walk()) {
    const { ids, growth, status } = screen.row(tasks[index]);
    yield { task: tasks[index], row: [ids, growth, status] };
  }
}
