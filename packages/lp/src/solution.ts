import type { Basis } from "./basis.js";
import type { Quad } from "./quad/quad.js";
import type { QuadArray } from "./quad/quad-array.js";

export type Status = "optimal" | "infeasible" | "unbounded" | "limit" | "uncertified";

/** One line of Table 5 in Ma et al. (2017). */
export interface StepReport {
  /** `D`, `Q1` or `Q2` in the DQQ procedure. */
  readonly step: string;
  readonly iterations: number;
  readonly seconds: number;
  readonly objective: Quad;
  readonly pinf: number;
  readonly dinf: number;
}

/** An answer and its check on the problem as given. Unless optimal, the vectors hold the last point. */
export interface Solution {
  readonly status: Status;
  /** `trace`: it is `uncertified` only because terms too small for the check could not be shown to balance. */
  readonly doubt?: "trace";
  readonly objective: Quad;
  readonly primal: QuadArray;
  /** The change in the objective per unit of each row's right-hand side. */
  readonly dual: QuadArray;
  /** `c - A'y`, whether minimising or maximising. */
  readonly reducedCosts: QuadArray;
  /** The largest violation of a row or a bound. */
  readonly pinf: number;
  /** The largest reduced cost of the wrong sign, divided by `1 + max|y|`. */
  readonly dinf: number;
  /** The largest of both kinds, each relative to 1 plus the terms of its own row or column. */
  readonly error: number;
  /** When infeasible: row multipliers that prove it. */
  readonly farkas?: QuadArray;
  /** When unbounded: a direction from `primal` that stays feasible and improves the objective. */
  readonly ray?: QuadArray;
  readonly basis: Basis;
  readonly steps: readonly StepReport[];
  readonly seconds: number;
}
