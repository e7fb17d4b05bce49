import { InputError, type Limits } from "@me/lp";
import { Claims } from "./claims.js";
import { BATCH_MILLISECONDS, HAS_SHARED_MEMORY, newFlags, type WorkerPort } from "./messages.js";
import { Pace } from "./pace.js";
import { SharedBatch } from "./shared-batch.js";
import { type AnyAnalysis, runStep, type Step } from "./steps.js";
import { WorkerPool } from "./worker-pool.js";

export interface ThreadOptions {
  /** The most threads that solve at one time. */
  readonly count: number;
  /** Without it, the calling thread does all the work. */
  readonly startWorker?: () => WorkerPort;
  /** Leaves all solving to workers, so that the caller's event loop goes on. Otherwise it is one of the threads. */
  readonly keepsCallerFree?: boolean;
  /** For an LP on the calling thread. Their signal stops the workers too. */
  limits(): Limits;
  warn(message: string): void;
  describe?(text: string): void;
}

/** A worker must load and compile the solver again, so it joins only if it has this much to do. */
const SECONDS_PER_WORKER = 1;

/** The threads of one job. One begins alone, and others join it once the time left repays them. */
export class Threads {
  private readonly pool: WorkerPool;
  readonly signal: Limits["signal"];
  private readonly stopFlag = newFlags(1);

  constructor(private readonly options: ThreadOptions) {
    if (!Number.isInteger(options.count) || options.count < 1) {
      throw new InputError(`The number of threads must be a whole number from 1 up, not ${options.count}.`);
    }
    this.pool = new WorkerPool(options.startWorker, options.warn);
    this.signal = options.limits().signal;
  }

  private get aborted(): boolean {
    if (!this.signal?.aborted) return false;
    Atomics.store(this.stopFlag, 0, 1);
    if (!HAS_SHARED_MEMORY) this.pool.end();
    return true;
  }

  /** Makes a plan, on one thread. After a stop it still does, and its LPs end with the status `limit`. */
  async plan(analysis: AnyAnalysis, step: Step): Promise<unknown> {
    if (this.options.keepsCallerFree && !analysis.plansInPlace) {
      const plans: unknown[] = [];
      for await (const plan of this.oversee(this.batchOf(step), () => 1)) plans.push(plan);
      if (plans.length > 0) return plans[0];
    }
    return this.runHere(analysis, step, Claims.of(1), this.signal);
  }

  /**
   * Solves a step's tasks, and yields its items in no fixed order. After a stop, only what is finished still comes.
   * `expectedSeconds` for them all, if known, brings the other threads in at once.
   */
  async *share(analysis: AnyAnalysis, step: Step, expectedSeconds = 0): AsyncGenerator<unknown> {
    const batch = this.batchOf(step);
    const pace = new Pace(batch.claims);
    const helpers = (): number => {
      const repaid = Math.floor(Math.max(expectedSeconds, pace.secondsLeft()) / SECONDS_PER_WORKER);
      return Math.min(this.options.count - 1, batch.claims.count - 1, batch.freeTasks, repaid);
    };
    if (this.options.keepsCallerFree) yield* this.oversee(batch, () => 1 + helpers());
    // The caller also takes over if no worker could start.
    if (batch.freeTasks > 0 && !this.aborted) yield* this.join(analysis, step, batch, helpers);
    yield* this.oversee(batch, () => 0);
  }

  end(): void {
    this.pool.end();
  }

  /** Callbacks stay on this thread. */
  private batchOf(step: Step): SharedBatch {
    const options = Object.fromEntries(
      Object.entries(step.options).filter(([, value]) => typeof value !== "function"),
    );
    const work = { step: { ...step, options }, stopFlag: this.stopFlag };
    return new SharedBatch(this.pool, work, step.tasks?.length ?? 1, this.options.count);
  }

  private runHere(analysis: AnyAnalysis, step: Step, claims: Claims, signal: Limits["signal"]): unknown {
    const { limits, warn, describe = () => {} } = this.options;
    return runStep(analysis, step, claims, { ...limits(), signal }, { warn, describe });
  }

  /** Keeps this many workers at work, and hears them out. */
  private async *oversee(batch: SharedBatch, workers: () => number): AsyncGenerator<unknown> {
    for (;;) {
      const size = this.aborted ? 0 : workers();
      if (size > 0) batch.distribute(size);
      if (size === 0 || batch.freeTasks === 0) batch.withdrawOffers();
      const isUnderWay = batch.isUnderWay || (size > 0 && batch.awaitsStart);
      const items = batch.collect();
      if (items.length > 0) yield* items;
      else if (isUnderWay) await this.pool.nextReport(BATCH_MILLISECONDS);
      else return;
    }
  }

  /** Works on the calling thread, beside the helpers that it calls in. */
  private async *join(
    analysis: AnyAnalysis,
    step: Step,
    batch: SharedBatch,
    helpers: () => number,
  ): AsyncGenerator<unknown> {
    let distributed = -Infinity;
    const poll = (): boolean => {
      if (this.aborted) return true;
      if (HAS_SHARED_MEMORY && performance.now() - distributed > BATCH_MILLISECONDS) {
        batch.distribute(helpers());
        distributed = performance.now();
      }
      return false;
    };
    // The solver reads the signal every few iterations, so helpers can join in the middle of a long task.
    const signal = {
      get aborted(): boolean {
        return poll();
      },
    };
    let collected = performance.now();
    for await (const item of this.runHere(analysis, step, batch.claims, signal) as AsyncIterable<unknown>) {
      yield item;
      if (poll()) break;
      if (performance.now() - collected < BATCH_MILLISECONDS) continue;
      await turnOfEventLoop();
      yield* batch.collect();
      collected = performance.now();
    }
  }
}

/** A timer would idle for a millisecond or more. */
function turnOfEventLoop(): Promise<void> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(() => resolve()));
}
