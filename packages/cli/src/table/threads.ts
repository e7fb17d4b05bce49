import { startNodeWorker } from "@me/analysis/running/node";
import { Threads } from "@me/analysis/running/threads";
import type { Session } from "../session/session.js";

/** The threads of a run, with its limits and its progress line. They end when the run does. */
export function openThreads(session: Session): Threads {
  const threads = new Threads({
    count: session.threads,
    // This code runs from dist/.
    startWorker: () => startNodeWorker(new URL("./worker.js", import.meta.url)),
    limits: () => session.limits(),
    warn: (message) => session.warn(message),
    describe: (text) => session.progress.describe(text),
  });
  session.atEnd(() => threads.end());
  return threads;
}
