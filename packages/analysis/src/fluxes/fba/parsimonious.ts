import { type Limits, Quad, type Solution, type SolverOptions, solve } from "@me/lp";
import type { Model } from "@me/model";
import type { Baseline } from "../../solving/baseline.js";
import { optimalFace } from "../../solving/regions.js";
import { type Kink, SplitProgram } from "../../solving/split-program.js";
import type { FbaOptions } from "./fba.js";
import { type ChosenFluxes, chooseFluxes, movedTo } from "./flux-choice.js";

/** Parsimonious FBA: of all optimal fluxes, those with the least total. */
export function parsimoniousFba(model: Model, options: FbaOptions = {}): ChosenFluxes {
  return chooseFluxes(model, options, leastTotalFlux);
}

/** Minimises `sum |x|` on the optimal face. */
export function leastTotalFlux(
  { program, solution: optimum }: Baseline,
  options: SolverOptions & Limits,
): Solution {
  if (optimum.status !== "optimal") return optimum;
  const face = optimalFace(program, optimum, options).program;
  const kinks = face.columnNames.map((_, column): Kink => ({ column, at: Quad.ZERO, way: -1, shortfall: 1 }));
  const split = new SplitProgram(face, kinks, optimum);
  const least = solve(split.program, { ...options, basis: split.basis });
  return movedTo(program, optimum, split.fluxes(least.primal), least, options);
}
