/** What passes between the calling thread and a worker. */
import { Quad, QuadArray } from "@me/lp";
import type { Step } from "./steps.js";

/** The part of a browser's `Worker` that a job needs. It names no event type, which a Node project would lack. */
export interface WorkerPort {
  postMessage(message: unknown): void;
  terminate(): unknown;
  onmessage: ((event: never) => void) | null;
  onerror: ((event: never) => void) | null;
}

/** The state of an assignment. It leaves `OFFERED` once, by the worker's hand or by the caller's. */
export const OFFERED = 0;
export const ACCEPTED = 1;
export const WITHDRAWN = 2;

/** Without shared memory the three arrays arrive as copies, and the claims leave one block of tasks free. */
export interface Assignment {
  readonly step: Step;
  readonly claimFlags: Int32Array;
  readonly stopFlag: Int32Array;
  readonly state: Int32Array;
}

/** A worker's first report is empty, and shows that it has started. The rest concern its oldest assignment. */
export interface Report {
  readonly items?: unknown[];
  readonly warning?: string;
  readonly ended?: boolean;
  readonly error?: Pick<Error, "name" | "message" | "stack">;
}

/** How often items change hands. A message for each would cost more than a skipped task does. */
export const BATCH_MILLISECONDS = 25;

/** A page has it only if it is cross-origin isolated. */
export const HAS_SHARED_MEMORY = typeof SharedArrayBuffer !== "undefined";

export function newFlags(count: number): Int32Array {
  return new Int32Array(new (HAS_SHARED_MEMORY ? SharedArrayBuffer : ArrayBuffer)(4 * count));
}

/** Gives back, in place, the classes that Quads and their arrays lose on the way to another thread. */
export function revive<T>(data: T): T {
  if (typeof data !== "object" || data === null) return data;
  if (data instanceof Map) {
    for (const [key, value] of data) if (typeof value === "object") data.set(key, revive(value));
  } else if (Array.isArray(data) || Object.getPrototypeOf(data) === Object.prototype) {
    const record = data as Record<string, unknown>;
    const { hi, lo } = record;
    if (typeof hi === "number" && typeof lo === "number") return new Quad(hi, lo) as T;
    if (hi instanceof Float64Array && lo instanceof Float64Array) return new QuadArray(hi, lo) as T;
    for (const key of Array.isArray(data) ? data.keys() : Object.keys(record)) {
      const revived = revive(record[key]);
      if (!Object.is(revived, record[key])) record[key] = revived;
    }
  }
  return data;
}
