import { CERTIFIED_ERROR, type Measures } from "../certificate.js";
import { certifiedAnswer, hasPoint } from "../dqq/answer.js";
import { BasisReader } from "../dqq/basis-reader.js";
import { Budget } from "../dqq/budget.js";
import { needsExactStep } from "../exact/recourse.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import type { LinearProgram } from "../linear-program.js";
import { DEFAULT_SETTINGS, type Limits, type SolverOptions } from "../options.js";
import type { Outcome } from "../simplex/context.js";
import type { Simplex } from "../simplex/simplex.js";
import type { Solution, Status, StepReport } from "../solution.js";
import { solve } from "../solver.js";

export type ProcedureOptions = Omit<SolverOptions, "precision"> & Limits;

/** What DRR and zoom share with DQQ: step D, one budget for all steps, and the final check in Quad. */
export class Steps {
  readonly budget: Budget;
  /** The status of each column, then each row, after step D. */
  readonly firstBasis: Uint8Array;
  private readonly reports: StepReport[];

  /** Runs step D. */
  constructor(
    private readonly program: LinearProgram,
    private readonly options: ProcedureOptions,
  ) {
    this.budget = new Budget(options);
    const { steps, basis } = solve(program, { ...options, precision: "double" });
    this.reports = [...steps];
    this.budget.iterations = steps.reduce((sum, { iterations }) => sum + iterations, 0);
    this.firstBasis = Uint8Array.from([...basis.columns, ...basis.rows]);
  }

  /** Ends the step that the budget names. */
  report(measures: Measures): void {
    this.reports.push(this.budget.report(this.budget.step, measures, this.reports));
  }

  /** Refines the solution of a basis to Quad, without a pivot, and holds it to the same check as DQQ's. */
  conclude({ tableau }: Simplex, outcome: Outcome): Solution {
    const { program, reports, budget } = this;
    const reader = new BasisReader(program, tableau, QUAD_KERNELS, DEFAULT_SETTINGS.Q1.feasibilityTolerance);
    const answer = certifiedAnswer(reader.load(program), outcome, false);
    const solution = { ...answer, basis: tableau.basis(), steps: reports, seconds: budget.seconds };
    if (!hasPoint(answer)) return solution;
    const hasTraces = reader.traces().length > 0;
    if (!hasTraces && !needsExactStep(program, solution)) return solution;
    const status = this.confirmedStatus(solution);
    return { ...solution, status, ...(status === "uncertified" && hasTraces && { doubt: "trace" }) };
  }

  /** Only DQQ can tell whether the check overlooked a term, and these procedures must not take its answer for theirs. */
  private confirmedStatus({ status, objective, basis }: Solution): Status {
    const { signal, timeLimit = Infinity } = this.options;
    const other = solve(this.program, { basis, signal, timeLimit: timeLimit - this.budget.seconds });
    if (other.status === "limit") return "limit";
    const gap = Math.abs(other.objective.minus(objective).hi);
    const isSame = status === "unbounded" || gap <= CERTIFIED_ERROR * Math.abs(objective.hi);
    return other.status === status && isSame ? status : "uncertified";
  }
}
