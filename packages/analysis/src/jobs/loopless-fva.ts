/** FVA over fluxes with no internal cycle. Ordinary FVA gives the ranges that no cycle can change. */
import { InputError, Quad } from "@me/lp";
import type { Model } from "@me/model";
import type { FvaOptions, FvaPlan, FvaResult } from "../fluxes/fva/fva.js";
import { LooplessSolver } from "../fluxes/fva/loopless/loopless-solver.js";
import { type LooplessPlan, type LooplessProblem, planLoopless } from "../fluxes/fva/loopless/plan.js";
import type { FluxRange } from "../fluxes/fva/range-table.js";
import { type Analysis, type AsyncOptions, type JobOptions, type Run, startRun } from "../running/run.js";
import type { Threads } from "../running/threads.js";
import { defineWorks } from "../running/work.js";
import { worstStatus } from "../solving/outcomes.js";
import { fvaJob } from "./fva.js";

type Options = JobOptions<FvaOptions>;

interface Setup {
  readonly problem: LooplessProblem;
  readonly tasks: readonly (readonly [task: number, column: number])[];
  readonly options: Options;
}

export const works = defineWorks("loopless-fva", {
  plan: ({ plan, balances, options }: { plan: FvaPlan; balances: number; options: Options }, { limits }) =>
    planLoopless(plan, balances, { ...options, ...limits() }),
  *ranges({ problem: { region, cycles }, tasks, options }: Setup, { claims, limits }) {
    const solver = new LooplessSolver(region, cycles, { ...options, ...limits() });
    for (const place of claims.walk()) {
      const [task, column] = tasks[place];
      const sides = [-1, 1].map((sign) => solver.maximize([[column, Quad.from(sign)]]));
      const [{ value: fall }, { value: rise }] = sides;
      const minimum = fall && (fall.hi === 0 ? Quad.ZERO : fall.negated());
      // The two sides of a fixed flux may cross by their rounding errors.
      const maximum = minimum && rise && rise.compare(minimum) < 0 ? minimum : rise;
      // The region has a point without cycles, so "infeasible" contradicts what is known.
      const status = sides.some((side) => side.status === "infeasible") ? "uncertified" : worstStatus(sides);
      const row: FluxRange = { reaction: region.program.columnNames[column], minimum, maximum, status };
      yield { task, row };
    }
  },
});

/** The range of each flux among those with no internal cycle. The fraction is of their optimum. */
export function looplessFvaAsync(
  model: Model,
  options: AsyncOptions<FvaOptions> = {},
): Run<FluxRange, FvaResult> {
  return startRun(options, (own, threads) => looplessFvaJob(model, own, threads));
}

/** It has no rows if there is no optimum without cycles. */
export async function looplessFvaJob(
  model: Model,
  options: Options,
  threads: Threads,
): Promise<Analysis<FluxRange, FvaResult> & { plan: FvaPlan; loopless: LooplessPlan }> {
  const ordinary = await fvaJob(model, options, threads);
  const { plan } = ordinary;
  const { columns, names } = plan;
  // A net flux is a column of its own, which the search would take to lie outside every cycle.
  const net = names.find((_, place) => columns[place] >= model.reactions.length);
  if (net !== undefined)
    throw new InputError(`"${net}" is a net flux, and loopless ranges are only for reactions.`);
  const loopless = await threads.call(works.plan, { plan, balances: model.metabolites.length, options });
  const { status, objective, problem } = loopless;
  return {
    ...ordinary,
    loopless,
    count: problem || status === "limit" ? columns.length : 0,
    async *solve(tasks) {
      if (!problem) return;
      const cyclic = new Set(problem.cycles.columns);
      const isOrdinary = (task: number): boolean =>
        problem.cycles.anchors.length === 0 && !cyclic.has(columns[task]);
      if (tasks.some(isOrdinary)) yield* ordinary.solve(tasks.filter(isOrdinary));
      const others = tasks.filter((task) => !isOrdinary(task)).map((task) => [task, columns[task]] as const);
      if (others.length > 0)
        yield* threads.share(works.ranges, { problem, tasks: others, options }, others.length);
    },
    result: (ranges) => ({
      ...ordinary.result(ranges),
      status: problem ? worstStatus(ranges) : status,
      objective: objective ?? plan.baseline.solution.objective,
    }),
  };
}
