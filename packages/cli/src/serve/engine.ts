/** dist/serve-engine.js: the thread that answers the requests, one at a time and in order. */
import { parentPort, workerData } from "node:worker_threads";
import { InputError, Quad } from "@me/lp";
import { type Call, parseRequest } from "./messages.js";
import { solveProgram } from "./programs.js";

const PROGRESS_MILLISECONDS = 100;
const stopped: Int32Array = workerData;

/** JSON has no infinity, so that goes as text. */
function plain(_: string, value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value);
  const number = value instanceof Quad ? value.hi : value;
  return number === Infinity || number === -Infinity ? String(number) : number;
}

function send(message: object): void {
  parentPort?.postMessage(JSON.stringify(message, plain));
}

async function resultJson(id: number, method: string, params: unknown): Promise<string> {
  let reported = -Infinity;
  const call: Call = {
    signal: {
      get aborted(): boolean {
        return Atomics.load(stopped, 0) >= id;
      },
    },
    warn: (warning) => send({ id, warning }),
    report(progress) {
      if (performance.now() < reported + PROGRESS_MILLISECONDS) return;
      reported = performance.now();
      send({ id, progress });
    },
  };
  if (method === "solve") return JSON.stringify(solveProgram(params, call), plain);
  if (method === "run") return (await import("./run.js")).run(params, call);
  const { analyze } = await import("./analyses.js");
  return JSON.stringify(await analyze(method, params, call), plain);
}

async function answer(line: string): Promise<void> {
  const request = parseRequest(line);
  const id = request?.id ?? null;
  try {
    if (typeof request?.method !== "string") {
      throw new InputError('A request is a line of JSON with an "id" from 1 up and a "method".');
    }
    const result = await resultJson(request.id, request.method, request.params);
    parentPort?.postMessage(`{"id":${id},"result":${result}}`);
  } catch (error) {
    const kind = error instanceof InputError || error instanceof RangeError ? "input" : "internal";
    send({ id, error: { kind, message: error instanceof Error ? error.message : String(error) } });
  }
}

let queue = Promise.resolve();
parentPort?.on("message", (line: string) => {
  queue = queue.then(() => answer(line));
});
