import { InputError } from "@me/lp";
import { ACCEPTED, type Assignment, OFFERED, type Report, WITHDRAWN, type WorkerPort } from "./messages.js";

/** An assignment that a worker has been sent, and what has come of it. */
export class Duty {
  /** Those not yet collected. */
  readonly batches: unknown[][] = [];
  ended = false;
  failure?: Error;

  constructor(readonly assignment: Assignment) {}

  /** Calls it off, unless the worker has begun. */
  withdraw(): void {
    if (Atomics.compareExchange(this.assignment.state, 0, OFFERED, WITHDRAWN) === OFFERED) this.ended = true;
  }
}

export interface Member {
  readonly port: WorkerPort;
  /** The oldest first. */
  readonly duties: Duty[];
  isReady: boolean;
}

/** The workers of one job, as the calling thread sees them. */
export class Crew {
  members: Member[] = [];
  private wake = (): void => {};

  constructor(
    private start: (() => WorkerPort) | undefined,
    private readonly warn: (message: string) => void,
  ) {}

  /** It stays smaller if a worker cannot start. */
  growTo(size: number): void {
    try {
      while (this.start && this.members.length < size) this.hire(this.start());
    } catch (error) {
      this.stopHiring((error as Error).message);
    }
  }

  assign({ port, duties }: Member, assignment: Assignment): Duty {
    const duty = new Duty(assignment);
    port.postMessage(assignment);
    duties.push(duty);
    return duty;
  }

  /** Waits for a report, or for this long. */
  news(milliseconds: number): Promise<void> {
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
    for (const member of this.members) this.dismiss(member);
  }

  private hire(port: WorkerPort): void {
    const member: Member = { port, duties: [], isReady: false };
    this.members.push(member);
    port.onmessage = ({ data }: MessageEvent) => this.hear(member, data);
    port.onerror = (event: ErrorEvent) => {
      event.preventDefault?.();
      this.lose(member, event.message ?? "its script did not load");
    };
  }

  private hear(member: Member, { items, ended, error }: Report): void {
    const [duty] = member.duties;
    member.isReady = true;
    if (items) duty.batches.push(items);
    if (error) {
      duty.failure =
        error.name === "InputError" ? new InputError(error.message) : Object.assign(new Error(), error);
    }
    if (ended) {
      duty.ended = true;
      member.duties.shift();
    }
    this.wake();
  }

  /** A worker that never began has taken no task, so the others can do without it. */
  private lose(member: Member, reason: string): void {
    const [duty] = member.duties;
    if (duty && (member.isReady || Atomics.load(duty.assignment.state, 0) === ACCEPTED)) {
      duty.failure = new Error(`A worker thread failed: ${reason}`);
    } else this.stopHiring(reason);
    this.dismiss(member);
    this.wake();
  }

  private stopHiring(reason: string): void {
    if (this.start) this.warn(`a worker thread could not start: ${reason.split("\n")[0]}`);
    this.start = undefined;
  }

  private dismiss(member: Member): void {
    const { port, duties } = member;
    port.onmessage = port.onerror = null;
    port.terminate();
    for (const duty of duties) duty.ended = true;
    this.members = this.members.filter((other) => other !== member);
  }
}
