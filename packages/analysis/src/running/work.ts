/** The functions of a job that can run on any thread. */
import type { Limits } from "@me/lp";
import type { Claims } from "./claims.js";

export interface WorkContext {
  /** The tasks, which all threads take from. */
  readonly claims: Claims;
  /** The limits for the next LP. */
  limits(): Limits;
  /** Tells a person how a long task is going, if this thread has one to tell. */
  describe(text: string): void;
}

/** Its setup and its output cross between threads, so they are plain data and Quads. */
export interface Work<Setup, Output> {
  readonly file: string;
  readonly name: string;
  run(setup: Setup, context: WorkContext): Output;
}

/** A work for `Threads.share`: one thread's part, which yields what it finds for the tasks that it claims. */
export type SharedWork<Setup, Item> = Work<Setup, Iterable<Item> | AsyncIterable<Item>>;

/** Finds a file by the name that it gave to `defineWorks`. */
export type WorkLoader = (file: string) => Promise<{ works: Record<string, Work<never, unknown>> }>;

type Functions = Record<string, (setup: never, context: WorkContext) => unknown>;

/**
 * A function cannot be sent to a worker, so the worker loads it again. Export the result as `works`, and give
 * as `file` the name of that file in analysis/src/jobs.
 */
export function defineWorks<Given extends Functions>(
  file: string,
  functions: Given,
): { [Name in keyof Given]: Work<Parameters<Given[Name]>[0], ReturnType<Given[Name]>> } {
  return Object.fromEntries(
    Object.entries(functions).map(([name, run]) => [name, { file, name, run }]),
  ) as never;
}
