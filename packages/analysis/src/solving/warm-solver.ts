import {
  AT_ZERO,
  BASIC,
  type Basis,
  type Limits,
  type LinearProgram,
  type Solution,
  Solver,
  type SolverOptions,
} from "@me/lp";

/** Solves one LP after another, keeping one solver, with its scaling and weights, while their size stays. */
export class WarmSolver {
  private solver?: Solver;
  private last?: Solution;

  constructor(private readonly options: SolverOptions) {}

  /** Starts from `basis`, and otherwise from the last one. A new solver is scaled for the `typical` fluxes. */
  solve(
    program: LinearProgram,
    limits: Limits,
    basis = this.last?.basis,
    typical = this.last?.primal,
  ): Solution {
    const { rowCount, columnCount } = program.matrix;
    if (this.solver && this.last?.dual.length === rowCount && this.last.primal.length === columnCount) {
      this.solver.setProgram(program);
      if (basis && basis !== this.last.basis) this.solver.setBasis(fitted(basis, program));
    } else {
      this.solver?.dispose();
      this.solver = new Solver(program, { ...this.options, typical, basis: basis && fitted(basis, program) });
    }
    this.last = this.solver.solve(limits);
    return this.last;
  }
}

/** The basis for the same LP with rows or columns added or dropped at its end. */
export function fitted({ columns, rows }: Basis, { matrix }: LinearProgram): Basis {
  const resized = (status: Uint8Array, length: number, added: number): Uint8Array => {
    const result = new Uint8Array(length).fill(added);
    result.set(status.subarray(0, length));
    return result;
  };
  return {
    columns: resized(columns, matrix.columnCount, AT_ZERO),
    rows: resized(rows, matrix.rowCount, BASIC),
  };
}
