/**
 * dist/serve.js: the protocol of docs/protocol.md on standard input and output. This thread only passes lines on,
 * so that it hears a stop, or the end of its input, while the engine's thread solves.
 */
import { createInterface } from "node:readline";
import { Worker } from "node:worker_threads";
import { GREETING, parseRequest } from "./messages.js";

/** The highest id that has been stopped. */
const stopped = new Int32Array(new SharedArrayBuffer(4));
const engine = new Worker(new URL("./serve-engine.js", import.meta.url), { workerData: stopped });
const send = (line: string): void => void process.stdout.write(`${line}\n`);

engine.on("message", send);
engine.on("error", (error) => {
  console.error(error);
  process.exit(1);
});
process.stdout.on("error", () => process.exit(0));
send(JSON.stringify(GREETING));

createInterface({ input: process.stdin })
  .on("line", (line) => {
    // A stop is short, and a long line would be parsed twice.
    const request = line.length < 200 ? parseRequest(line) : undefined;
    if (request?.method === "stop") Atomics.store(stopped, 0, Math.max(request.id, stopped[0]));
    else if (line.trim()) engine.postMessage(line);
  })
  .on("close", () => process.exit(0));
