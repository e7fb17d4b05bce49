/** FVA as a job. The threads share the sides of the lumps, since one LP can settle many. */
import type { Model } from "@me/model";
import { type ExtremesProblem, findExtremes } from "../fluxes/fva/extremes.js";
import { type FvaOptions, type FvaPlan, type FvaResult, planFva } from "../fluxes/fva/fva.js";
import { type FluxRange, RangeTable } from "../fluxes/fva/range-table.js";
import type { Finished } from "../running/job.js";
import { type Analysis, type AsyncOptions, type JobOptions, type Run, startRun } from "../running/run.js";
import type { Threads } from "../running/threads.js";
import { defineWorks } from "../running/work.js";
import { worstStatus } from "../solving/outcomes.js";

type Options = JobOptions<FvaOptions>;

export const works = defineWorks("fva", {
  plan: ({ model, options }: { model: Model; options: Options }, { limits }) =>
    planFva(model, { ...options, ...limits() }),
  sides: ({ problem, options }: { problem: ExtremesProblem; options: Options }, { claims, limits }) =>
    findExtremes(problem, claims, { ...options, ...limits() }),
});

/** `fva` on worker threads. */
export function fvaAsync(model: Model, options: AsyncOptions<FvaOptions> = {}): Run<FluxRange, FvaResult> {
  return startRun(options, (own, threads) => fvaJob(model, own, threads));
}

/** It has no rows if the model itself has no optimum. */
export async function fvaJob(
  model: Model,
  options: Options,
  threads: Threads,
): Promise<Analysis<FluxRange, FvaResult> & { plan: FvaPlan }> {
  const plan = await threads.call(works.plan, { model, options });
  const { baseline, fraction, names, columns, reduction } = plan;
  const { status, objective } = baseline.solution;
  return {
    plan,
    count: reduction || status === "limit" ? columns.length : 0,
    unit: "reactions",
    pending(task) {
      return { reaction: names[task], minimum: null, maximum: null, status: "limit" };
    },
    async *solve(tasks) {
      if (!reduction) return;
      const chosen = tasks.map((task) => columns[task]);
      const table = new RangeTable(reduction, chosen, options);
      const finished = (place: number): Finished<FluxRange> => ({
        task: tasks[place],
        row: table.range(place),
      });
      const withSides = (count: number): number[] =>
        [...tasks.keys()].filter((place) => table.sidesKnown(place) === count);
      yield* withSides(2).map(finished);
      for await (const side of threads.share(
        works.sides,
        { problem: table.problem, options },
        table.sideCount,
      )) {
        for (const place of table.add(side)) yield finished(place);
      }
      // After a stop, one side of a range is still worth having.
      yield* withSides(1).map(finished);
    },
    result: (ranges) => ({
      status: reduction ? worstStatus(ranges) : status,
      objective,
      fraction,
      mu: baseline.mu,
      ranges,
    }),
  };
}
