/** Sampling as a job, with a task for each chain. */
import type { Model } from "@me/model";
import { planSamples, type SampleOptions, type SamplePlan } from "../fluxes/sample/plan.js";
import { type Chain, resultOf, type SampleResult, walk } from "../fluxes/sample/sample.js";
import { type Analysis, type AsyncOptions, type JobOptions, type Run, startRun } from "../running/run.js";
import type { Threads } from "../running/threads.js";
import { defineWorks } from "../running/work.js";

type Options = JobOptions<SampleOptions>;

/** A roll passes about this many times over the axes, at so many entries a second. */
const PASSES_PER_ROLL = 3;
const ENTRIES_PER_SECOND = 5e8;

export const works = defineWorks("sample", {
  plan({ model, options }: { model: Model; options: Options }, { limits, describe }) {
    describe("finding the shape of the flux space");
    return planSamples(model, { ...options, ...limits() });
  },
  *chains({ plan, tasks }: { plan: SamplePlan; tasks: readonly number[] }, { claims, limits, describe }) {
    for (const place of claims.walk()) {
      const task = tasks[place];
      const onSample = (count: number): void =>
        describe(`chain ${task + 1} of ${plan.chains}: ${count} samples`);
      yield { task, row: walk(plan, task, limits(), onSample) };
    }
  },
});

/** `sample` on worker threads, with the same result. */
export function sampleAsync(
  model: Model,
  options: AsyncOptions<SampleOptions> = {},
): Run<Chain, SampleResult> {
  return startRun(options, (own, threads) => sampleJob(model, own, threads));
}

export async function sampleJob(
  model: Model,
  options: Options,
  threads: Threads,
): Promise<Analysis<Chain, SampleResult> & { plan: SamplePlan }> {
  const plan = await threads.call(works.plan, { model, options });
  const axes = plan.space?.table.axes ?? [];
  const entries = axes.length * (axes[0]?.length ?? 0);
  const seconds = (plan.count * plan.thinning * PASSES_PER_ROLL * entries) / ENTRIES_PER_SECOND;
  return {
    plan,
    count: plan.space ? plan.chains : 0,
    unit: "chains",
    pending: (number) => ({ number, samples: [], imbalance: 0 }),
    solve: (tasks) => threads.share(works.chains, { plan, tasks }, tasks.length, seconds),
    result: (chains) => resultOf(plan, chains),
  };
}
