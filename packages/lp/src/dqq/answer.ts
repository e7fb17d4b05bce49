/** From a basis to an answer: the only place where a status is given. */
import { CERTIFIED_ERROR, feasibilityChecker } from "../certificate.js";
import { checkFarkas, checkRay } from "../proofs.js";
import type { Outcome } from "../simplex/context.js";
import type { Solution, Status } from "../solution.js";
import type { BasisReader } from "./basis-reader.js";

export type Answer = Omit<Solution, "basis" | "steps" | "seconds">;

/** In Double, the largest `error` of an answer called optimal, and the distance that counts as on a bound. */
export const DOUBLE_ERROR = 1e-6;

/**
 * The answer in Quad, from a loaded reader. `pivotedInQuad` says that a Quad simplex judged the basis;
 * otherwise it must also prove optimal on the scaled problem, where tiny fluxes weigh as much as large ones.
 */
export function certifiedAnswer(reader: BasisReader, outcome: Outcome, pivotedInQuad: boolean): Answer {
  const point = reader.refine().point(CERTIFIED_ERROR);
  const { program } = reader;
  if (outcome.kind === "infeasible") {
    const farkas = reader.farkas(outcome.variable, outcome.sign);
    if (checkFarkas(program, farkas).proven) return { status: "infeasible", ...point, farkas };
  } else if (outcome.kind === "unbounded") {
    const ray = reader.ray(outcome.variable, outcome.sign);
    const feasible =
      reader.isDetermined() && feasibilityChecker(program)(point.primal).error <= CERTIFIED_ERROR;
    if (feasible && checkRay(program, ray).proven) return { status: "unbounded", ...point, ray };
  } else if (point.error <= CERTIFIED_ERROR && reader.isDetermined()) {
    if ((pivotedInQuad && outcome.kind === "optimal") || reader.isOptimal())
      return { status: "optimal", ...point };
  }
  return { status: failure(outcome), ...point };
}

/** The answer of step D alone, with no Quad arithmetic. Its proofs are as Double found them. */
export function doubleAnswer(reader: BasisReader, outcome: Outcome): Answer {
  const point = reader.refine().point(DOUBLE_ERROR);
  if (outcome.kind === "infeasible") {
    return { status: "infeasible", ...point, farkas: reader.farkas(outcome.variable, outcome.sign) };
  }
  if (outcome.kind === "unbounded") {
    return { status: "unbounded", ...point, ray: reader.ray(outcome.variable, outcome.sign) };
  }
  return {
    status: outcome.kind === "optimal" && point.error <= DOUBLE_ERROR ? "optimal" : failure(outcome),
    ...point,
  };
}

function failure(outcome: Outcome): Status {
  return outcome.kind === "limit" ? "limit" : "uncertified";
}
