/** A job, as a worker sees it. */
import { Claims } from "./claims.js";
import { ACCEPTED, type Assignment, BATCH_MILLISECONDS, OFFERED, type Report, revive } from "./messages.js";
import type { WorkLoader } from "./work.js";

type Send = (report: Report) => void;

/** Returns the worker's listener, which takes assignments one after another. */
export function serve(load: WorkLoader, send: Send): (assignment: Assignment) => void {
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

async function carryOut(assignment: Assignment, load: WorkLoader, send: Send): Promise<void> {
  const { file, name, setup, once, claimFlags, stopFlag, state } = assignment;
  const work = (await load(file)).works[name];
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
  if (once && !claims.take(0)) return;
  const output = work.run(revive(setup) as never, { claims, limits: () => ({ signal }), describe() {} });
  for await (const item of once ? [output] : (output as AsyncIterable<unknown>)) {
    items.push(item);
    if (signal.aborted) break;
  }
  send({ items });
}
