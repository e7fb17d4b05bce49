/** A task is one chain, which is the same on whichever thread it runs. */
import type { Model } from "@me/model";
import { type Context, tableAnalysis } from "../../running/define.js";
import type { Job } from "../../running/job.js";
import { withRate } from "../../solving/rate.js";
import { planSamples, type SampleOptions, type SamplePlan } from "./plan.js";
import definition from "./sample.definition.js";
import { type Chain, resultOf, type SampleResult, walk } from "./sample.js";

/** A roll passes about this many times over the axes, at so many entries a second. */
const PASSES_PER_ROLL = 3;
const ENTRIES_PER_SECOND = 5e8;

function job(plan: SamplePlan): Job<Chain, SampleResult> {
  const axes = plan.space?.table.axes ?? [];
  const entries = axes.length * (axes[0]?.length ?? 0);
  return {
    status: plan.status,
    baseline: plan.baseline,
    count: plan.chains,
    unit: "chains",
    expectedSeconds: (plan.count * plan.thinning * PASSES_PER_ROLL * entries) / ENTRIES_PER_SECOND,
    pending: (number) => ({ number, samples: [], imbalance: 0 }),
    result: (chains) => resultOf(plan, chains),
  };
}

export default tableAnalysis(definition, {
  plan(model: Model, options: SampleOptions, { describe }: Context) {
    describe("finding the shape of the flux space");
    return planSamples(model, (options.fraction ?? "none") === "none" ? withRate(model, options) : options);
  },
  job,
  *solve(plan: SamplePlan, tasks: Iterable<number>, options: SampleOptions, { describe }: Context) {
    for (const task of tasks) {
      const onSample = (count: number): void =>
        describe(`chain ${task + 1} of ${plan.chains}: ${count} samples`);
      yield { task, row: walk(plan, task, options, onSample) };
    }
  },
});
