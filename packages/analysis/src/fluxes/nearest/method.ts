/** What each way of finding the nearest fluxes must offer. */
import type { Limits, LinearProgram, Quad, QuadArray, Solution, SolverOptions, Status } from "@me/lp";

export interface NearestProblem {
  /** The LP from which columns are taken away. Its objective plays no part. */
  readonly program: LinearProgram;
  /** The answer to that LP, for a start. It need not be optimal, nor even feasible. */
  readonly start: Solution;
  /** A flux for each column, which need not be feasible either. */
  readonly reference: QuadArray;
}

export interface NearestPoint {
  readonly status: Status;
  /** Present only if certified to be feasible, which they can be at a `limit` too. */
  readonly fluxes?: QuadArray;
  readonly distance?: Quad;
  /** What no distance can be below, where the method knows that. */
  readonly bound?: Quad;
}

/** Solves one mutant after another. */
export interface NearestSolver {
  /** With both bounds of these columns at zero. */
  without(columns: readonly number[], limits: Limits): NearestPoint;
}

export type NearestMethod = (
  problem: NearestProblem,
  options: SolverOptions,
) => NearestSolver | Promise<NearestSolver>;
