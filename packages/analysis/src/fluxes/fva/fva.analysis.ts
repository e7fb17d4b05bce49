/** The threads share the sides of the lumps, since one LP can settle many. */
import { isMeModel, type Model } from "@me/model";
import { type Context, type SolveContext, tableAnalysis } from "../../running/define.js";
import type { Finished, Job } from "../../running/job.js";
import { type Extreme, type ExtremesProblem, findExtremes } from "./extremes.js";
import definition from "./fva.definition.js";
import { type FvaOptions, type FvaPlan, type FvaResult, planFva } from "./fva.js";
import { type FluxRange, RangeTable } from "./range-table.js";

export function planRanges(model: Model, options: FvaOptions, { warn }: Context): FvaPlan {
  const { mu, floorAtMu, fraction } = options;
  if (isMeModel(model) && mu !== undefined && !floorAtMu && Number(fraction) < 1) {
    warn("--fraction has no effect with --mu, which fixes the growth rate");
  }
  return planFva(model, options);
}

export function rangesJob(plan: FvaPlan, options: FvaOptions): Job<FluxRange, FvaResult> {
  const { baseline, fraction, names, columns, reduction } = plan;
  const { solution, mu } = baseline;
  const sign = baseline.program.sense === "maximize" ? 1 : -1;
  const optimum = solution.status === "unbounded" ? sign * Infinity : solution.objective;
  return {
    status: reduction ? "optimal" : solution.status,
    baseline,
    count: columns.length,
    unit: "reactions",
    columns: ["reaction", "minimum", "maximum", "status"],
    fields: {
      objective: reduction ? optimum : null,
      fraction: Number.isFinite(fraction.hi) ? fraction : "none",
      mu,
    },
    pending: (task) => ({ reaction: names[task], minimum: null, maximum: null, status: "limit" }),
    *batches(tasks) {
      if (!reduction) return;
      const table = new RangeTable(
        reduction,
        tasks.map((task) => columns[task]),
        options,
      );
      const finished = (place: number): Finished<FluxRange> => ({
        task: tasks[place],
        row: table.range(place),
      });
      const withSides = (count: number): number[] =>
        [...tasks.keys()].filter((place) => table.sidesKnown(place) === count);
      yield* withSides(2).map(finished);
      const sides = [...Array(table.sideCount).keys()];
      yield {
        analysis: definition.name,
        setup: table.problem,
        tasks: sides,
        accept: (side: Extreme) => table.add(side).map(finished),
      };
      // After a stop, one side of a range is still worth having.
      yield* withSides(1).map(finished);
    },
    result: (ranges, status) => ({ status, objective: solution.objective, fraction, mu, ranges }),
  };
}

export default tableAnalysis(definition, {
  plan: planRanges,
  job: rangesJob,
  solve: (problem: ExtremesProblem, _: unknown, options: FvaOptions, { claims }: SolveContext) =>
    findExtremes(problem, claims, options),
});
