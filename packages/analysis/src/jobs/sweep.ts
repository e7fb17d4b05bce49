/** A sweep as a job. The edit runs on the calling thread, so it can be any function; the workers get its changes. */
import { Quad, type QuadLike } from "@me/lp";
import type { Model } from "@me/model";
import { Sweeper, type SweeperOptions, type SweepOptions, type SweepRow } from "../conditions/sweep.js";
import { type ModelPatch, patched, patchOf } from "../running/model-patch.js";
import { type Analysis, type AsyncOptions, type JobOptions, type Run, startRun } from "../running/run.js";
import type { Threads } from "../running/threads.js";
import { defineWorks } from "../running/work.js";

interface EditedPoint {
  readonly task: number;
  readonly patch: ModelPatch;
  readonly mu?: QuadLike;
}

interface Setup {
  readonly model: Model;
  readonly round: readonly EditedPoint[];
  readonly options: JobOptions<SweeperOptions>;
}

/** The points are edited in rounds, which bound the wait for the next row and the memory for the changes. */
const ROUND = { milliseconds: 250, entries: 100_000, leastPointsPerThread: 8 };

export const works = defineWorks("sweep", {
  *points({ model, round, options }: Setup, { claims, limits }) {
    const sweeper = new Sweeper({ ...options, ...limits() });
    for (const place of claims.walk()) {
      const { task, patch, mu } = round[place];
      const outcome = sweeper.solve(patched(model, patch), mu);
      yield { task, outcome, warmStart: place === round.length - 1 ? sweeper.warmStart : undefined };
    }
  },
});

/** `sweep` on worker threads. The result is the list of all rows, in the order of the points. */
export function sweepAsync<Point>(
  model: Model,
  points: Iterable<Point>,
  edit: (model: Model, point: Point) => Model,
  options: AsyncOptions<SweepOptions<Point>> = {},
): Run<SweepRow<Point>, SweepRow<Point>[]> {
  return startRun(options, async (own, threads) => sweepJob(model, [...points], edit, own, threads));
}

export function sweepJob<Point>(
  model: Model,
  points: readonly Point[],
  edit: (model: Model, point: Point) => Model,
  { mu, ...options }: JobOptions<SweepOptions<Point>>,
  threads: Threads,
): Analysis<SweepRow<Point>, SweepRow<Point>[]> {
  // Bad options are refused now, and not when the first row is due.
  new Sweeper(options);
  const rateAt = (task: number): QuadLike | undefined => (typeof mu === "function" ? mu(points[task]) : mu);

  function roundFrom(tasks: readonly number[], first: number): EditedPoint[] {
    const round: EditedPoint[] = [];
    const end = performance.now() + ROUND.milliseconds;
    for (let place = first, entries = 0; place < tasks.length; place++) {
      const task = tasks[place];
      const patch = patchOf(model, edit(model, points[task]));
      round.push({ task, patch, mu: rateAt(task) });
      entries += patch.size;
      const isFull = entries > ROUND.entries || performance.now() > end;
      // The first point is the only cold one: every thread starts from its answer.
      if (first === 0 || (isFull && round.length >= ROUND.leastPointsPerThread * threads.count)) break;
    }
    return round;
  }

  return {
    count: points.length,
    unit: "points",
    pending(task) {
      const rate = model.growthSymbol === undefined ? undefined : rateAt(task);
      const fixed = rate === undefined ? undefined : Quad.from(rate);
      return { point: points[task], status: "limit", objective: null, mu: fixed, fluxes: new Map() };
    },
    async *solve(tasks) {
      let start: Sweeper["warmStart"] = {};
      for (let next = 0; next < tasks.length && !threads.aborted; ) {
        const round = roundFrom(tasks, next);
        next += round.length;
        const setup = { model, round, options: { ...options, ...start } };
        for await (const { task, outcome, warmStart } of threads.share(works.points, setup, round.length)) {
          start = warmStart ?? start;
          yield { task, row: { point: points[task], ...outcome } };
        }
      }
    },
    result: (rows) => [...rows],
  };
}
