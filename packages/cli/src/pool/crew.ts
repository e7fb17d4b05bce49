import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { InputError } from "@me/lp";
import workerpool, { type Pool } from "workerpool";
import { type Assignment, DISMISSED, revive, STARTING, WORKING } from "./messages.js";

interface Member {
  readonly state: Int32Array;
  heardFrom: boolean;
  ended: boolean;
}

/** The worker threads of one job, as the main thread sees them. */
export class Crew<Item> {
  private readonly pool: Pool;
  private readonly members: Member[] = [];
  private readonly batches: Item[][] = [];
  private failure?: Error;
  private wake = (): void => {};

  constructor(
    mostWorkers: number,
    private readonly job: Omit<Assignment, "state">,
    private readonly warn: (message: string) => void,
  ) {
    const script = fileURLToPath(new URL("./worker.js", import.meta.url));
    this.pool = workerpool.pool(script, { maxWorkers: mostWorkers, workerType: "thread" });
  }

  get size(): number {
    return this.members.length;
  }

  growTo(size: number): void {
    while (this.size < size) this.members.push(this.hire());
  }

  /** A worker is handed its job by the event loop, which a long LP on the main thread would hold up. */
  async started(): Promise<void> {
    while (this.members.some(({ heardFrom, ended }) => !heardFrom && !ended)) await this.news();
  }

  /** Lets the event loop turn, and gives the items that have arrived since the last call. */
  async collect(): Promise<Item[]> {
    await setImmediate();
    if (this.failure) throw this.failure;
    return revive(this.batches.splice(0).flat() as Item[]);
  }

  /** Dismisses the workers that are still starting, and hears the others out. */
  async *remaining(): AsyncGenerator<Item> {
    const working = this.members.filter(
      ({ state }) => Atomics.compareExchange(state, 0, STARTING, DISMISSED) === WORKING,
    );
    while (this.failure || this.batches.length > 0 || working.some(({ ended }) => !ended)) {
      if (!this.failure && this.batches.length === 0) await this.news();
      yield* await this.collect();
    }
  }

  async end(): Promise<void> {
    for (const { state } of this.members) Atomics.store(state, 0, DISMISSED);
    await this.pool.terminate(true);
  }

  private hire(): Member {
    const member = { state: new Int32Array(new SharedArrayBuffer(4)), heardFrom: false, ended: false };
    const on = (batch: Item[]): void => {
      member.heardFrom = true;
      this.batches.push(batch);
      this.wake();
    };
    const onEnd = (): void => {
      member.ended = true;
      this.wake();
    };
    this.pool.exec("join", [{ ...this.job, state: member.state }], { on }).then(onEnd, (error: Error) => {
      this.noteFailure(member, error);
      onEnd();
    });
    return member;
  }

  /** A worker that never began has taken no task, so the others can do without it. */
  private noteFailure({ state }: Member, error: Error): void {
    const phase = Atomics.load(state, 0);
    if (phase === STARTING) this.warn(`a worker thread could not start: ${error.message.split("\n")[0]}`);
    if (phase === WORKING)
      this.failure ??= error.name === "InputError" ? new InputError(error.message) : error;
  }

  private news(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }
}
