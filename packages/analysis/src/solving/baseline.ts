import { type LinearProgram, Quad, type Solution, solve } from "@me/lp";
import type { Model } from "@me/model";
import type { FbaOptions } from "../fluxes/fba/fba.js";
import { toProgram } from "./program.js";
import { findGrowthRate, type GrowthResult } from "./rate/search.js";

/** The model's own LP and its answer, from which a screen starts. */
export interface Baseline {
  readonly program: LinearProgram;
  readonly solution: Solution;
  /** The growth rate of an ME model's LP. */
  readonly mu?: Quad;
  /** The bracket of an ME model's largest rate, if that was sought and found. */
  readonly largest?: Pick<GrowthResult, "mu" | "infeasibleMu">;
}

/** An ME model without `mu` is solved at a share of its largest rate. */
export function solveBaseline(model: Model, options: FbaOptions, share = Quad.ONE): Baseline {
  if (model.growthSymbol === undefined || options.mu !== undefined) {
    const program = toProgram(model, options.mu);
    const mu = model.growthSymbol === undefined ? undefined : Quad.from(options.mu ?? 0);
    return { program, solution: solve(program, options), mu };
  }
  const growth = findGrowthRate(model, options);
  if (growth.status !== "optimal" || !growth.mu || !growth.solution) return failedSearch(model, growth);
  const mu = growth.mu.times(share);
  const program = toProgram(model, mu);
  // Bounds that cross at this rate add a row.
  const basis = growth.solution.dual.length === program.matrix.rowCount ? growth.solution.basis : undefined;
  const solution = share.compare(Quad.ONE) === 0 ? growth.solution : solve(program, { ...options, basis });
  return { program, solution, mu, largest: { mu: growth.mu, infeasibleMu: growth.infeasibleMu } };
}

/** The LP that shows why the model cannot grow; or else any LP, unsolved, under the status of the search. */
function failedSearch(model: Model, { status, obstacle, mu = Quad.ONE }: GrowthResult): Baseline {
  if (obstacle) return { ...obstacle, program: toProgram(model, obstacle.mu) };
  const program = toProgram(model, mu);
  return { program, solution: { ...solve(program, { iterationLimit: 0 }), status } };
}
