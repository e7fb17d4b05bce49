import { isatty } from "node:tty";
import type { Progress } from "@me/lp";
import { printable } from "@me/report";
import { writeStandardError } from "./standard-streams.js";

/** In milliseconds. A terminal has one line redrawn; a log gets a new one now and then. */
const TERMINAL_PACE = { first: 500, next: 100 };
const LOG_PACE = { first: 3000, next: 10_000 };
/** The iterations of a quicker LP would only flicker. */
const LONG_SOLVE_SECONDS = 1;
const BAR_WIDTH = 20;
const ERASE_LINE = "\r\x1b[K";

export function durationText(seconds: number): string {
  if (seconds < 90) return `${Math.round(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A bar, the count, and the time left at the pace so far. */
export function countText(done: number, total: number, unit: string, seconds: number): string {
  const bar = "#".repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "-");
  const left = done === 0 ? "" : `, about ${durationText((seconds * (total - done)) / done)} left`;
  return `[${bar}] ${done}/${total} ${unit}${left}`;
}

/** The line on standard error that shows how long work is going. */
export class ProgressLine {
  private readonly terminal = isatty(2) && process.env.TERM !== "dumb";
  private readonly pace = this.terminal ? TERMINAL_PACE : LOG_PACE;
  private due = performance.now() + this.pace.first;
  private visible = false;
  private description = "";
  private tasks?: { done: number; readonly total: number; readonly unit: string; readonly start: number };

  constructor(private readonly quiet: boolean) {}

  describe(text: string): void {
    this.description = text;
    this.draw();
  }

  begin(total: number, unit: string): void {
    this.tasks = { done: 0, total, unit, start: performance.now() };
    this.description = "";
  }

  advance(): void {
    if (this.tasks) this.tasks.done++;
    this.draw();
  }

  solving({ step, iterations, seconds }: Progress): void {
    this.draw(
      seconds < LONG_SOLVE_SECONDS ? "" : `step ${step}, ${iterations} iterations, ${durationText(seconds)}`,
    );
  }

  /** Makes way for other output. */
  clear(): void {
    if (this.visible) writeStandardError(ERASE_LINE);
    this.visible = false;
  }

  private draw(detail = ""): void {
    const now = performance.now();
    if (this.quiet || now < this.due) return;
    const { tasks } = this;
    const count = tasks && countText(tasks.done, tasks.total, tasks.unit, (now - tasks.start) / 1000);
    const line = printable([count, this.description, detail].filter(Boolean).join("; "));
    if (line === "") return;
    this.due = now + this.pace.next;
    this.visible = this.terminal;
    writeStandardError(
      this.terminal ? ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1) : `${line}\n`,
    );
  }
}
