/** A job is a list of rows and a way to solve some of them. This file runs one, for every caller. */
import { InputError, type Limits, type Status } from "@me/lp";
import type { Model } from "@me/model";
import type { Baseline } from "../solving/baseline.js";

/** Many problems, described but not yet solved. The tasks are numbered from 0 in the order of their rows. */
export interface Tasks<Row> {
  readonly count: number;
  /** What the tasks are, in the plural. */
  readonly unit: string;
  /** The row of a task that was not reached: its names, nulls, and the status `limit`. */
  pending(task: number): Row;
}

export interface Job<Row, Result> extends Tasks<Row> {
  /** That of the plan. Unless it is `optimal` nothing is solved, and unless it is `limit` there are no rows either. */
  readonly status: Status;
  /** For all tasks. If it is long, the other threads join at once. */
  readonly expectedSeconds?: number;
  /** For tasks that are not solved one by one from the plan. It goes on when the last batch has been solved. */
  batches?(tasks: readonly number[], signal: Limits["signal"]): Iterable<Batch<Row> | Finished<Row>>;
  /** `status` is the plan's if that failed, and otherwise the worst of the rows. */
  result(rows: readonly Row[], status: Status): Result;
  /** The columns of the table that the command writes, shards and resumes. Each is a key of the rows, unless there are `cells`. */
  readonly columns?: readonly string[];
  cells?(row: Row): readonly unknown[];
  /** The keys that come before `rows` in its JSON. */
  readonly fields?: object;
  /** What the rows depend on besides the model and the options, so that stored ones are not mixed with others. */
  readonly inputs?: readonly unknown[];
  /** The model's own LP, whose basis can be saved and whose failure explained. `model` is given if it is not the caller's. */
  readonly baseline?: Baseline & { readonly model?: Model };
  /** Why the plan failed, if that LP did not. */
  readonly explanation?: readonly string[];
}

/** Tasks for the `solve` of an analysis. They need not be rows: in FVA they are the sides of lumps, and one LP settles many. */
export interface Batch<Row> {
  readonly analysis: string;
  readonly setup: unknown;
  readonly tasks: readonly number[];
  /** The rows that one of its items completes. By default the item is a finished row. */
  accept?(item: never): Iterable<Finished<Row>>;
}

/** A job with the means to solve it. */
export interface Runnable<Row> extends Tasks<Row> {
  /** Solves just these tasks, in any order. After a stop it gives what is finished, and ends. */
  solve(tasks: readonly number[]): Iterable<Finished<Row>> | AsyncIterable<Finished<Row>>;
}

export interface Finished<Row> {
  readonly task: number;
  /** Null where the task adds no row, as for a file that cannot be read. */
  readonly row: Row | null;
}

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface JobProgress {
  readonly done: number;
  readonly total: number;
  readonly unit: string;
  readonly seconds: number;
}

export interface JobControl<Row> extends Pick<Limits, "signal"> {
  readonly shard?: Shard;
  /** The rows of an earlier run, by task, which are not solved again. */
  readonly known?: ReadonlyMap<number, Row>;
  /** Hears of each row as it is solved. */
  onFinished?(finished: Finished<Row>, progress: JobProgress): void;
  /** Hears of all rows in their order, each as soon as those before it are done. */
  onOrdered?(rows: readonly Row[]): void;
}

export interface JobOutcome<Row> {
  readonly rows: readonly Row[];
  /** How many tasks were not reached. */
  readonly left: number;
  readonly seconds: number;
}

/** Neighbours share a shard, since each starts warm from the one before. */
export function tasksOfShard(total: number, { index, count }: Shard = { index: 1, count: 1 }): number[] {
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    throw new InputError(
      `A shard's index must be a whole number from 1 to its count, not ${index}/${count}.`,
    );
  }
  const first = Math.floor(((index - 1) * total) / count);
  return Array.from({ length: Math.floor((index * total) / count) - first }, (_, offset) => first + offset);
}

/** The same job, with its rows in another form. */
export function mapRows<From, To>(job: Runnable<From>, convert: (row: From) => To): Runnable<To> {
  return {
    count: job.count,
    unit: job.unit,
    pending: (task) => convert(job.pending(task)),
    async *solve(tasks) {
      for await (const { task, row } of job.solve(tasks)) yield { task, row: row && convert(row) };
    },
  };
}

/** Gives a row for every task of the shard, whether or not the run was stopped. */
export async function runJob<Row>(
  job: Runnable<Row>,
  control: JobControl<Row> = {},
): Promise<JobOutcome<Row>> {
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  const { known = new Map<number, Row>(), signal } = control;
  const tasks = tasksOfShard(job.count, control.shard);
  const missing = tasks.filter((task) => !known.has(task));
  const waiting = new Map<number, Row | null>(known);
  const rows: Row[] = [];
  let next = 0;
  const release = (): void => {
    const first = rows.length;
    for (; waiting.has(tasks[next]); next++) {
      const row = waiting.get(tasks[next]);
      waiting.delete(tasks[next]);
      if (row) rows.push(row);
    }
    if (rows.length > first) control.onOrdered?.(rows.slice(first));
  };

  release();
  let done = 0;
  for await (const finished of missing.length === 0 || signal?.aborted ? [] : job.solve(missing)) {
    done++;
    control.onFinished?.(finished, { done, total: missing.length, unit: job.unit, seconds: seconds() });
    waiting.set(finished.task, finished.row);
    release();
  }
  for (const task of tasks.slice(next)) if (!waiting.has(task)) waiting.set(task, job.pending(task));
  release();
  return { rows, left: missing.length - done, seconds: seconds() };
}
