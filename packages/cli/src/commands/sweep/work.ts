import { Sweeper, type SweeperOptions } from "@me/analysis/screens";
import { Quad } from "@me/lp";
import type { Model } from "@me/model";
import type { Row } from "@me/report";
import type { WorkContext } from "../../pool/works.js";
import type { Finished } from "../../table/job.js";
import { type Axis, modelAt, pointAt } from "./axes.js";

export interface SweepPlan {
  readonly model: Model;
  readonly axes: readonly Axis[];
  readonly track: readonly string[];
  /** The growth rate that `--mu` fixes. */
  readonly mu?: string;
}

interface Setup {
  readonly plan: SweepPlan;
  readonly tasks: readonly number[];
  readonly options: SweeperOptions;
}

export interface SolvedPoint extends Finished {
  readonly fault?: string;
}

export function* work(
  { plan, tasks, options }: Setup,
  { claims, limits }: WorkContext,
): Generator<SolvedPoint> {
  const sweeper = new Sweeper({ ...options, ...limits() });
  for (const index of claims.walk()) yield solvePoint(plan, sweeper, tasks[index]);
}

export function solvePoint(plan: SweepPlan, sweeper: Sweeper, task: number): SolvedPoint {
  const { model, axes, track } = plan;
  const point = pointAt(axes, task);
  const outcome = sweeper.solve(modelAt(model, axes, point), rateAt(plan, task));
  const { status, objective, mu = null, fluxes, fault } = outcome;
  const row = [
    ...point.map(Quad.from),
    status,
    objective,
    ...(hasRateColumn(plan) ? [mu] : []),
    ...track.map((id) => fluxes.get(id) ?? null),
  ];
  return { task, row, fault };
}

export function rateAt({ axes, mu }: SweepPlan, task: number): string | number | undefined {
  return pointAt(axes, task)[axes.findIndex(({ name }) => name === "mu")] ?? mu;
}

export function columnsOf(plan: SweepPlan): string[] {
  const rate = hasRateColumn(plan) ? ["mu"] : [];
  return [...plan.axes.map(({ name }) => name), "status", "objective", ...rate, ...plan.track];
}

export function pendingRow(plan: SweepPlan, task: number): Row {
  const unknown = columnsOf(plan).slice(plan.axes.length + 1);
  return [...pointAt(plan.axes, task).map(Quad.from), "limit", ...unknown.map(() => null)];
}

function hasRateColumn({ model, axes }: SweepPlan): boolean {
  return model.growthSymbol !== undefined && axes.every(({ name }) => name !== "mu");
}
