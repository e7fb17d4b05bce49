import { type Limits, type LinearProgram, type Solution, Solver, type SolverOptions } from "@me/lp";
import { solveByLeastUse, withClosed } from "../solving/closing.js";
import { isForced } from "../solving/network-solver.js";
import { type Outcome, supportOf } from "./mutants.js";

/** Older points are forgotten, which bounds the memory of a screen of pairs. */
const MOST_POINTS = 500;

/** Whether an LP still has a point without some columns. Each point found answers for all that it leaves idle. */
export class Viability {
  private readonly solver: Solver;
  private readonly supports: Uint8Array[];

  /** `feasible` is a solution of the program. */
  constructor(
    private readonly program: LinearProgram,
    feasible: Solution,
    private readonly options: SolverOptions & Limits,
  ) {
    this.solver = new Solver(program, { ...options, basis: feasible.basis, typical: feasible.primal });
    this.supports = [supportOf(feasible.primal)];
  }

  /** `optimal` stands for any point, and comes with its support. */
  without(columns: readonly number[]): Outcome {
    const { program, supports } = this;
    const isIdle = (support: Uint8Array): boolean => columns.every((column) => support[column] === 0);
    const known = supports.find(isIdle);
    if (known) return { status: "optimal", growth: null, support: known };
    const solve = (changed: LinearProgram): Solution => {
      this.solver.setProgram(changed);
      return this.solver.solve(this.options);
    };
    const { status, primal } = solveByLeastUse(solve, program, withClosed(program, columns));
    if (status !== "optimal") return { status, growth: null };
    const support = supportOf(primal);
    const isOfProgram = !columns.some((column) => isForced(program, column));
    if (isOfProgram && supports.push(support) > MOST_POINTS) supports.shift();
    return { status, growth: null, support };
  }
}
