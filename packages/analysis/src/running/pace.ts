import type { Claims } from "./claims.js";

/** The first tasks run on cold code and say little about the rest. */
const TRIAL_MILLISECONDS = 400;
/** The pace is that of the last one or two such spans, since the easy tasks tend to come first. */
const SPAN_MILLISECONDS = 200;

/** How fast all threads together take the tasks. */
export class Pace {
  private readonly start = performance.now();
  private older = { time: this.start, taken: 0 };
  private newer = this.older;

  constructor(private readonly claims: Claims) {}

  /** Zero until there is something to go by. */
  secondsLeft(): number {
    const time = performance.now();
    const { count, taken } = this.claims;
    if (time - this.newer.time > SPAN_MILLISECONDS && taken > this.newer.taken) {
      this.older = this.newer;
      this.newer = { time, taken };
    }
    if (time - this.start < TRIAL_MILLISECONDS) return 0;
    return ((count - taken) * (time - this.older.time)) / 1000 / Math.max(1, taken - this.older.taken);
  }
}
