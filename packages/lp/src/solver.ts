import type { Basis } from "./basis.js";
import { Budget } from "./dqq/budget.js";
import { Engines } from "./dqq/engines.js";
import { Procedure } from "./dqq/procedure.js";
import { EditableProgram } from "./editable-program.js";
import { DOUBLE_KERNELS } from "./kernels/double-kernels.js";
import { QUAD_KERNELS } from "./kernels/quad-kernels.js";
import type { LinearProgram, Sense } from "./linear-program.js";
import { DEFAULT_SETTINGS, type Limits, type SolverOptions } from "./options.js";
import type { QuadLike } from "./quad/quad.js";
import type { Simplex } from "./simplex/simplex.js";
import type { Solution } from "./solution.js";

/** Solves one program, by the DQQ procedure unless `precision` is `double`. */
export function solve(program: LinearProgram, options: SolverOptions & Limits = {}): Solution {
  return new Solver(program, options).solve(options);
}

/**
 * A solver that keeps its basis and factors, so that a solve after a change goes on from the last one.
 * It works on a copy of the program. Crossed bounds, and numbers that are not finite, throw a RangeError.
 */
export class Solver {
  private readonly data: EditableProgram;
  private readonly engines: Engines;
  /** Where the next solve starts: the last solve's simplex, or a status for each column and then each row. */
  private start?: Simplex | Uint8Array;

  constructor(
    program: LinearProgram,
    { precision = "quad", settings = DEFAULT_SETTINGS, basis }: SolverOptions = {},
  ) {
    if (precision !== "quad" && precision !== "double")
      throw new RangeError(`Unknown precision "${precision}"`);
    this.data = new EditableProgram(program);
    this.engines = new Engines(
      this.data.live,
      settings,
      precision === "quad" ? QUAD_KERNELS : DOUBLE_KERNELS,
    );
    if (basis) this.setBasis(basis);
  }

  /** A copy of the program with all changes so far. */
  get program(): LinearProgram {
    return this.data.snapshot();
  }

  setSense(sense: Sense): void {
    this.data.setSense(sense);
  }

  setCost(column: number, value: QuadLike): void {
    this.data.setCost(column, value);
  }

  setColumnBounds(column: number, lower: QuadLike, upper: QuadLike): void {
    this.data.setBounds("column", column, lower, upper);
  }

  setRowBounds(row: number, lower: QuadLike, upper: QuadLike): void {
    this.data.setBounds("row", row, lower, upper);
  }

  /** Changes any entry of the matrix, present or not. */
  setCoefficient(row: number, column: number, value: QuadLike): void {
    this.data.setCoefficient(row, column, value);
  }

  /** Replaces all the data by a program of the same size, and keeps the basis. */
  setProgram(program: LinearProgram): void {
    this.data.replace(program);
  }

  /** Sets where the next solve starts. A singular or incomplete basis is repaired. */
  setBasis({ columns, rows }: Basis): void {
    const { rowCount, columnCount } = this.engines.program.matrix;
    if (columns.length !== columnCount || rows.length !== rowCount) {
      throw new RangeError(`A basis of this program has ${columnCount} columns and ${rowCount} rows`);
    }
    this.start = new Uint8Array(columnCount + rowCount);
    this.start.set(columns);
    this.start.set(rows, columnCount);
  }

  solve(limits: Limits = {}): Solution {
    const { engines, data, start } = this;
    const budget = new Budget(limits);
    engines.update(data.live, data.takeChanges());
    const simplex = engines.simplex("D");
    if (start instanceof Uint8Array) simplex.loadBasis(start);
    else if (start && start !== simplex) simplex.takeOver(start);
    const procedure = new Procedure(engines, budget);
    const { answer, step } = procedure.run();
    this.start = engines.simplex(step);
    return Object.assign(answer, {
      basis: this.start.tableau.basis(),
      steps: procedure.steps,
      seconds: budget.seconds,
    });
  }
}
