import type { Claims } from "@me/analysis/screens";
import type { Limits } from "@me/lp";

export interface WorkContext {
  /** The tasks, which all threads take from. */
  readonly claims: Claims;
  /** The limits for the next LP. */
  limits(): Limits;
}

/** One thread's part in a job. Its setup and its items cross between threads, so they are plain data. */
export type Work<Setup, Item> = (setup: Setup, context: WorkContext) => Iterable<Item> | AsyncIterable<Item>;

/** A function cannot be sent to a worker, so each is known by a name. */
const WORKS = {
  compare: () => import("../commands/compare/work.js"),
  fva: () => import("../commands/fva/work.js"),
  knockout: () => import("../commands/knockout/work.js"),
  sweep: () => import("../commands/sweep/work.js"),
} satisfies Record<string, () => Promise<{ work: Work<never, unknown> }>>;

export type WorkName = keyof typeof WORKS;
type WorkOf<Name extends WorkName> = Awaited<ReturnType<(typeof WORKS)[Name]>>["work"];
export type SetupOf<Name extends WorkName> = Parameters<WorkOf<Name>>[0];
export type ItemOf<Name extends WorkName> = WorkOf<Name> extends Work<never, infer Item> ? Item : never;

export async function loadWork<Name extends WorkName>(
  name: Name,
): Promise<Work<SetupOf<Name>, ItemOf<Name>>> {
  return (await WORKS[name]()).work as Work<SetupOf<Name>, ItemOf<Name>>;
}
