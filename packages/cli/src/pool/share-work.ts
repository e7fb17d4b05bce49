import { Claims } from "@me/analysis/screens";
import type { Session } from "../session/session.js";
import type { Crew } from "./crew.js";
import { Pace } from "./pace.js";
import { type ItemOf, loadWork, type SetupOf, type WorkName } from "./works.js";

/** A worker must load and compile the solver again, so it joins only if it has this much to do. */
const SECONDS_PER_WORKER = 1;
/** If an item takes longer than a thread's start, the main thread waits for the start. */
const THREAD_START_SECONDS = 0.1;

/**
 * Runs a work over `count` tasks and yields its items in no fixed order. The main thread begins alone, and
 * workers join it once the time left repays them. After a stop, only what is finished still comes.
 */
export async function* shareWork<Name extends WorkName>(
  name: Name,
  setup: SetupOf<Name>,
  count: number,
  session: Session,
  expectedSeconds = 0,
): AsyncGenerator<ItemOf<Name>> {
  const work = await loadWork(name);
  const claims = Claims.shared(count);
  const { flag: stopFlag, deadline } = session.stop;
  const job = { name, setup, claimFlags: claims.flags, stopFlag, deadline };
  let crew: Crew<ItemOf<Name>> | undefined;
  const hire = async (secondsLeft: number, itemSeconds: number): Promise<void> => {
    const repaid = Math.floor(secondsLeft / SECONDS_PER_WORKER);
    const size = Math.min(session.threads - 1, count - claims.taken - 1, repaid);
    if (size <= (crew?.size ?? 0)) return;
    const { Crew } = await import("./crew.js");
    crew ??= new Crew(session.threads - 1, job, (message) => session.warn(message));
    crew.growTo(size);
    if (itemSeconds > THREAD_START_SECONDS) await crew.started();
  };

  try {
    await hire(expectedSeconds, expectedSeconds / count);
    const pace = new Pace(claims);
    for await (const item of work(setup, { claims, limits: () => session.limits() })) {
      yield item;
      if (session.stop.aborted) break;
      if (!pace.isTimeToLookUp()) continue;
      await hire(pace.secondsLeft(), pace.itemSeconds);
      if (crew) yield* await crew.collect();
    }
    if (crew) yield* crew.remaining();
  } finally {
    await crew?.end();
  }
}
