import { type LinearProgram, Quad, type Solution, solve } from "@me/lp";
import type { Model } from "@me/model";
import type { FbaOptions } from "../fba.js";
import { toProgram } from "../program.js";

/** The model's own LP and its answer, from which a screen starts. */
export interface Baseline {
  readonly program: LinearProgram;
  readonly solution: Solution;
  /** The growth rate of an ME model's LP. */
  readonly mu?: Quad;
}

export function solveBaseline(model: Model, options: FbaOptions, _share = Quad.ONE): Baseline {
  const program = toProgram(model, options.mu);
  const mu = model.growthSymbol === undefined || options.mu === undefined ? undefined : Quad.from(options.mu);
  return { program, solution: solve(program, options), mu };
}
