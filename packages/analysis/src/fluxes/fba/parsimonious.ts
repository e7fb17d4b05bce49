import { type Limits, Quad, type Solution, type SolverOptions, solve } from "@me/lp";
import type { Baseline } from "../../solving/baseline.js";
import { optimalFace } from "../../solving/regions.js";
import { type Kink, SplitProgram } from "../../solving/split-program.js";
import { movedTo } from "./flux-choice.js";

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
