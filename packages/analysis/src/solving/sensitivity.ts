/** The LP whose optimum is the growth rate, or its change, so that its prices are derivatives of growth. */
import { type LinearProgram, type Quad, type Solution, type Status, solve } from "@me/lp";
import type { Model } from "@me/model";
import type { Baseline } from "./baseline.js";
import { ParametricProgram } from "./parametric-program.js";
import { Linearization } from "./rate/linearization.js";
import { FINEST_TOLERANCE } from "./rate/range.js";
import { findGrowthRate, type GrowthOptions } from "./rate/search.js";
import { denoised } from "./resolution.js";
import { DERIVATIVE_ERROR } from "./tolerances.js";
import { fitted } from "./warm-solver.js";

export interface Sensitivity {
  readonly program: LinearProgram;
  readonly solution: Solution;
  /** The growth rate, or the objective. */
  readonly value: Quad;
  /** The rate at which an ME model's coefficients are taken. */
  readonly mu?: Quad;
}

/** A status if there is no optimum. */
export function sensitivityOf(
  model: Model,
  baseline: Baseline,
  options: GrowthOptions,
): Sensitivity | Status {
  const { program, solution, mu, largest } = baseline;
  if (!largest?.mu || !largest.infeasibleMu) {
    if (solution.status !== "optimal") return solution.status;
    const optimum = denoised(() => program, solution, options);
    return { program, solution: optimum, value: optimum.objective, mu };
  }
  const value = largest.mu;
  if (value.hi === 0) return "infeasible";
  // The derivatives hold at the largest rate, so the search goes on from a bracket that is too wide for them.
  const tolerance = Math.max(DERIVATIVE_ERROR * value.hi, FINEST_TOLERANCE);
  const start = { status: "optimal", mu: value, solution } as const;
  const isClose = largest.infeasibleMu.minus(value).hi <= tolerance;
  const close = isClose ? start : findGrowthRate(model, { ...options, method: "auto", tolerance, start });
  if (close.status === "limit") return "limit";
  const found = close.mu && close.solution && linearized(model, close.mu, close.solution, options);
  return typeof found === "object" ? { ...found, value } : (found ?? "uncertified");
}

function linearized(
  model: Model,
  mu: Quad,
  { primal, basis }: Solution,
  options: GrowthOptions,
): Omit<Sensitivity, "value"> | Status {
  const parametric = new ParametricProgram(model);
  const linearization = Linearization.at((rate) => parametric.at(rate), mu, primal);
  if (!linearization) return "uncertified";
  const room = linearization.room();
  const program = linearization.program(-mu.hi / 2, Math.min(mu.hi, room));
  const found = solve(program, { ...options, basis: fitted(basis, program), typical: primal });
  if (found.status === "limit") return "limit";
  const step = found.objective.hi;
  // Where two bounds meet at the largest rate, the linearisation does not hold that limit.
  if (found.status !== "optimal" || step >= room || Math.abs(step) > DERIVATIVE_ERROR * mu.hi)
    return "uncertified";
  return { program, solution: denoised(() => program, found, options), mu };
}
