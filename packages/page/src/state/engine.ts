import type { JobProgress } from "@me/analysis";
import type { Reply, Request, Services, Source } from "../core/messages.js";
import { WORKER_SCRIPT } from "./embedded.js";

const SCRIPT_URL = URL.createObjectURL(WORKER_SCRIPT);

/** What a call throws when its worker is ended. */
export class Ended extends Error {}

/** A worker that holds one model. It starts at the first call, and again after it was ended. */
export class Engine {
  onProgress?: (progress: JobProgress) => void;
  private worker?: Worker;
  private count = 0;
  private readonly waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();

  constructor(private readonly source: Source) {}

  call<Name extends keyof Services>(
    name: Name,
    ...values: Parameters<Services[Name]>
  ): Promise<ReturnType<Services[Name]>> {
    const id = this.count++;
    this.worker ??= this.start();
    this.post({ kind: "call", id, name, values });
    return new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject }));
  }

  /** Asks a job to end with the rows that it has. */
  stop(): void {
    this.post({ kind: "stop" });
  }

  /** A page on disk has no shared memory, so only the end of its worker interrupts a solve. */
  interrupt(): void {
    if (this.waiting.size > 0) this.end();
  }

  end(error: Error = new Ended("Stopped.")): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.waiting.values()) reject(error);
    this.waiting.clear();
  }

  private post(request: Request, worker = this.worker): void {
    worker?.postMessage(request);
  }

  private start(): Worker {
    const worker = new Worker(SCRIPT_URL);
    worker.onerror = ({ message }) =>
      this.end(new Error(`The solver failed: ${message ?? "it did not start"}`));
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (reply.kind === "progress") return this.onProgress?.(reply.progress);
      const caller = this.waiting.get(reply.id);
      this.waiting.delete(reply.id);
      if (reply.kind === "error") caller?.reject(new Error(reply.message));
      else caller?.resolve(reply.result as never);
    };
    this.post({ kind: "start", source: this.source, script: WORKER_SCRIPT }, worker);
    return worker;
  }
}
