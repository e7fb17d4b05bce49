/** The entry point of a worker thread, built as dist/worker.js. */
import { Claims } from "@me/analysis/screens";
import workerpool from "workerpool";
import { stopSignal } from "../system/stop.js";
import { type Assignment, BATCH_MILLISECONDS, revive, STARTING, WORKING } from "./messages.js";
import { loadWork, type SetupOf, type WorkName } from "./works.js";

async function join({ name, setup, claimFlags, stopFlag, deadline, state }: Assignment): Promise<void> {
  const work = await loadWork(name);
  if (Atomics.compareExchange(state, 0, STARTING, WORKING) !== STARTING) return;
  const signal = stopSignal(stopFlag, deadline);
  const context = { claims: new Claims(claimFlags), limits: () => ({ signal }) };
  const batch: unknown[] = [];
  let sent = 0;
  const send = (): void => {
    workerpool.workerEmit(batch.splice(0));
    sent = performance.now();
  };
  send();
  for await (const item of work(revive(setup) as SetupOf<WorkName>, context)) {
    batch.push(item);
    if (signal.aborted) break;
    if (performance.now() - sent > BATCH_MILLISECONDS) send();
  }
  send();
}

workerpool.worker({ join });
