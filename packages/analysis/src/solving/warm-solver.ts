import {
  AT_ZERO,
  BASIC,
  type Basis,
  type Limits,
  type LinearProgram,
  Quad,
  type QuadArray,
  type QuadLike,
  type Solution,
  Solver,
  type SolverOptions,
} from "@me/lp";
import { denoised } from "./resolution.js";

export interface SolveOptions extends SolverOptions, Limits {
  /** Each `WarmSolver` that is made with these options joins this list, so that its owner can dispose of it. */
  readonly solvers?: WarmSolver[];
}

export type ColumnCost = readonly [column: number, cost: QuadLike];
export type ColumnBounds = readonly [column: number, lower: QuadLike, upper: QuadLike];

/** How one solve differs from that of the LP as it is. */
export interface Request {
  /** Edits, which hold for this solve only. The same list of costs as last time is taken to be unchanged. */
  readonly costs?: readonly ColumnCost[];
  readonly bounds?: readonly ColumnBounds[];
  /** Where to start, if not from the last basis. */
  readonly basis?: Basis;
  /** The fluxes to scale for, if the LP needs a new solver. */
  readonly typical?: QuadArray;
  /** In place of the solver's own. */
  readonly limits?: Limits;
  /** Whether an optimum is given without its rounding error. */
  readonly denoise?: boolean;
}

interface Held {
  readonly solver: Solver;
  program: LinearProgram;
  /** Those of the last solve, which the next one undoes. */
  edits: Pick<Request, "costs" | "bounds">;
}

/** Solves one LP after another, keeping one solver, with its factors, scaling and weights, while their size stays. */
export class WarmSolver {
  private held?: Held;
  private last?: Solution;

  constructor(private readonly options: SolveOptions) {
    options.solvers?.push(this);
  }

  /** The same object as last time is taken to be the same LP, and then only the edits cost anything. */
  solve(program: LinearProgram, request: Request = {}): Solution {
    const held = this.loaded(program, request);
    edit(held, request);
    const found = held.solver.solve(request.limits ?? this.options);
    this.last = found;
    const isNoisy = request.denoise && found.status === "optimal";
    return isNoisy ? denoised(() => held.solver.program, found, this.options) : found;
  }

  /** Gives back the memory of the factors. A later solve takes it again. */
  dispose(): void {
    this.held?.solver.dispose();
  }

  private loaded(program: LinearProgram, request: Request): Held {
    const { held, last, options } = this;
    const { basis = (last ?? options).basis, typical = last?.primal ?? options.typical } = request;
    const { rowCount, columnCount } = held?.program.matrix ?? {};
    const fits = rowCount === program.matrix.rowCount && columnCount === program.matrix.columnCount;
    if (held && fits) {
      if (program !== held.program) {
        held.solver.setProgram(program);
        Object.assign(held, { program, edits: {} });
      }
      if (basis && basis !== last?.basis) held.solver.setBasis(fitted(basis, program));
      return held;
    }
    this.dispose();
    const solver = new Solver(program, { ...options, typical, basis: basis && fitted(basis, program) });
    this.held = { solver, program, edits: {} };
    return this.held;
  }
}

function edit(held: Held, { costs, bounds }: Request): void {
  const { solver, program, edits: before } = held;
  held.edits = { costs, bounds };
  for (const [column] of before.bounds ?? []) solver.setColumnBounds(...boundsOf(program, column));
  for (const [column, lower, upper] of bounds ?? []) solver.setColumnBounds(column, lower, upper);
  if (costs === before.costs) return;
  for (const [column] of before.costs ?? []) solver.setCost(column, program.cost.get(column));
  for (const [column, cost] of costs ?? []) solver.setCost(column, cost);
}

export function boundsOf(program: LinearProgram, column: number): [column: number, lower: Quad, upper: Quad] {
  return [column, program.columnLower.get(column), program.columnUpper.get(column)];
}

/** The edit that holds these columns at zero. */
export function atZero(columns: readonly number[]): ColumnBounds[] {
  return columns.map((column) => [column, Quad.ZERO, Quad.ZERO]);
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
