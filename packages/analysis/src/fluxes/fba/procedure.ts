/** What the options `procedure` and `exact` do to one LP. */
import {
  type ExactSolution,
  InputError,
  type LinearProgram,
  solve,
  solveDrr,
  solveExact,
  solveZoom,
} from "@me/lp";
import type { SolveOptions } from "../../running/define.js";

const PROCEDURES = { dqq: solve, drr: solveDrr, zoom: solveZoom };

export interface ProcedureOptions extends SolveOptions {
  readonly procedure?: keyof typeof PROCEDURES;
  readonly exact?: boolean;
}

export function solveAsAsked(
  program: LinearProgram,
  options: ProcedureOptions,
  warn: (message: string) => void,
): ExactSolution {
  const { procedure = "dqq", exact } = options;
  if (options.precision === "double" && (exact || procedure !== "dqq")) {
    throw new InputError(
      `--precision double is step D alone, and takes no ${exact ? "--exact" : "--procedure"}`,
    );
  }
  const start = PROCEDURES[procedure](program, options);
  if (!exact) {
    if (start.status === "uncertified" && procedure !== "dqq")
      warn(`--procedure ${procedure} pivots only in Double, and fell short here; dqq goes on in Quad`);
    return start;
  }
  const solution = solveExact(program, { ...options, start });
  if (solution.status === "limit") {
    const isCertified = start.status !== "limit" && start.status !== "uncertified";
    warn(`there is no exact proof${isCertified ? `; in Quad the problem is certified ${start.status}` : ""}`);
  }
  return solution;
}
