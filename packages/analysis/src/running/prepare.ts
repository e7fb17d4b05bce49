/** From an analysis to a job that runs on threads, for the command, the server and the library's asynchronous functions. */
import type { Labels } from "./define.js";
import type { Job, Runnable } from "./job.js";
import { type AnyAnalysis, batchesOf, type Loader, resultOf, rowCount, rowsFrom } from "./steps.js";
import type { Threads } from "./threads.js";

export type Prepared<Row = unknown> = Omit<Job<Row, unknown>, "result"> &
  Runnable<Row> & { result(rows: readonly Row[]): Labels };

export async function prepare(
  analysis: AnyAnalysis,
  subject: unknown,
  options: object,
  threads: Threads,
  load: Loader,
): Promise<Prepared> {
  const { name } = analysis;
  const plan = await threads.plan(analysis, { analysis: name, setup: subject, options });
  const job = analysis.job(plan, options as never);
  // Only a plan needs these, and they are dear to send.
  const light = { ...options, original: undefined, wildType: undefined, points: undefined };
  return {
    ...job,
    count: rowCount(job),
    result: (rows) => resultOf(name, job, rows, options),
    async *solve(tasks) {
      const seconds = ((job.expectedSeconds ?? 0) * tasks.length) / job.count;
      for (const batch of batchesOf(name, plan, job, tasks, threads.signal)) {
        if ("row" in batch) {
          yield batch;
          continue;
        }
        const step = { analysis: batch.analysis, setup: batch.setup, tasks: batch.tasks, options: light };
        const owner = batch.analysis === name ? analysis : await load(batch.analysis);
        for await (const item of threads.share(owner, step, seconds)) yield* rowsFrom(batch, item);
      }
    },
  };
}
