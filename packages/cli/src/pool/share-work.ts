import { setImmediate } from "node:timers/promises";
import { Claims } from "@me/analysis/screens";
import type { Session } from "../session.js";
import type { Crew } from "./crew.js";
import { BATCH_MILLISECONDS } from "./messages.js";
import { type ItemOf, loadWork, type SetupOf, type WorkName } from "./works.js";

/** A worker must load and compile the solver again, so it joins only if it has this much to do. */
const SECONDS_PER_WORKER = 1;
/** The first tasks run on cold code and say little about the rest. */
const TRIAL_SECONDS = 0.4;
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
  const hire = async (secondsLeft: number, itemSeconds: number): Promise<Crew<ItemOf<Name>> | undefined> => {
    const size = Math.min(session.threads - 1, count - claims.taken - 1, secondsLeft / SECONDS_PER_WORKER);
    if (size < 1) return undefined;
    const job = { name, setup, claimFlags: claims.flags, stopFlag, deadline };
    const { Crew } = await import("./crew.js");
    const hired = new Crew<ItemOf<Name>>(Math.floor(size), job, (message) => session.warn(message));
    if (itemSeconds > THREAD_START_SECONDS) await hired.started();
    return hired;
  };

  let crew = await hire(expectedSeconds, expectedSeconds / count);
  const pace = new Pace(claims);
  try {
    for await (const item of work(setup, { claims, limits: () => session.limits() })) {
      yield item;
      if (session.stop.aborted) break;
      if (!pace.isTimeToLookUp()) continue;
      crew ??= await hire(pace.secondsLeft(), pace.itemSeconds);
      if (crew) yield* await setImmediate(crew).then((awake) => awake.collect());
    }
    if (crew) yield* crew.remaining();
  } finally {
    await crew?.end();
  }
}

/** How fast the tasks go. It forgets the distant past, since the easy tasks tend to come first. */
class Pace {
  /** About as long as the last item took. */
  itemSeconds = 0;
  private readonly start = performance.now();
  private looked = this.start;
  private older = { time: this.start, taken: 0 };
  private newer = this.older;

  constructor(private readonly claims: Claims) {}

  isTimeToLookUp(): boolean {
    const now = performance.now();
    if (now - this.looked < BATCH_MILLISECONDS) return false;
    this.itemSeconds = (now - this.looked) / 1000;
    this.looked = now;
    if (now - this.newer.time > 500 * TRIAL_SECONDS) {
      this.older = this.newer;
      this.newer = { time: now, taken: this.claims.taken };
    }
    return true;
  }

  secondsLeft(): number {
    if (this.looked - this.start < 1000 * TRIAL_SECONDS) return 0;
    const { count, taken } = this.claims;
    const seconds = (this.looked - this.older.time) / 1000;
    return ((count - taken) * seconds) / Math.max(1, taken - this.older.taken);
  }
}
