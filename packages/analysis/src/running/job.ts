/** A job is a list of rows and a function that solves some of them. This file runs one, for every caller. */
import { InputError, type Limits } from "@me/lp";

/** Many problems, described but not yet solved. The tasks are numbered from 0 in the order of their rows. */
export interface Job<Row> {
  readonly count: number;
  /** What the tasks are, in the plural. */
  readonly unit: string;
  /** The row of a task that was not reached: its names, nulls, and the status `limit`. */
  pending(task: number): Row;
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
export function mapRows<From, To>(job: Job<From>, convert: (row: From) => To): Job<To> {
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
export async function runJob<Row>(job: Job<Row>, control: JobControl<Row> = {}): Promise<JobOutcome<Row>> {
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
