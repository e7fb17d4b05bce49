import type { Claims } from "@me/analysis/screens";
import { BATCH_MILLISECONDS } from "./messages.js";

/** The first tasks run on cold code and say little about the rest. */
const TRIAL_MILLISECONDS = 400;
/** The pace is that of the last one or two such spans, since the easy tasks tend to come first. */
const SPAN_MILLISECONDS = 200;

/** How fast all threads together take the tasks. */
export class Pace {
  /** About as long as the main thread's last item took. */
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
    if (now - this.newer.time > SPAN_MILLISECONDS) {
      this.older = this.newer;
      this.newer = { time: now, taken: this.claims.taken };
    }
    return true;
  }

  /** Zero until there is something to go by. */
  secondsLeft(): number {
    if (this.looked - this.start < TRIAL_MILLISECONDS) return 0;
    const { count, taken } = this.claims;
    const seconds = (this.looked - this.older.time) / 1000;
    return ((count - taken) * seconds) / Math.max(1, taken - this.older.taken);
  }
}
