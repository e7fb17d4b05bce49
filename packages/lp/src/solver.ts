import { AT_ZERO, BASIC, type Basis } from "./basis.js";
import { Budget } from "./dqq/budget.js";
import { Engines, type StepName } from "./dqq/engines.js";
import { Procedure } from "./dqq/procedure.js";
import { checkedIndex, EditableProgram } from "./editable-program.js";
import { exactStep } from "./exact/exact-step.js";
import { needsExactStep } from "./exact/recourse.js";
import { DOUBLE_KERNELS } from "./kernels/double-kernels.js";
import { QUAD_KERNELS } from "./kernels/quad-kernels.js";
import type { LinearProgram, Sense } from "./linear-program.js";
import { DEFAULT_SETTINGS, type Limits, type SolverOptions } from "./options.js";
import type { QuadLike } from "./quad/quad.js";
import { type NewColumn, type NewRow, restricted, withColumns, withRows } from "./resize.js";
import type { Solution } from "./solution.js";

/** A cold solve takes about a pivot for each row. A warm one that takes this many more has lost its way, and starts cold. */
const SPARE_PATIENCE = 2000;

/** Solves one program, by the DQQ procedure unless `precision` is `double`. */
export function solve(program: LinearProgram, options: SolverOptions & Limits = {}): Solution {
  const solver = new Solver(program, options);
  const solution = solver.solve(options);
  solver.dispose();
  return solution;
}

/**
 * A solver that keeps its basis and factors, so that a solve after a change goes on from the last one.
 * It works on a copy of the program. Crossed bounds, and numbers that are not finite, throw a RangeError.
 */
export class Solver {
  private readonly data: EditableProgram;
  private readonly engines: Engines;
  private readonly reportSteps: boolean;
  /** Where the next solve starts, and the step whose simplex holds that basis already. */
  private start?: Basis;
  private holder?: StepName;
  /** The last optimum, until the scaling has had the chance to follow it. */
  private optimum?: Float64Array;

  constructor(
    program: LinearProgram,
    {
      precision = "quad",
      settings = DEFAULT_SETTINGS,
      basis,
      typical,
      reportSteps = true,
    }: SolverOptions = {},
  ) {
    if (precision !== "quad" && precision !== "double")
      throw new RangeError(`Unknown precision "${precision}"`);
    this.reportSteps = reportSteps;
    this.data = new EditableProgram(program);
    this.engines = new Engines(
      this.data.live,
      settings,
      precision === "quad" ? QUAD_KERNELS : DOUBLE_KERNELS,
      typical && Float64Array.from(program.cost.hi, (_, column) => typical.hi[column] ?? 0),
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

  /** Adds rows after the others, and returns the index of the first. They enter the basis. */
  addRows(rows: readonly NewRow[]): number {
    const first = this.data.live.matrix.rowCount;
    this.resize(withRows(this.data.live, rows), (basis) => ({
      ...basis,
      rows: padded(basis.rows, rows.length, BASIC),
    }));
    return first;
  }

  /** Adds columns after the others, and returns the index of the first. They rest at or nearest to zero. */
  addColumns(columns: readonly NewColumn[]): number {
    const first = this.data.live.matrix.columnCount;
    this.resize(withColumns(this.data.live, columns), (basis) => ({
      ...basis,
      columns: padded(basis.columns, columns.length, AT_ZERO),
    }));
    return first;
  }

  /** Later rows move up. */
  removeRows(rows: Iterable<number>): void {
    this.remove(rows, []);
  }

  /** Later columns move up. */
  removeColumns(columns: Iterable<number>): void {
    this.remove([], columns);
  }

  /** Gives back the memory of its factors. A later solve takes it again, and starts from the same basis. */
  dispose(): void {
    this.engines.clear();
  }

  /** Sets where the next solve starts. A singular or incomplete basis is repaired. */
  setBasis({ columns, rows }: Basis): void {
    const { rowCount, columnCount } = this.data.live.matrix;
    if (columns.length !== columnCount || rows.length !== rowCount) {
      throw new RangeError(`A basis of this program has ${columnCount} columns and ${rowCount} rows`);
    }
    this.start = { columns: columns.slice(), rows: rows.slice() };
    this.holder = undefined;
  }

  solve(limits: Limits = {}): Solution {
    const { engines, data, start, holder } = this;
    const budget = new Budget(limits);
    if (this.optimum) engines.follow(this.optimum);
    engines.update(data.live, data.takeChanges());
    if (!holder || !engines.has(holder)) {
      if (start) engines.simplex("D").loadBasis(statusesOf(start));
    } else if (holder !== "D") {
      engines.simplex("D").takeOver(engines.simplex(holder));
    }
    if (start && engines.settings.presolve) budget.patience = SPARE_PATIENCE + start.rows.length;
    let procedure = new Procedure(engines, budget, this.reportSteps);
    let { answer, step } = procedure.run();
    if (answer.status === "limit" && budget.patience <= 0) {
      Object.assign(budget, { patience: Infinity, step: "D" });
      engines.clear();
      procedure = new Procedure(engines, budget, this.reportSteps);
      ({ answer, step } = procedure.run());
    }
    const { tableau } = engines.simplex(step);
    this.start = tableau.basis();
    this.holder = step;
    const solution = Object.assign(answer, {
      basis: tableau.basis(),
      steps: procedure.steps,
      seconds: budget.seconds,
    });
    if (!engines.kernels.wide) return solution;
    const final = needsExactStep(data.live, solution) ? this.proved(solution, limits) : solution;
    this.optimum = final.status === "optimal" ? final.primal.hi.slice() : undefined;
    return final;
  }

  private proved(solution: Solution, limits: Limits): Solution {
    const proved = exactStep(this.data.live, solution, { ...limits, reportSteps: this.reportSteps });
    this.setBasis(proved.basis);
    return proved;
  }

  private remove(rows: Iterable<number>, columns: Iterable<number>): void {
    const { live } = this.data;
    const keptRows = allBut(rows, live.matrix.rowCount, "row");
    const keptColumns = allBut(columns, live.matrix.columnCount, "column");
    this.resize(restricted(live, keptRows, keptColumns), (basis) => ({
      columns: Uint8Array.from(keptColumns, (column) => basis.columns[column]),
      rows: Uint8Array.from(keptRows, (row) => basis.rows[row]),
    }));
  }

  private resize(program: LinearProgram, carry: (basis: Basis) => Basis): void {
    this.data.resize(program);
    this.start &&= carry(this.start);
    this.holder = this.optimum = undefined;
  }
}

function allBut(removed: Iterable<number>, count: number, kind: string): number[] {
  const gone = new Set(Array.from(removed, (index) => checkedIndex(index, count, kind)));
  return Array.from({ length: count }, (_, index) => index).filter((index) => !gone.has(index));
}

function padded(statuses: Uint8Array, count: number, status: number): Uint8Array {
  const result = new Uint8Array(statuses.length + count).fill(status);
  result.set(statuses);
  return result;
}

function statusesOf({ columns, rows }: Basis): Uint8Array {
  const statuses = padded(columns, rows.length, BASIC);
  statuses.set(rows, columns.length);
  return statuses;
}
