/**
 * Ctrl-C before a run has lasted long enough to be worth a thread that watches for it. A signal handler would
 * wait for the event loop, which does not turn during an LP, but the watchdog of Node's REPL can be asked at
 * any time. It is no public API, so in a Node that lacks it the thread starts with every run.
 */
interface Watchdog {
  startSigintWatchdog(): boolean;
  watchdogHasPendingSigint(): boolean;
  stopSigintWatchdog(): boolean;
}

let watchdog: Watchdog | undefined;
let wasInterrupted = false;
let isMissing = false;

/** Under `--pending-deprecation` the look-up warns, of something that no user can change. */
function findWatchdog(): Watchdog {
  const node = process as unknown as { noDeprecation?: boolean; binding(name: string): Watchdog };
  if (node.noDeprecation) return node.binding("contextify");
  node.noDeprecation = true;
  try {
    return node.binding("contextify");
  } finally {
    node.noDeprecation = false;
  }
}

export function holdInterrupts(): void {
  try {
    const found = findWatchdog();
    if (found.watchdogHasPendingSigint() === false && found.startSigintWatchdog()) watchdog = found;
  } catch {
    // `Stop` makes up for it.
  }
  isMissing = watchdog === undefined;
}

export function cannotHoldInterrupts(): boolean {
  return isMissing;
}

export function wasInterruptedEarly(): boolean {
  wasInterrupted ||= watchdog?.watchdogHasPendingSigint() === true;
  return wasInterrupted;
}

export function releaseInterrupts(): void {
  if (watchdog?.stopSigintWatchdog()) wasInterrupted = true;
  watchdog = undefined;
}
