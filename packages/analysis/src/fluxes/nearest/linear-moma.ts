/** Linear MOMA: the least `sum |v - w|` from the reference w. */
import {
  type Basis,
  feasibilityChecker,
  type Limits,
  Quad,
  type QuadArray,
  type SolverOptions,
} from "@me/lp";
import { withClosed } from "../../solving/closing.js";
import { type Kink, SplitProgram } from "../../solving/split-program.js";
import { atZero, WarmSolver } from "../../solving/warm-solver.js";
import type { NearestMethod, NearestPoint, NearestProblem, NearestSolver } from "./method.js";

export const linearMoma: NearestMethod = (problem, options) => new LinearMoma(problem, options);

export class LinearMoma implements NearestSolver {
  private readonly split: SplitProgram;
  private readonly solver: WarmSolver;
  private wildType?: Basis;

  constructor(
    private readonly problem: NearestProblem,
    private readonly options: SolverOptions,
  ) {
    const { program, reference, start } = problem;
    const kinks = program.columnNames.map((_, column): Kink => {
      const at = reference.get(column);
      // With the twin on the far side, a flux of zero is never the difference of two parts.
      return { column, at, way: at.hi < 0 ? -1 : 1, shortfall: 1 };
    });
    this.split = new SplitProgram(program, kinks, start);
    this.solver = new WarmSolver({ ...options, basis: this.split.basis, typical: this.split.typical });
  }

  without(columns: readonly number[], limits: Limits): NearestPoint {
    const { solver, split, wildType } = this;
    const { program, reference } = this.problem;
    const bounds = atZero(columns.flatMap((column) => [column, split.twins.get(column) ?? column]));
    const { status, primal, basis } = solver.solve(split.program, { bounds, limits, basis: wildType });
    if (status !== "optimal") return { status };
    // Many fluxes can be equally near, so each mutant starts anew from a copy of one basis, whichever came before it.
    if (columns.length === 0) this.wildType = { ...basis };
    const fluxes = split.fluxes(primal);
    const holds =
      this.options.precision === "double" ||
      feasibilityChecker(withClosed(program, columns))(fluxes).certified;
    return holds
      ? { status, fluxes, distance: distanceBetween(fluxes, reference) }
      : { status: "uncertified" };
  }

  dispose(): void {
    this.solver.dispose();
  }
}

function distanceBetween(fluxes: QuadArray, reference: QuadArray): Quad {
  let sum = Quad.ZERO;
  for (let column = 0; column < fluxes.length; column++) {
    sum = sum.plus(fluxes.get(column).minus(reference.get(column)).abs());
  }
  return sum;
}
