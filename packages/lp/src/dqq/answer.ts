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
    for (const leaning of [false, true]) {
      const farkas = reader.farkas(outcome.variable, outcome.sign, leaning);
      if (checkFarkas(program, farkas).proven) return { status: "infeasible", ...point, farkas };
    }
  } else if (outcome.kind === "unbounded") {
    const ray = reader.ray(outcome.variable, outcome.sign);
    if (reader.isDetermined() && checkRay(program, ray).proven) {
      const check = feasibilityChecker(program);
      const start = check(point.primal).certified ? point : reader.clean().point(CERTIFIED_ERROR);
      if (check(start.primal).certified) return { status: "unbounded", ...start, ray };
    }
  } else if (point.error <= CERTIFIED_ERROR && reader.isDetermined()) {
    if ((pivotedInQuad && outcome.kind === "optimal") || reader.isOptimal()) {
      const cleaned = reader.passes ? point : reader.clean().point(CERTIFIED_ERROR);
      if (reader.passes) return { status: "optimal", ...cleaned };
    }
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

export function hasPoint({ status }: Pick<Answer, "status">): boolean {
  return status === "optimal" || status === "unbounded";
}

function failure(outcome: Outcome): Status {
  return outcome.kind === "limit" ? "limit" : "uncertified";
}
