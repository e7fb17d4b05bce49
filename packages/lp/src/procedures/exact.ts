import { type ExactSolution, exactStep } from "../exact/exact-step.js";
import type { LinearProgram } from "../linear-program.js";
import type { Limits, SolverOptions } from "../options.js";
import type { Solution } from "../solution.js";
import { solve } from "../solver.js";

export interface ExactOptions extends Omit<SolverOptions, "precision">, Limits {
  /** A solution of this program to go on from, in place of a new one by DQQ. */
  readonly start?: Solution;
}

/** DQQ, and then the exact step from its final basis. */
export function solveExact(program: LinearProgram, options: ExactOptions = {}): ExactSolution {
  const start = options.start ?? solve(program, { ...options, precision: "quad" });
  return start.status === "limit" ? start : exactStep(program, start, options);
}
