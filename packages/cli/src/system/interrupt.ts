/** Ctrl-C, as a flag that can be read at any time. */
import { Worker } from "node:worker_threads";

const INTERRUPTED = 0;
const WATCHING = 1;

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
  let end;
  const raiseFlagAndHoldEchoes = () => {
    Atomics.store(flag, ${INTERRUPTED}, 1);
    end ??= Date.now() + ${ECHO_MILLISECONDS};
    while (Date.now() < end) untilInterrupted(() => Atomics.wait(flag, ${WATCHING}, 1, end - Date.now()));
  };
  untilInterrupted(() => {
    untilInterrupted(() => {
      Atomics.store(flag, ${WATCHING}, 1);
      Atomics.notify(flag, ${WATCHING});
      Atomics.wait(flag, ${WATCHING}, 1);
    });
    raiseFlagAndHoldEchoes();
  });
  // An echo that comes very soon ends the outer guard too.
  raiseFlagAndHoldEchoes();
`;

const flag = new Int32Array(new SharedArrayBuffer(8));

export function startWatcher(): void {
  const watcher = new Worker(WATCHER, {
    eval: true,
    workerData: flag,
    execArgv: [],
    resourceLimits: { codeRangeSizeMb: WATCHER_CODE_MEGABYTES },
  });
  // Where no thread can start, Ctrl-C ends the process as it does any other.
  watcher.on("error", () => {}).unref();
}

/** From its return, Ctrl-C raises the flag and no longer ends the process. */
export function waitForWatcher(): void {
  Atomics.wait(flag, WATCHING, 0, WATCHER_START_MILLISECONDS);
}

export function wasInterrupted(): boolean {
  return Atomics.load(flag, INTERRUPTED) !== 0;
}
