/** What --procedure and --exact do to one LP. */
import {
  type Basis,
  type ExactSolution,
  InputError,
  type LinearProgram,
  solve,
  solveDrr,
  solveExact,
  solveZoom,
} from "@me/lp";
import type { Model } from "@me/model";
import type { Arguments } from "../../options/arguments.js";
import { UsageError } from "../../options/kinds.js";
import type { PROCEDURE_OPTIONS } from "../../options/procedure.js";
import type { Session } from "../../session/session.js";

type ProcedureArguments = Arguments<typeof PROCEDURE_OPTIONS>;

const PROCEDURES = { dqq: solve, drr: solveDrr, zoom: solveZoom };

export function solveAsAsked(
  program: LinearProgram,
  basis: Basis | undefined,
  { procedure, exact }: ProcedureArguments,
  session: Session,
): ExactSolution {
  if (session.solverOptions.precision === "double" && (exact || procedure !== "dqq")) {
    throw new UsageError(
      `--precision double is step D alone, and takes no ${exact ? "--exact" : "--procedure"}`,
    );
  }
  const options = { ...session.solverOptions, ...session.limits(), basis };
  const start = PROCEDURES[procedure](program, options);
  if (!exact) {
    if (start.status === "uncertified" && procedure !== "dqq") {
      session.warn(
        `--procedure ${procedure} pivots only in Double, and fell short here; dqq goes on in Quad`,
      );
    }
    return start;
  }
  const solution = solveExact(program, { ...options, start });
  if (solution.status === "limit") {
    const isCertified = start.status !== "limit" && start.status !== "uncertified";
    session.warn(
      `there is no exact proof${isCertified ? `; in Quad the problem is certified ${start.status}` : ""}`,
    );
  }
  return solution;
}

/** An exact optimum of rounded coefficients must not pass for that of the model. */
export function checkExactModel(
  { growthSymbol }: Model,
  { exact, mu }: ProcedureArguments & { readonly mu?: string },
  session: Session,
): void {
  if (!exact || growthSymbol === undefined) return;
  if (mu === undefined) throw new InputError("--exact solves one LP, so give an ME model a rate with --mu");
  session.warn(`--exact holds for the LP with its expressions in ${growthSymbol} evaluated to 32 digits`);
}
