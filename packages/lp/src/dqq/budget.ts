import type { Measures } from "../certificate.js";
import type { Limits } from "../options.js";
import type { IterationBudget } from "../simplex/context.js";
import type { StepReport } from "../solution.js";

const ITERATIONS_PER_LOOK = 8;
const SECONDS_PER_REPORT = 0.1;
const COST_AFTER_DOUBLE = 2;

/** The clock and the iteration count of one solve, held against its limits. */
export class Budget implements IterationBudget {
  iterations = 0;
  step = "D";
  /** The iterations left before the solver had better start again. Those after step D are dearer, and count more. */
  patience = Infinity;
  private readonly started = performance.now();
  private interrupted = false;
  private nextLook = 0;
  private nextReport = SECONDS_PER_REPORT;

  constructor(private readonly limits: Limits) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  allows(): boolean {
    if (this.iterations >= this.nextLook) this.look();
    return (
      !this.interrupted && this.patience > 0 && this.iterations < (this.limits.iterationLimit ?? Infinity)
    );
  }

  count(): void {
    this.iterations++;
    this.patience -= this.step === "D" ? 1 : COST_AFTER_DOUBLE;
  }

  /** The report of a step that ends now, after these. */
  report(step: string, { objective, pinf, dinf }: Measures, earlier: readonly StepReport[]): StepReport {
    const own = (key: "iterations" | "seconds"): number =>
      earlier.reduce((rest, other) => rest - other[key], this[key]);
    return { step, iterations: own("iterations"), seconds: own("seconds"), objective, pinf, dinf };
  }

  private look(): void {
    const { timeLimit = Infinity, signal, onProgress } = this.limits;
    const { seconds, step, iterations } = this;
    this.nextLook = iterations + ITERATIONS_PER_LOOK;
    if (seconds >= this.nextReport) {
      this.nextReport = seconds + SECONDS_PER_REPORT;
      onProgress?.({ step, iterations, seconds });
    }
    this.interrupted ||= seconds >= timeLimit || signal?.aborted === true;
  }
}
