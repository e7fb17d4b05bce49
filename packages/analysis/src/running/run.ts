/** An analysis as the library's asynchronous functions offer it. */
import type { Limits } from "@me/lp";
import { withDeadline } from "../solving/outcomes.js";
import { type JobProgress, runJob, type Shard, tasksOfShard } from "./job.js";
import type { WorkerPort } from "./messages.js";
import { platform } from "./platform.js";
import type { Prepared } from "./prepare.js";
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

/** An analysis's own options go to other threads, and so can hold no callback. */
export type AsyncOptions<Options> = Omit<Options, keyof RunOptions | "onBracket"> & RunOptions;

/** Await it for the whole result, or loop over it for the rows as they finish. Leaving the loop stops it. */
export type Run<Row, Result> = Promise<Result> & AsyncIterable<Row>;

type Prepare = (options: object, threads: Threads) => Promise<Prepared>;

export function startRun<Row, Result>(options: RunOptions, prepare: Prepare): Run<Row, Result> {
  const feed = new Feed<Row>();
  const result = execute<Row, Result>(options, prepare, feed).finally(() => feed.close());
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

async function execute<Row, Result>(options: RunOptions, prepare: Prepare, feed: Feed<Row>): Promise<Result> {
  const { threads: count = platform.cores(), startWorker = platform.startWorker, ...others } = options;
  const { signal: given, timeLimit, onProgress, shard, onWarning = console.warn, ...own } = others;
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
    const job = await prepare(own, threads);
    const { rows } = await runJob(job, {
      signal,
      shard,
      onFinished({ row }, progress) {
        if (row) feed.add(row as Row);
        onProgress?.(progress);
      },
    });
    return job.result(rows) as Result;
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
