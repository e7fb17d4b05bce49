/** From a basis to an answer: the only place where a status is given. */
import {
  CERTIFIED_ERROR,
  checkFarkas,
  checkOptimality,
  checkRay,
  measureOptimality,
} from "../certificate.js";
import { DOUBLE_KERNELS } from "../kernels/double-kernels.js";
import type { LinearProgram } from "../linear-program.js";
import { QuadArray } from "../quad/quad-array.js";
import type { Outcome } from "../simplex/context.js";
import type { Tableau } from "../simplex/tableau.js";
import type { Solution, Status } from "../solution.js";
import { type BasisReader, unscaled } from "./basis-reader.js";

export type Answer = Omit<Solution, "basis" | "steps" | "seconds">;

/** In Double, the largest `error` of an answer called optimal, and the distance that counts as on a bound. */
const DOUBLE_ERROR = 1e-6;

/** The answer in Quad. With `strict`, the basis must also be optimal on the scaled problem. */
export function certifiedAnswer(
  program: LinearProgram,
  reader: BasisReader,
  outcome: Outcome,
  strict: boolean,
): Answer {
  const { primal, dual, optimal } = reader.point();
  const point = { primal, dual, ...checkOptimality(program, primal, dual) };
  if (outcome.kind === "infeasible") {
    const farkas = reader.farkas(outcome.variable, outcome.sign);
    if (checkFarkas(program, farkas).proven) return { ...point, status: "infeasible", farkas };
  } else if (outcome.kind === "unbounded") {
    const ray = reader.ray(outcome.variable, outcome.sign);
    if (checkRay(program, ray).proven && isFeasible(program, primal))
      return { ...point, status: "unbounded", ray };
  } else if (point.error <= CERTIFIED_ERROR && (optimal || (!strict && outcome.kind === "optimal"))) {
    return { ...point, status: "optimal" };
  }
  return { ...point, status: outcome.kind === "limit" ? "limit" : "uncertified" };
}

function isFeasible(program: LinearProgram, primal: QuadArray): boolean {
  const costless = { ...program, cost: QuadArray.zeros(primal.length) };
  return checkOptimality(costless, primal, QuadArray.zeros(program.matrix.rowCount)).error <= CERTIFIED_ERROR;
}

/** The answer of step D alone, with no Quad arithmetic. Its proofs are as Double found them. */
export function doubleAnswer(program: LinearProgram, reader: BasisReader, outcome: Outcome): Answer {
  const { primal, dual } = reader.point();
  const point = { primal, dual, ...measureOptimality(program, primal, dual, DOUBLE_KERNELS, DOUBLE_ERROR) };
  if (outcome.kind === "infeasible") {
    return { ...point, status: "infeasible", farkas: reader.farkas(outcome.variable, outcome.sign) };
  }
  if (outcome.kind === "unbounded") {
    return { ...point, status: "unbounded", ray: reader.ray(outcome.variable, outcome.sign) };
  }
  const optimal = outcome.kind === "optimal" && point.error <= DOUBLE_ERROR;
  const status: Status = optimal ? "optimal" : outcome.kind === "limit" ? "limit" : "uncertified";
  return { ...point, status };
}

/** The measures of a Double tableau's solution as it stands. */
export function measureDouble(
  program: LinearProgram,
  { form, value, dual }: Tableau,
): Pick<Answer, "objective" | "pinf" | "dinf"> {
  return measureOptimality(
    program,
    unscaled(value, form.variableScale, form.columnCount, 1),
    unscaled(dual, form.rowScale, form.rowCount, 1 / form.costScale),
    DOUBLE_KERNELS,
    DOUBLE_ERROR,
  );
}
