/** The rates at which a screen looks for a mutant's growth, when no proof holds for all rates. */
import {
  checkFarkas,
  type Limits,
  type LinearProgram,
  Quad,
  type Solution,
  Solver,
  type SolverOptions,
} from "@me/lp";
import type { Model } from "@me/model";
import { LADDER } from "../growth/foothold.js";
import { solveByLeastUse, withClosed } from "../network/closing.js";
import { ParametricProgram, UndefinedRate, withoutCrossing } from "../program/parametric-program.js";

/** A rate and the wild type's answer there. */
export interface Rung {
  readonly mu: Quad;
  readonly solution: Solution;
}

export class Ladder {
  private readonly parametric: ParametricProgram;
  private readonly solver: Solver;
  /** The rates below the start and those above it, each in the order away from it. */
  private readonly runs: Quad[][];

  /** A mutant can grow only where the wild type does: at `start`, and not beyond `largest`. */
  constructor(
    model: Model,
    private readonly start: Rung,
    largest: Quad,
    private readonly options: SolverOptions & Limits,
  ) {
    const { basis, primal } = start.solution;
    this.parametric = new ParametricProgram(model);
    this.solver = new Solver(this.parametric.at(start.mu), { ...options, basis, typical: primal });
    const rates = LADDER.map((rate) => Quad.from(rate));
    const above = rates.filter(({ hi }) => hi > start.mu.hi && hi < largest.hi);
    this.runs = [rates.filter(({ hi }) => hi < start.mu.hi).reverse(), [...above, largest]];
  }

  /** The first rate at which the mutant is not proved infeasible, with the answer there. */
  survivor(columns: readonly number[]): Rung | undefined {
    const { solver, start, options } = this;
    for (const rates of this.runs) {
      solver.setBasis(start.solution.basis);
      for (const [place, mu] of [start.mu, ...rates].entries()) {
        const program = this.programAt(mu);
        if (!program) continue;
        const solution = solveByLeastUse(solver, program, withClosed(program, columns), options);
        if (solution.status !== "infeasible") return { mu, solution };
        // The wild type's rates are taken to be one interval, so none is left beyond a proof that holds for it too.
        if (place > 0 && solution.farkas && checkFarkas(program, solution.farkas).proven) {
          rates.length = place - 1;
          break;
        }
      }
    }
    return undefined;
  }

  /** Undefined where the model has no value, or bounds that cross. */
  private programAt(mu: Quad): LinearProgram | undefined {
    try {
      const program = this.parametric.at(mu);
      return withoutCrossing(program) === program ? program : undefined;
    } catch (error) {
      if (error instanceof UndefinedRate) return undefined;
      throw error;
    }
  }
}
