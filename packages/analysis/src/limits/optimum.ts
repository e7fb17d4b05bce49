/** The LP whose optimum is the growth rate, or its change, so that its prices are derivatives of growth. */
import { type LinearProgram, Quad, type Solution, type Status, solve } from "@me/lp";
import type { Model } from "@me/model";
import type { FbaOptions } from "../fluxes/fba/fba.js";
import { ParametricProgram } from "../solving/parametric-program.js";
import { toProgram } from "../solving/program.js";
import { Linearization } from "../solving/rate/linearization.js";
import { findGrowthRate, type GrowthOptions } from "../solving/rate/search.js";
import { denoised } from "../solving/resolution.js";
import { WarmSolver } from "../solving/warm-solver.js";

export interface Optimum {
  readonly program: LinearProgram;
  readonly solution: Solution;
  /** The growth rate, or the objective. */
  readonly value: Quad;
  /** The rate at which an ME model's coefficients are taken. */
  readonly mu?: Quad;
}

/** Newton's steps go on from a wide bracket until they are this share of the rate. */
const SHORT_STEP = 1e-7;
const MOST_STEPS = 8;

export function findOptimum(model: Model, options: GrowthOptions & FbaOptions): Optimum | Status {
  if (model.growthSymbol === undefined || options.mu !== undefined) {
    const program = toProgram(model, options.mu);
    const found = solve(program, options);
    if (found.status !== "optimal") return found.status;
    const mu = options.mu === undefined ? undefined : Quad.from(options.mu);
    const solution = denoised(() => program, found, options);
    return { program, solution, value: solution.objective, mu };
  }
  const growth = findGrowthRate(model, options);
  if (growth.status !== "optimal" || !growth.mu || !growth.solution) return growth.status;
  if (growth.mu.hi === 0) return "infeasible";
  const parametric = new ParametricProgram(model);
  const solver = new WarmSolver(options);
  let { mu } = growth;
  let { primal: fluxes, basis } = growth.solution;
  for (let count = 0; count < MOST_STEPS; count++) {
    const linearization = Linearization.at((rate) => parametric.at(rate), mu, fluxes);
    if (!linearization) break;
    const room = linearization.room();
    // Where two bounds meet at the largest rate, the linearisation does not hold that limit.
    const program = linearization.program(-mu.hi / 2, Math.min(mu.hi, room));
    const found = solver.solve(program, options, basis, fluxes);
    if (found.status === "limit") return "limit";
    if (found.status !== "optimal" || found.objective.hi >= room) break;
    if (Math.abs(found.objective.hi) <= SHORT_STEP * mu.hi) {
      return { program, solution: denoised(() => program, found, options), value: growth.mu, mu };
    }
    mu = mu.plus(found.objective);
    fluxes = linearization.fluxes(found.primal);
    basis = found.basis;
  }
  return "uncertified";
}
