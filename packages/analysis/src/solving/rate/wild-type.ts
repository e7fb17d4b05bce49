/** A quick proof that a mutant cannot grow at a rate, from the wild type's fluxes there. */
import {
  type Basis,
  checkFarkas,
  type Limits,
  type LinearProgram,
  type Quad,
  type Solution,
  type SolverOptions,
} from "@me/lp";
import type { Model } from "@me/model";
import { solveByLeastUse } from "../closing.js";
import { ParametricProgram, withoutCrossing } from "../parametric-program.js";
import { WarmSolver } from "../warm-solver.js";

export class WildType {
  private readonly parametric: ParametricProgram;
  private readonly solver: WarmSolver;
  /** Most mutants are tried at the same rates. By rate: a feasible basis, or the proof that there is none. */
  private readonly bases = new Map<string, Basis>();
  private readonly proofs = new Map<string, Solution>();

  constructor(model: Model, options: SolverOptions) {
    this.parametric = new ParametricProgram(model);
    this.solver = new WarmSolver(options);
  }

  /** Whether the mutant's LP at `mu` has a point. Its objective plays no part. `nearby` serves at a new rate. */
  test(mutant: LinearProgram, mu: Quad, limits: Limits, nearby?: Basis): Solution | undefined {
    const rate = mu.toShortestString();
    const own = this.parametric.at(mu);
    if (withoutCrossing(own) !== own) return undefined;
    let start = this.bases.get(rate) ?? nearby;
    const solve = (program: LinearProgram): Solution => {
      const found = this.solver.solve(program, limits, start);
      start = undefined;
      return found;
    };
    const solution = this.proofs.get(rate) ?? solveByLeastUse(solve, own, mutant);
    if (solution.farkas && checkFarkas(own, solution.farkas).proven) this.proofs.set(rate, solution);
    else this.bases.set(rate, solution.basis);
    return solution;
  }
}
