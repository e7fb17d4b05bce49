import type { Limits } from "@me/lp";
import { Claims } from "./claims.js";
import { Crew } from "./crew.js";
import { BATCH_MILLISECONDS, HAS_SHARED_MEMORY, newFlags, type WorkerPort } from "./messages.js";
import { Pace } from "./pace.js";
import { Shift } from "./shift.js";
import type { SharedWork, Work, WorkContext } from "./work.js";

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
  readonly count: number;
  readonly warn: (message: string) => void;
  private readonly crew: Crew;
  private readonly signal: Limits["signal"];
  private readonly stopFlag = newFlags(1);

  constructor(private readonly options: ThreadOptions) {
    this.count = options.count;
    this.warn = options.warn;
    this.crew = new Crew(options.startWorker, options.warn);
    this.signal = options.limits().signal;
  }

  get aborted(): boolean {
    if (!this.signal?.aborted) return false;
    Atomics.store(this.stopFlag, 0, 1);
    if (!HAS_SHARED_MEMORY) this.crew.end();
    return true;
  }

  /** Runs a work once, on one thread. After a stop it still runs, and its LPs end with the status `limit`. */
  async call<Setup, Output>(work: Work<Setup, Output>, setup: Setup): Promise<Output> {
    if (this.options.keepsCallerFree) {
      const outputs: Output[] = [];
      for await (const output of this.oversee(this.shiftOf<Output>(work, setup, 1, true), () => 1)) {
        outputs.push(output);
      }
      if (outputs.length > 0) return outputs[0];
    }
    return work.run(setup, this.contextOf(Claims.of(1), this.signal));
  }

  /**
   * Runs a work over `count` tasks, and yields its items in no fixed order. After a stop, only what is finished
   * still comes. `expectedSeconds` for them all, if known, brings the other threads in at once.
   */
  async *share<Setup, Item>(
    work: SharedWork<Setup, Item>,
    setup: Setup,
    count: number,
    expectedSeconds = 0,
  ): AsyncGenerator<Item> {
    const shift = this.shiftOf<Item>(work, setup, count, false);
    const pace = new Pace(shift.claims);
    const helpers = (): number => {
      const repaid = Math.floor(Math.max(expectedSeconds, pace.secondsLeft()) / SECONDS_PER_WORKER);
      return Math.min(this.count - 1, count - 1, shift.freeTasks, repaid);
    };
    if (this.options.keepsCallerFree) yield* this.oversee(shift, () => 1 + helpers());
    // The caller also takes over if no worker could start.
    if (shift.freeTasks > 0 && !this.aborted) yield* this.join(work, setup, shift, helpers);
    yield* this.oversee(shift, () => 0);
  }

  end(): void {
    this.crew.end();
  }

  private shiftOf<Item>(
    work: Work<never, unknown>,
    setup: unknown,
    count: number,
    once: boolean,
  ): Shift<Item> {
    const { file, name } = work;
    return new Shift(this.crew, { file, name, setup, once, stopFlag: this.stopFlag }, count, this.count);
  }

  private contextOf(claims: Claims, signal: Limits["signal"]): WorkContext {
    const { limits, describe = () => {} } = this.options;
    return { claims, limits: () => ({ ...limits(), signal }), describe };
  }

  /** Keeps this many workers at work, and hears them out. */
  private async *oversee<Item>(shift: Shift<Item>, workers: () => number): AsyncGenerator<Item> {
    for (;;) {
      const size = this.aborted ? 0 : workers();
      if (size > 0) shift.staff(size);
      if (size === 0 || shift.freeTasks === 0) shift.withdrawOffers();
      const isUnderWay = shift.isUnderWay || (size > 0 && shift.awaitsStart);
      const items = shift.collect();
      if (items.length > 0) yield* items;
      else if (isUnderWay) await this.crew.news(BATCH_MILLISECONDS);
      else return;
    }
  }

  /** Works on the calling thread, beside the helpers that it calls in. */
  private async *join<Setup, Item>(
    work: SharedWork<Setup, Item>,
    setup: Setup,
    shift: Shift<Item>,
    helpers: () => number,
  ): AsyncGenerator<Item> {
    let staffed = -Infinity;
    const poll = (): boolean => {
      if (this.aborted) return true;
      if (HAS_SHARED_MEMORY && performance.now() - staffed > BATCH_MILLISECONDS) {
        shift.staff(helpers());
        staffed = performance.now();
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
    for await (const item of work.run(setup, this.contextOf(shift.claims, signal))) {
      yield item;
      if (poll()) break;
      if (performance.now() - collected < BATCH_MILLISECONDS) continue;
      await turnOfEventLoop();
      yield* shift.collect();
      collected = performance.now();
    }
  }
}

/** A timer would idle for a millisecond or more. */
function turnOfEventLoop(): Promise<void> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(() => resolve()));
}
