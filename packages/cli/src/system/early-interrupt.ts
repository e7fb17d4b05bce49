/**
 * Ctrl-C before a run has lasted long enough to be worth a thread that watches for it. A signal handler would
 * wait for the event loop, which does not turn during an LP, but the watchdog of Node's REPL can be asked at
 * any time. It is no public API: where it is missing, an early Ctrl-C ends the process as it does any other.
 */
interface Watchdog {
  startSigintWatchdog(): boolean;
  watchdogHasPendingSigint(): boolean;
  stopSigintWatchdog(): boolean;
}

let watchdog: Watchdog | undefined;
let wasInterrupted = false;

export function holdInterrupts(): void {
  try {
    const found = (process as unknown as { binding(name: string): Watchdog }).binding("contextify");
    if (found.watchdogHasPendingSigint() === false && found.startSigintWatchdog()) watchdog = found;
  } catch {
    // The signal keeps its usual effect.
  }
}

export function wasInterruptedEarly(): boolean {
  wasInterrupted ||= watchdog?.watchdogHasPendingSigint() === true;
  return wasInterrupted;
}

export function releaseInterrupts(): void {
  if (watchdog?.stopSigintWatchdog()) wasInterrupted = true;
  watchdog = undefined;
}
