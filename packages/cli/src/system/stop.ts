/** What ends a run early: Ctrl-C and the time limit. */
import { wasInterrupted } from "./interrupt.js";

export class Stop {
  /** On the clock of `Date.now()`. */
  readonly deadline: number;

  constructor(
    timeLimit = Infinity,
    private readonly isInterrupted = wasInterrupted,
  ) {
    this.deadline = Date.now() + 1000 * timeLimit;
  }

  get interrupted(): boolean {
    return this.isInterrupted();
  }

  get aborted(): boolean {
    return this.interrupted || Date.now() >= this.deadline;
  }

  /** Why a solve ended with the status `limit`. */
  get reason(): string {
    if (this.interrupted) return "interrupted";
    return Date.now() >= this.deadline ? "the time limit was reached" : "the solver reached a limit";
  }
}
