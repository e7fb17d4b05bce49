/** The steps of an analysis, which are the same on any thread and with or without workers. */
import type { Limits, SolverOptions, Status } from "@me/lp";
import { worstStatus } from "../solving/outcomes.js";
import type { Claims } from "./claims.js";
import type { Analysis, Context, Labels } from "./define.js";
import type { Batch, Finished, Job } from "./job.js";

export type AnyAnalysis = Analysis<never, unknown, unknown, unknown, never>;
/** A function cannot be sent to a worker, so the worker loads an analysis again by its name. */
export type Loader = (name: string) => Promise<AnyAnalysis>;

/** One call of an analysis's `plan`, or of its `solve` if there are tasks. */
export interface Step {
  readonly analysis: string;
  readonly setup: unknown;
  readonly tasks?: readonly number[];
  readonly options: object;
}

export function runStep(
  analysis: AnyAnalysis,
  { setup, tasks, options }: Step,
  claims: Claims,
  limits: Limits,
  context: Context,
): unknown {
  const limited = { ...options, ...limits } as never;
  if (!tasks) return analysis.plan(setup as never, limited, context);
  function* claimed(): Generator<number> {
    for (const place of claims.walk()) yield tasks?.[place] ?? place;
  }
  return analysis.solve?.(setup as never, claimed(), limited, { ...context, claims });
}

export function rowCount({ status, count }: Job<unknown, unknown>): number {
  return status === "optimal" || status === "limit" ? count : 0;
}

export function* batchesOf<Row>(
  analysis: string,
  plan: unknown,
  job: Job<Row, unknown>,
  tasks: readonly number[],
  signal: Limits["signal"],
): Iterable<Batch<Row> | Finished<Row>> {
  if (job.status !== "optimal") return;
  for (const batch of job.batches?.(tasks, signal) ?? [{ analysis, setup: plan, tasks }]) {
    if ("row" in batch || batch.tasks.length > 0) yield batch;
  }
}

export function rowsFrom<Row>({ accept }: Batch<Row>, item: unknown): Iterable<Finished<Row>> {
  return accept ? accept(item as never) : [item as Finished<Row>];
}

export function resultOf<Row, Result>(
  analysis: string,
  job: Job<Row, Result>,
  rows: readonly Row[],
  { precision = "quad" }: SolverOptions,
): Result & Labels {
  const status = job.status === "optimal" ? worstStatus(rows as readonly { status: Status }[]) : job.status;
  return { analysis, precision, ...job.result(rows, status) };
}
