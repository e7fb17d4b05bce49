import type { Kernels } from "../kernels/kernels.js";
import type { StepSettings } from "../options.js";

/** How a run of the simplex ended. Only a check on the original data turns it into a status. */
export type Outcome =
  | { readonly kind: "optimal" | "limit" | "stalled" }
  /** The basic `variable` lies below (`sign` 1) or above (-1) its bounds, and its row shows that it must. */
  | { readonly kind: "infeasible"; readonly variable: number; readonly sign: number }
  /** The nonbasic `variable` can rise (`sign` 1) or fall (-1) for ever. */
  | { readonly kind: "unbounded"; readonly variable: number; readonly sign: number };

/** Counts iterations against the limits of a solve. */
export interface IterationBudget {
  readonly iterations: number;
  /** Whether another iteration may be made. */
  allows(): boolean;
  count(): void;
}

/** Every threshold of the simplex, on the scaled problem. */
export interface Tolerances {
  readonly feasibility: number;
  readonly optimality: number;
  /** A violation up to this is left alone if rounding explains it. It still passes the final check. */
  readonly harmlessViolation: number;
  /**
   * Ratio tests pass over smaller entries, unless nothing else is left. The primal one is the stricter: at a
   * degenerate vertex it would take any entry, and the dual simplex mends what it oversteps. Scaled for a
   * multiscale point, steps are so long that those oversteps would be large.
   */
  readonly dualPivot: number;
  readonly primalPivot: number;
  /** When a pivot's two computed values differ by this share, the factors are renewed. */
  readonly pivotAgreement: number;
  /** A run this short ends on its updated solution. In Double, the Quad check follows anyway. */
  readonly trustedPivots: number;
  /** The size of the random shifts that break ties. */
  readonly costPerturbation: number;
  readonly boundPerturbation: number;
}

export function tolerancesFor(
  settings: StepSettings,
  kernels: Kernels,
  looseness: number,
  isMultiscale: boolean,
): Tolerances {
  const feasibility = settings.feasibilityTolerance * looseness;
  const optimality = settings.optimalityTolerance * looseness;
  return {
    feasibility,
    optimality,
    harmlessViolation: kernels.wide ? 1e-21 : 0,
    dualPivot: kernels.wide ? 1e-22 : 1e-9,
    primalPivot: kernels.wide ? 1e-19 : isMultiscale ? 1e-9 : 1e-6,
    pivotAgreement: kernels.wide ? 1e-14 : 1e-7,
    trustedPivots: kernels.wide ? 0 : 100,
    costPerturbation: optimality * (kernels.wide ? 1e3 : 500),
    boundPerturbation: feasibility * (kernels.wide ? 1e3 : 100),
  };
}

/** Numbers from 1 up to 2, the same in every run (Marsaglia's xorshift). */
export class Jitter {
  private state = 0x2545f491 >> 1;

  next(): number {
    let { state } = this;
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    this.state = state;
    return 1 + (state >>> 0) / 2 ** 32;
  }
}

/** Allows at most `most` more iterations of another budget. */
export class CappedBudget implements IterationBudget {
  private readonly cap: number;

  constructor(
    private readonly budget: IterationBudget,
    most: number,
  ) {
    this.cap = budget.iterations + most;
  }

  get iterations(): number {
    return this.budget.iterations;
  }

  allows(): boolean {
    return this.iterations < this.cap && this.budget.allows();
  }

  count(): void {
    this.budget.count();
  }

  /** Reaching this cap is a stall, not a limit of the user's. */
  explain(outcome: Outcome): Outcome {
    return outcome.kind === "limit" && this.iterations >= this.cap ? { kind: "stalled" } : outcome;
  }
}
