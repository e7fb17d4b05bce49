/** The two functions of the library that follow from each analysis. */
import type { Limits } from "@me/lp";
import { withDeadline } from "../solving/outcomes.js";
import { Claims } from "./claims.js";
import type { Analysis, Labels } from "./define.js";
import type { Finished } from "./job.js";
import { checked } from "./options.js";
import { prepare } from "./prepare.js";
import { type AsyncOptions, type Run, type RunOptions, startRun } from "./run.js";
import { type AnyAnalysis, batchesOf, resultOf, rowCount, rowsFrom, runStep } from "./steps.js";

type Warned = Pick<RunOptions, "onWarning">;

/** It gives a promise only where the analysis must load more code. */
export type OnThisThread<Of> =
  Of extends Analysis<infer Given, infer Planned, infer _, infer Result, infer Subject>
    ? (
        subject: Subject,
        options?: Partial<Given> & Warned,
      ) => Planned extends Promise<unknown> ? Promise<Result & Labels> : Result & Labels
    : never;

export type OnWorkers<Of> =
  Of extends Analysis<infer Given, infer _, infer Row, infer Result, infer Subject>
    ? (subject: Subject, options?: AsyncOptions<Partial<Given>>) => Run<Row, Result & Labels>
    : never;

export class Library {
  constructor(private readonly analyses: readonly AnyAnalysis[]) {}

  onThisThread<Of extends AnyAnalysis>(named: Of): OnThisThread<Of> {
    const run = (subject: unknown, given: Limits & Warned = {}): unknown => {
      const analysis = this.chosen(named, given);
      const options = withDeadline(checked(analysis.definition.options, given));
      const plan = analysis.plan(subject as never, options as never, contextOf(options));
      if (plan instanceof Promise) return plan.then((made) => this.finishLater(analysis, made, options));
      const rows = new Map<number, unknown>();
      const job = analysis.job(plan, options as never);
      for (const [items, take] of this.batches(analysis, plan, job, options, rows)) {
        for (const item of items as Iterable<unknown>) if (!take(item)) break;
      }
      return resultFrom(analysis, job, rows, options);
    };
    return run as OnThisThread<Of>;
  }

  onWorkers<Of extends AnyAnalysis>(named: Of): OnWorkers<Of> {
    const run = (subject: unknown, given: RunOptions = {}): Run<unknown, unknown> =>
      startRun(given, (own, threads) => {
        const analysis = this.chosen(named, own);
        return prepare(analysis, subject, checked(analysis.definition.options, own), threads, async (name) =>
          this.find(name),
        );
      });
    return run as OnWorkers<Of>;
  }

  private async finishLater(
    analysis: AnyAnalysis,
    plan: unknown,
    options: Limits & Warned,
  ): Promise<unknown> {
    const rows = new Map<number, unknown>();
    const job = analysis.job(plan, options as never);
    for (const [items, take] of this.batches(analysis, plan, job, options, rows)) {
      for await (const item of items as AsyncIterable<unknown>) if (!take(item)) break;
    }
    return resultFrom(analysis, job, rows, options);
  }

  /** The items of each batch, and a function that enters one in `rows` and says whether to go on. */
  private *batches(
    { name }: AnyAnalysis,
    plan: unknown,
    job: AnyJob,
    options: Limits & Warned,
    rows: Map<number, unknown>,
  ): Generator<[items: unknown, take: (item: unknown) => boolean]> {
    const enter = (finished: Iterable<Finished<unknown>>): boolean => {
      for (const { task, row } of finished) rows.set(task, row);
      return !options.signal?.aborted;
    };
    for (const batch of batchesOf(name, plan, job, [...Array(job.count).keys()], options.signal)) {
      if ("row" in batch) enter([batch]);
      else if (!options.signal?.aborted) {
        const claims = Claims.of(batch.tasks.length);
        const items = runStep(
          this.find(batch.analysis),
          { ...batch, options },
          claims,
          {},
          contextOf(options),
        );
        yield [items, (item) => enter(rowsFrom(batch, item))];
      }
    }
  }

  private chosen(named: AnyAnalysis, options: object): AnyAnalysis {
    const { definition, name } = named;
    return this.find((name === definition.name && definition.variant?.({ ...options })) || name);
  }

  private find(name: string): AnyAnalysis {
    const found = this.analyses.find((analysis) => analysis.name === name);
    if (!found) throw new Error(`There is no analysis "${name}".`);
    return found;
  }
}

type AnyJob = ReturnType<AnyAnalysis["job"]>;

/** A synchronous function prints nothing. */
function contextOf({ onWarning = () => {} }: Warned): { warn(message: string): void; describe(): void } {
  return { warn: onWarning, describe() {} };
}

function resultFrom(
  { name }: AnyAnalysis,
  job: AnyJob,
  solved: ReadonlyMap<number, unknown>,
  options: object,
): unknown {
  const rows = Array.from({ length: rowCount(job) }, (_, task) => solved.get(task) ?? job.pending(task));
  return resultOf(name, job, rows, options);
}
