/** The one script of all workers: those that the page starts, and those that these start for a job. */
import type { RunOptions } from "@me/analysis";
import { loadAnalysis } from "@me/analysis/load";
import { serve } from "@me/analysis/running/serve";
import { InputError } from "@me/lp";
import type { Reply, Request } from "../core/messages.js";
import { type Provided, servicesFor } from "./services.js";

const JOB_THREAD = "job";
const PROGRESS_MILLISECONDS = 80;

function reply(message: Reply): void {
  postMessage(message);
}

function serveThePage(): void {
  let services: Promise<Provided>;
  let script: string;
  const signal = { aborted: false };

  function runOptions(): RunOptions {
    let told = -Infinity;
    return {
      signal,
      startWorker: () => new Worker(script, { name: JOB_THREAD }),
      onProgress(progress) {
        if (performance.now() - told < PROGRESS_MILLISECONDS) return;
        told = performance.now();
        reply({ kind: "progress", progress });
      },
    };
  }

  addEventListener("message", async ({ data: request }: MessageEvent<Request>) => {
    if (request.kind === "start") {
      script = URL.createObjectURL(request.script);
      services = servicesFor(request.source, runOptions);
      // A bad file is reported to whoever calls.
      services.catch(() => {});
      return;
    }
    signal.aborted = request.kind === "stop";
    if (request.kind === "stop") return;
    const { id, name, values } = request;
    try {
      reply({ kind: "result", id, result: await Reflect.apply((await services)[name], undefined, values) });
    } catch (error) {
      const message =
        error instanceof InputError ? error.message : `A fault of the program; please report it: ${error}`;
      reply({ kind: "error", id, message });
    }
  });
}

if (self.name === JOB_THREAD) {
  const listener = serve(loadAnalysis, (report) => postMessage(report));
  addEventListener("message", ({ data }) => listener(data));
} else serveThePage();
