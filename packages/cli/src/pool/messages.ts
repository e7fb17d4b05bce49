/** What passes between the main thread and a worker. */
import { Quad, QuadArray } from "@me/lp";
import type { WorkName } from "./works.js";

/** A worker's state. It leaves `STARTING` once, by its own hand or by the main thread's. */
export const STARTING = 0;
export const WORKING = 1;
export const DISMISSED = 2;

export interface Assignment {
  readonly name: WorkName;
  readonly setup: unknown;
  readonly claimFlags: Int32Array;
  readonly stopFlag: Int32Array;
  readonly deadline: number;
  /** One shared place, for this worker's state. */
  readonly state: Int32Array;
}

/** How often items change hands. A message for each would cost more than a skipped task does. */
export const BATCH_MILLISECONDS = 25;

/** Gives back, in place, the classes that Quads and their arrays lose on the way to another thread. */
export function revive<T>(data: T): T {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) {
    for (let index = 0; index < data.length; index++) data[index] = revive(data[index]);
  } else if (Object.getPrototypeOf(data) === Object.prototype) {
    const record = data as Record<string, unknown>;
    const { hi, lo } = record;
    if (typeof hi === "number" && typeof lo === "number") return new Quad(hi, lo) as T;
    if (hi instanceof Float64Array && lo instanceof Float64Array) return new QuadArray(hi, lo) as T;
    for (const key of Object.keys(record)) record[key] = revive(record[key]);
  }
  return data;
}
