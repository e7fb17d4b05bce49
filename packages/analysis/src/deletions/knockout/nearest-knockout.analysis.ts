/** Knockouts in which each mutant keeps as near to the reference as it can. */
import { InputError, type Quad, type QuadArray, type Status } from "@me/lp";
import type { Model } from "@me/model";
import type { NearestPoint } from "../../fluxes/nearest/method.js";
import {
  checkNearest,
  type NearestOptions,
  nearestSolver,
  objectiveAt,
  referenceOf,
} from "../../fluxes/nearest/nearest.js";
import { tableAnalysis } from "../../running/define.js";
import type { Finished, Job } from "../../running/job.js";
import { isForced } from "../../solving/network-solver.js";
import {
  deletionAt,
  type KnockoutOptions,
  type KnockoutPlan,
  lostColumns,
  planKnockouts,
  wildTypeOf,
} from "../knockout-plan.js";
import { screenJob, subjectOf } from "../screen.js";
import definition from "./knockout.definition.js";
import type { KnockoutResult, KnockoutRow } from "./knockout-screen.js";

export type NearestKnockoutOptions = KnockoutOptions & NearestOptions;

/** `growth` is the model's objective at the nearest fluxes. */
export interface NearestRow extends KnockoutRow {
  readonly distance: Quad | null;
}

export interface NearestKnockouts extends KnockoutResult {
  readonly rows: readonly NearestRow[];
}

/** `status` is that of the reference. */
type Plan = KnockoutPlan & { readonly status: Status; readonly reference?: QuadArray };

async function plan(model: Model, options: NearestKnockoutOptions): Promise<Plan> {
  const { essential, observed } = options as { essential?: boolean; observed?: unknown };
  if (essential || observed) throw new InputError("--nearest takes neither --essential nor --observed");
  checkNearest(model, options);
  const deletions = planKnockouts(model, options);
  return { ...deletions, ...referenceOf(model, deletions.baseline, options) };
}

function job(plan: Plan, { reference }: NearestKnockoutOptions): Job<NearestRow, NearestKnockouts> {
  const screen = screenJob(plan);
  const lacksReference = screen.status === "optimal" && plan.status !== "optimal";
  return {
    ...screen,
    status: lacksReference ? plan.status : screen.status,
    explanation: lacksReference
      ? [`Before any deletion the model is ${plan.status}, so it needs a --reference.`]
      : undefined,
    inputs: [...(screen.inputs ?? []), ...(reference ? [[...reference]] : [])],
    columns: ["ids", "growth", "status", "distance"],
    pending: (task) => ({ ids: deletionAt(plan, task), growth: null, distance: null, status: "limit" }),
    result: (rows, status) => ({
      analysis: definition.name,
      status,
      wildType: wildTypeOf(plan).growth,
      ...subjectOf(plan),
      rows,
    }),
  };
}

async function* solve(
  plan: Plan,
  tasks: Iterable<number>,
  options: NearestKnockoutOptions,
): AsyncGenerator<Finished<NearestRow>> {
  const { baseline, reference } = plan;
  if (!reference) return;
  const { program, solution: start } = baseline;
  const solver = await nearestSolver({ program, start, reference }, options);
  const outcomeOf = ({ status, fluxes, distance }: NearestPoint): Omit<NearestRow, "ids"> => ({
    growth: fluxes ? objectiveAt(baseline, fluxes) : null,
    distance: distance ?? null,
    status,
  });
  const whole = solver.without([], options);
  // The nearest point of all is still the nearest where it survives.
  const isIdle = (column: number): boolean => whole.fluxes?.hi[column] === 0 && !isForced(program, column);
  const solved = new Map([["", outcomeOf(whole)]]);
  for (const task of tasks) {
    const ids = deletionAt(plan, task);
    const closed = lostColumns(plan, ids);
    const key = closed.every(isIdle) ? "" : closed.join();
    const outcome = solved.get(key) ?? outcomeOf(solver.without(closed, options));
    solved.set(key, outcome);
    yield { task, row: { ids, ...outcome } };
  }
}

export default tableAnalysis(definition, { name: "nearest-knockout", plan, job, solve });
