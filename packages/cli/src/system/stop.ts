/** What ends a run early: Ctrl-C and the time limit. */
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { cannotHoldInterrupts, releaseInterrupts, wasInterruptedEarly } from "./early-interrupt.js";

const INTERRUPTED = 0;
const WATCHING = 1;

/** A run that ends sooner has little to lose, and is spared the start of a thread. */
const WATCH_AFTER_MILLISECONDS = 800;
const WATCHER_START_MILLISECONDS = 10_000;
/** The default reserves hundreds, which count against a limit on virtual memory. */
const WATCHER_CODE_MEGABYTES = 8;
/** npm and shells pass on a Ctrl-C that the terminal has delivered already. */
const ECHO_MILLISECONDS = 1000;

/**
 * A signal handler runs only when the event loop turns, which it does not during an LP. But
 * `breakOnSigint` wakes a script on any thread, so a thread waits in one and raises a shared flag. The
 * outer guard keeps the signal caught between inner ones. Once it is left, Ctrl-C ends the process.
 */
const WATCHER = `
  const { workerData: flag } = require("node:worker_threads");
  const { runInNewContext } = require("node:vm");
  const untilInterrupted = (run) => {
    try { runInNewContext("run()", { run }, { breakOnSigint: true }); } catch {}
  };
  untilInterrupted(() => {
    untilInterrupted(() => {
      Atomics.store(flag, ${WATCHING}, 1);
      Atomics.notify(flag, ${WATCHING});
      Atomics.wait(flag, ${WATCHING}, 1);
    });
    Atomics.store(flag, ${INTERRUPTED}, 1);
    const end = Date.now() + ${ECHO_MILLISECONDS};
    while (Date.now() < end) untilInterrupted(() => Atomics.wait(flag, ${WATCHING}, 1, end - Date.now()));
  });
  // An echo that comes very soon ends the outer guard before the flag is raised.
  Atomics.store(flag, ${INTERRUPTED}, 1);
`;

/** The solver then reserves nearly all that is left, and Node aborts if a later thread finds no room. */
function isVirtualMemoryLimited(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync("/proc/self/limits", "latin1"));
  } catch {
    // Only Linux tells.
    return false;
  }
}

export class Stop {
  private readonly flag: Int32Array = new Int32Array(new SharedArrayBuffer(8));
  /** On the clock of `Date.now()`. */
  readonly deadline: number;
  private readonly start = Date.now();
  private watcher?: Worker;
  /** When an early Ctrl-C was first seen. */
  private earlyTime?: number;

  constructor(timeLimit = Infinity) {
    this.deadline = Date.now() + 1000 * timeLimit;
    if (cannotHoldInterrupts() || isVirtualMemoryLimited()) this.catchInterrupt();
  }

  get interrupted(): boolean {
    if (!wasInterruptedEarly()) return Atomics.load(this.flag, INTERRUPTED) !== 0;
    this.earlyTime ??= Date.now();
    if (Date.now() - this.earlyTime > ECHO_MILLISECONDS) releaseInterrupts();
    return true;
  }

  get aborted(): boolean {
    this.catchInterruptIfLong();
    return this.interrupted || Date.now() >= this.deadline;
  }

  /** Why a solve ended with the status `limit`. */
  get reason(): string {
    if (this.interrupted) return "interrupted";
    return Date.now() >= this.deadline ? "the time limit was reached" : "the solver reached a limit";
  }

  catchInterruptIfLong(): void {
    if (Date.now() - this.start > WATCH_AFTER_MILLISECONDS) this.catchInterrupt();
  }

  /** From its return, Ctrl-C raises the flag and no longer ends the process. */
  catchInterrupt(): void {
    if (this.watcher || this.interrupted) return;
    this.watcher = new Worker(WATCHER, {
      eval: true,
      workerData: this.flag,
      execArgv: [],
      resourceLimits: { codeRangeSizeMb: WATCHER_CODE_MEGABYTES },
    });
    // Where no thread can start, Ctrl-C ends the process as it does any other.
    this.watcher.on("error", () => {}).unref();
    Atomics.wait(this.flag, WATCHING, 0, WATCHER_START_MILLISECONDS);
    releaseInterrupts();
  }
}
