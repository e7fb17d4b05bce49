/** A job as the library's asynchronous functions offer it. */
import { InputError, type Limits } from "@me/lp";
import { withDeadline } from "../solving/outcomes.js";
import { type Job, type JobProgress, runJob, type Shard, tasksOfShard } from "./job.js";
import type { WorkerPort } from "./messages.js";
import { platform } from "./platform.js";
import { Threads } from "./threads.js";

export interface RunOptions extends Pick<Limits, "signal" | "timeLimit"> {
  /** The most worker threads to use; by default one per core. */
  readonly threads?: number;
  /** Called as each row is finished. */
  readonly onProgress?: (progress: JobProgress) => void;
  /** Solves only this block of the rows. */
  readonly shard?: Shard;
  /** Starts a worker on the script `me-toolbox/worker`, where the library cannot find that by itself. */
  readonly startWorker?: () => WorkerPort;
  /** By default `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

/** An analysis's own options, which go to other threads and so can hold no callback. */
export type JobOptions<Options> = Omit<Options, keyof RunOptions | "onBracket">;

export type AsyncOptions<Options> = JobOptions<Options> & RunOptions;

/** Await it for the whole result, or loop over it for the rows as they finish. Leaving the loop stops it. */
export type Run<Row, Result> = Promise<Result> & AsyncIterable<Row>;

/** A job that knows what its rows add up to. */
export interface Analysis<Row, Result> extends Job<Row> {
  result(rows: readonly Row[]): Result;
}

export function startRun<Options extends RunOptions, Row, Result>(
  options: Options,
  prepare: (options: JobOptions<Options>, threads: Threads) => Promise<Analysis<Row, Result>>,
): Run<Row, Result> {
  const feed = new Feed<Row>();
  const result = execute(options, prepare, feed).finally(() => feed.close());
  return Object.assign(result, {
    async *[Symbol.asyncIterator](): AsyncGenerator<Row> {
      // A failure is thrown below, after the rows that came before it.
      result.catch(() => {});
      try {
        yield* feed.rows();
      } finally {
        feed.isAbandoned = true;
        await result;
      }
    },
  });
}

async function execute<Options extends RunOptions, Row, Result>(
  options: Options,
  prepare: (options: JobOptions<Options>, threads: Threads) => Promise<Analysis<Row, Result>>,
  feed: Feed<Row>,
): Promise<Result> {
  const { threads: count = platform.cores(), startWorker = platform.startWorker, ...others } = options;
  const { signal: given, timeLimit, onProgress, shard, onWarning = console.warn, ...own } = others;
  if (!Number.isInteger(count) || count < 1) {
    throw new InputError(`The number of threads must be a whole number from 1 up, not ${count}.`);
  }
  // A bad shard is refused before anything is solved.
  tasksOfShard(0, shard);
  const { signal } = withDeadline({
    timeLimit,
    signal: {
      get aborted(): boolean {
        return feed.isAbandoned || given?.aborted === true;
      },
    },
  });
  const limits = (): Limits => ({ signal });
  const threads = new Threads({ count, startWorker, keepsCallerFree: true, limits, warn: onWarning });
  try {
    const job = await prepare(own as never, threads);
    const { rows } = await runJob(job, {
      signal,
      shard,
      onFinished({ row }, progress) {
        if (row) feed.add(row);
        onProgress?.(progress);
      },
    });
    return job.result(rows);
  } finally {
    threads.end();
  }
}

/** The rows in the order in which they finish. The work does not wait for their reader. */
class Feed<Row> {
  isAbandoned = false;
  private readonly finished: Row[] = [];
  private readonly readers: (() => void)[] = [];
  private isClosed = false;

  add(row: Row): void {
    this.finished.push(row);
    this.wake();
  }

  close(): void {
    this.isClosed = true;
    this.wake();
  }

  async *rows(): AsyncGenerator<Row> {
    for (let next = 0; next < this.finished.length || !this.isClosed; ) {
      if (next < this.finished.length) yield this.finished[next++];
      else await new Promise<void>((resolve) => this.readers.push(resolve));
    }
  }

  private wake(): void {
    while (this.readers.length > 0) this.readers.pop()?.();
  }
}
