/** FVA over fluxes with no internal cycle. Ordinary FVA gives the ranges that no cycle can change. */
import { InputError, Quad } from "@me/lp";
import type { Model } from "@me/model";
import { type Context, tableAnalysis } from "../../../running/define.js";
import type { Finished, Job } from "../../../running/job.js";
import { worstStatus } from "../../../solving/outcomes.js";
import { planRanges, rangesJob } from "../fva.analysis.js";
import definition from "../fva.definition.js";
import type { FvaOptions, FvaPlan, FvaResult } from "../fva.js";
import type { FluxRange } from "../range-table.js";
import { LooplessSolver } from "./loopless-solver.js";
import { type LooplessPlan, type LooplessProblem, planLoopless } from "./plan.js";

const NAME = "loopless-fva";

type Plan = LooplessPlan & { readonly ordinary: FvaPlan };
type Setup = LooplessProblem & Pick<FvaPlan, "columns">;

function plan(model: Model, options: FvaOptions, context: Context): Plan {
  const ordinary = planRanges(model, options, context);
  // A net flux is a column of its own, which the search would take to lie outside every cycle.
  const net = ordinary.names.find((_, place) => ordinary.columns[place] >= model.reactions.length);
  if (net !== undefined)
    throw new InputError(`"${net}" is a net flux, and loopless ranges are only for reactions.`);
  return { ...planLoopless(ordinary, model.metabolites.length, options), ordinary };
}

function job({ status, objective, problem, ordinary }: Plan, options: FvaOptions): Job<FluxRange, FvaResult> {
  const plain = rangesJob(ordinary, options);
  const { columns, baseline } = ordinary;
  const fault =
    status === "infeasible"
      ? "The bounds and constraints force an internal cycle, so no flux is free of them."
      : "The optimum without cycles could not be certified.";
  return {
    ...plain,
    status,
    fields: { ...plain.fields, objective, loopless: true },
    explanation: status === baseline.solution.status ? undefined : [fault],
    *batches(tasks, signal) {
      if (!problem) return;
      const cyclic = new Set(problem.cycles.columns);
      const isOrdinary = (task: number): boolean =>
        problem.cycles.anchors.length === 0 && !cyclic.has(columns[task]);
      yield* plain.batches?.(tasks.filter(isOrdinary), signal) ?? [];
      yield {
        analysis: NAME,
        setup: { ...problem, columns },
        tasks: tasks.filter((task) => !isOrdinary(task)),
      };
    },
    result: (ranges, worst) => ({
      ...plain.result(ranges, worst),
      analysis: definition.name,
      objective: objective ?? baseline.solution.objective,
    }),
  };
}

function* solve(
  { region, cycles, columns }: Setup,
  tasks: Iterable<number>,
  options: FvaOptions,
): Generator<Finished<FluxRange>> {
  const solver = new LooplessSolver(region, cycles, options);
  for (const task of tasks) {
    const column = columns[task];
    const sides = [-1, 1].map((sign) => solver.maximize([[column, Quad.from(sign)]]));
    const [{ value: fall }, { value: rise }] = sides;
    const minimum = fall && (fall.hi === 0 ? Quad.ZERO : fall.negated());
    // The two sides of a fixed flux may cross by their rounding errors.
    const maximum = minimum && rise && rise.compare(minimum) < 0 ? minimum : rise;
    // The region has a point without cycles, so "infeasible" contradicts what is known.
    const status = sides.some((side) => side.status === "infeasible") ? "uncertified" : worstStatus(sides);
    yield { task, row: { reaction: region.program.columnNames[column], minimum, maximum, status } };
  }
}

export default tableAnalysis(definition, { name: NAME, plan, job, solve });
