/** A job, as a worker sees it. */
import { Claims } from "./claims.js";
import { ACCEPTED, type Assignment, BATCH_MILLISECONDS, OFFERED, type Report, revive } from "./messages.js";
import { type Loader, runStep } from "./steps.js";

type Send = (report: Report) => void;

/** Returns the worker's listener, which takes assignments one after another. */
export function serve(load: Loader, send: Send): (assignment: Assignment) => void {
  let queue = Promise.resolve();
  send({});
  return (assignment) => {
    queue = queue
      .then(() => carryOut(assignment, load, send))
      .then(
        () => send({ ended: true }),
        ({ name, message, stack }: Error) => send({ ended: true, error: { name, message, stack } }),
      );
  };
}

async function carryOut(assignment: Assignment, load: Loader, send: Send): Promise<void> {
  const { step, claimFlags, stopFlag, state } = assignment;
  const analysis = await load(step.analysis);
  if (Atomics.compareExchange(state, 0, OFFERED, ACCEPTED) !== OFFERED) return;
  const items: unknown[] = [];
  let sent = -Infinity;
  // The solver reads the signal every few iterations, so no finished item waits for a long LP.
  const signal = {
    get aborted(): boolean {
      if (items.length > 0 && performance.now() - sent > BATCH_MILLISECONDS) {
        send({ items: items.splice(0) });
        sent = performance.now();
      }
      return Atomics.load(stopFlag, 0) !== 0;
    },
  };
  const claims = new Claims(claimFlags);
  if (!step.tasks && !claims.take(0)) return;
  const context = { warn: (warning: string) => send({ warning }), describe() {} };
  const output = runStep(analysis, revive(step), claims, { signal }, context);
  for await (const item of step.tasks ? (output as AsyncIterable<unknown>) : [output]) {
    items.push(item);
    if (signal.aborted) break;
  }
  send({ items });
}
