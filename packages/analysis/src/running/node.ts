/** Node's worker threads in the shape of a browser's. */
import { parentPort, Worker } from "node:worker_threads";
import type { WorkerPort } from "./messages.js";
import { serve } from "./serve.js";
import type { Loader } from "./steps.js";

export function startNodeWorker(script: URL): WorkerPort {
  // The caller's own flags, such as --input-type, need not suit a file.
  const worker = new Worker(script, { execArgv: [] });
  const port: WorkerPort = {
    postMessage: (message) => worker.postMessage(message),
    terminate: () => worker.terminate(),
    onmessage: null,
    onerror: null,
  };
  const fail = (message: string): void => port.onerror?.({ message } as never);
  worker.on("message", (data) => port.onmessage?.({ data } as never));
  worker.on("error", ({ message }) => fail(message));
  worker.on("exit", (code) => fail(`it ended with code ${code}`));
  return port;
}

export function serveInNode(load: Loader): void {
  parentPort?.on(
    "message",
    serve(load, (report) => parentPort?.postMessage(report)),
  );
}
