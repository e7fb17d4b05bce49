/** Choosing among the optimal fluxes by a second LP. */
import {
  certifiesOptimum,
  checkOptimality,
  type LinearProgram,
  Quad,
  type QuadArray,
  type Solution,
  type SolverOptions,
  type Status,
} from "@me/lp";
import type { FbaResult } from "./fba.js";

export interface ChosenFluxes extends FbaResult {
  /** The sum of the sizes of all fluxes. `objective` is still the model's own. */
  readonly totalFlux: Quad;
  /** The growth rate at which an ME model was solved. */
  readonly mu?: Quad;
}

export function totalFlux({ primal }: Solution): Quad {
  let total = Quad.ZERO;
  for (let column = 0; column < primal.length; column++) total = total.plus(primal.get(column).abs());
  return total;
}

/** The optimum at another point. Its duals fit every optimal point, so they certify this one on the model's LP. */
export function movedTo(
  program: LinearProgram,
  optimum: Solution,
  primal: QuadArray,
  second: Solution,
  options: SolverOptions,
): Solution {
  const check = checkOptimality(program, primal, optimum.dual);
  let status: Status = second.status === "limit" ? "limit" : "uncertified";
  const holds = options.precision === "double" || certifiesOptimum(program, primal, optimum.dual);
  if (second.status === "optimal" && holds) status = "optimal";
  return { ...optimum, ...check, status, primal, seconds: optimum.seconds + second.seconds };
}
