import { InputError } from "@me/lp";
import { ACCEPTED, type Assignment, OFFERED, type Report, WITHDRAWN, type WorkerPort } from "./messages.js";

/** An assignment that a worker has been sent, and what has come of it. */
export class SentAssignment {
  /** Those not yet collected. */
  readonly items: unknown[][] = [];
  ended = false;
  failure?: Error;

  constructor(readonly assignment: Assignment) {}

  /** Calls it off, unless the worker has begun. */
  withdraw(): void {
    if (Atomics.compareExchange(this.assignment.state, 0, OFFERED, WITHDRAWN) === OFFERED) this.ended = true;
  }
}

export interface PoolWorker {
  readonly port: WorkerPort;
  /** The oldest first. */
  readonly assignments: SentAssignment[];
  isReady: boolean;
}

/** The workers of one job, as the calling thread sees them. */
export class WorkerPool {
  workers: PoolWorker[] = [];
  private wake = (): void => {};

  constructor(
    private start: (() => WorkerPort) | undefined,
    private readonly warn: (message: string) => void,
  ) {}

  /** It stays smaller if a worker cannot start. */
  growTo(size: number): void {
    try {
      while (this.start && this.workers.length < size) this.add(this.start());
    } catch (error) {
      this.stopGrowing((error as Error).message);
    }
  }

  assign({ port, assignments }: PoolWorker, assignment: Assignment): SentAssignment {
    const sent = new SentAssignment(assignment);
    port.postMessage(assignment);
    assignments.push(sent);
    return sent;
  }

  /** Waits for a report, or for this long. */
  nextReport(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  end(): void {
    this.start = undefined;
    for (const worker of this.workers) this.remove(worker);
  }

  private add(port: WorkerPort): void {
    const worker: PoolWorker = { port, assignments: [], isReady: false };
    this.workers.push(worker);
    port.onmessage = ({ data }: MessageEvent) => this.hear(worker, data);
    port.onerror = (event: ErrorEvent) => {
      event.preventDefault?.();
      this.lose(worker, event.message ?? "its script did not load");
    };
  }

  private hear(worker: PoolWorker, { items, warning, ended, error }: Report): void {
    const [sent] = worker.assignments;
    worker.isReady = true;
    if (warning) this.warn(warning);
    if (items) sent.items.push(items);
    if (error) {
      sent.failure =
        error.name === "InputError" ? new InputError(error.message) : Object.assign(new Error(), error);
    }
    if (ended) {
      sent.ended = true;
      worker.assignments.shift();
    }
    this.wake();
  }

  /** A worker that never began has taken no task, so the others can do without it. */
  private lose(worker: PoolWorker, reason: string): void {
    const [sent] = worker.assignments;
    if (sent && (worker.isReady || Atomics.load(sent.assignment.state, 0) === ACCEPTED)) {
      sent.failure = new Error(`A worker thread failed: ${reason}`);
    } else this.stopGrowing(reason);
    this.remove(worker);
    this.wake();
  }

  private stopGrowing(reason: string): void {
    if (this.start) this.warn(`a worker thread could not start: ${reason.split("\n")[0]}`);
    this.start = undefined;
  }

  private remove(worker: PoolWorker): void {
    const { port, assignments } = worker;
    port.onmessage = port.onerror = null;
    port.terminate();
    for (const sent of assignments) sent.ended = true;
    this.workers = this.workers.filter((other) => other !== worker);
  }
}
