/** Equation 6 of Ma et al. (2017): a smooth objective under linear and smooth nonlinear constraints. */
import type { LinearProgram } from "../linear-program.js";
import type { Limits } from "../options.js";
import type { Quad, QuadLike } from "../quad/quad.js";
import type { QuadArray } from "../quad/quad-array.js";
import type { Solution } from "../solution.js";

/** It is called only within the bounds of its variables. Where it has no value, it may give NaN or throw. */
export interface SmoothFunction {
  /** The columns on which it depends, by default all. `x` and the gradient hold just those, in this order. */
  readonly variables?: readonly number[];
  value(x: readonly Quad[]): QuadLike;
  gradient(x: readonly Quad[]): ArrayLike<QuadLike>;
}

export interface SmoothConstraint extends SmoothFunction {
  readonly name?: string;
  /** By default there is no bound. */
  readonly lower?: QuadLike;
  readonly upper?: QuadLike;
}

/** The LP's objective plus `objective`, under the LP's bounds and `constraints`. */
export interface NonlinearProgram extends LinearProgram {
  readonly objective?: SmoothFunction;
  readonly constraints?: readonly SmoothConstraint[];
}

export interface NonlinearOptions extends Limits {
  /** By default zero. It is first moved to the nearest point that meets the bounds and the linear rows. */
  readonly start?: ArrayLike<QuadLike> | QuadArray;
}

/**
 * `optimal` means that the first-order conditions hold to 1e-20. Unless the problem is convex, that is a local optimum
 * at best. `dual` has the linear rows and then the constraints. `infeasible` is proved, and so is of the linear part.
 */
export interface NonlinearSolution extends Omit<Solution, "basis" | "steps" | "ray"> {
  /** How many linearised problems were taken. */
  readonly majorIterations: number;
  /** Why the search ended, if the status is `uncertified`. */
  readonly reason?: string;
}
