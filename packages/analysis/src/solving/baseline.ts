import { type LinearProgram, Quad, type QuadLike, type Solution, solve } from "@me/lp";
import type { Model } from "@me/model";
import { fixedRate, seeksRate } from "./outcomes.js";
import { toProgram } from "./program.js";
import { findGrowthRate, type GrowthOptions, type GrowthResult } from "./rate/search.js";

export interface RateOptions extends GrowthOptions {
  /** Fixes an ME model's growth rate, which is otherwise searched for. */
  readonly mu?: QuadLike;
}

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
export function solveBaseline(model: Model, options: RateOptions, share = Quad.ONE): Baseline {
  if (!seeksRate(model, options.mu)) {
    const program = toProgram(model, options.mu);
    return { program, solution: solve(program, options), mu: fixedRate(model, options.mu) };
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
