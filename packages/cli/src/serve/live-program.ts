/** An LP or QP that a client edits and solves again. */
import {
  type Basis,
  InputError,
  type Limits,
  type LinearProgram,
  ProgramBuilder,
  QuadraticSolver,
  type Sense,
  type Solution,
  Solver,
  type SparseMatrix,
  symmetricMatrix,
} from "@me/lp";

type Value = number | string;
export type BoundsEdit = readonly [index: number, lower: Value | null, upper: Value | null];
type Entry = readonly [row: number, column: number, value: Value];

/** They apply in this order. */
export interface Edits {
  readonly removeRows?: readonly number[];
  readonly removeColumns?: readonly number[];
  readonly addRows?: number;
  readonly addColumns?: number;
  readonly rowBounds?: readonly BoundsEdit[];
  readonly columnBounds?: readonly BoundsEdit[];
  readonly coefficients?: readonly Entry[];
  readonly costs?: readonly (readonly [column: number, value: Value])[];
  readonly hessian?: readonly Entry[];
  readonly sense?: Sense;
}

const FREE = { lower: -Infinity, upper: Infinity };

export class LiveProgram {
  private readonly linear: Solver;
  private hessian?: SparseMatrix;
  /** It lasts for as long as only bounds change. */
  private quadratic?: QuadraticSolver;
  private snapshot?: LinearProgram;

  constructor({ addRows = 0, addColumns = 0, coefficients = [], ...others }: Edits) {
    const builder = new ProgramBuilder();
    for (let row = 0; row < addRows; row++) builder.addRow("", FREE.lower, FREE.upper);
    for (let column = 0; column < addColumns; column++) builder.addColumn("", 0, FREE.lower, FREE.upper);
    for (const [row, column, value] of coefficients) builder.addEntry(row, column, value);
    this.linear = new Solver(builder.build());
    this.edit(others);
  }

  get program(): LinearProgram {
    this.snapshot ??= this.linear.program;
    return this.snapshot;
  }

  edit({ rowBounds = [], columnBounds = [], ...others }: Edits): void {
    const { removeRows, removeColumns, addRows, addColumns, coefficients, costs, hessian, sense } = others;
    const { linear } = this;
    this.snapshot = undefined;
    if (Object.keys(others).length > 0) this.dropQuadratic();
    if ((removeColumns?.length || addColumns) && this.hessian && !hessian) {
      throw new InputError("A change in the number of columns needs the Hessian again.");
    }
    if (removeRows?.length) linear.removeRows(removeRows);
    if (removeColumns?.length) linear.removeColumns(removeColumns);
    if (addRows) linear.addRows(Array(addRows).fill(FREE));
    if (addColumns) linear.addColumns(Array(addColumns).fill(FREE));
    for (const solver of this.quadratic ? [linear, this.quadratic] : [linear]) {
      for (const [row, lower, upper] of rowBounds) {
        solver.setRowBounds(row, lower ?? FREE.lower, upper ?? FREE.upper);
      }
      for (const [column, lower, upper] of columnBounds) {
        solver.setColumnBounds(column, lower ?? FREE.lower, upper ?? FREE.upper);
      }
    }
    for (const [row, column, value] of coefficients ?? []) linear.setCoefficient(row, column, value);
    for (const [column, value] of costs ?? []) linear.setCost(column, value);
    if (sense) linear.setSense(sense);
    if (hessian) {
      this.hessian = hessian.length > 0 ? symmetricMatrix(this.program.cost.length, hessian) : undefined;
    }
  }

  setBasis(basis: Basis): void {
    this.linear.setBasis(basis);
  }

  solve(limits: Limits): Solution {
    if (!this.hessian) return this.linear.solve(limits);
    this.quadratic ??= new QuadraticSolver({ ...this.program, hessian: this.hessian });
    return this.quadratic.solve(limits);
  }

  dispose(): void {
    this.linear.dispose();
    this.dropQuadratic();
  }

  private dropQuadratic(): void {
    this.quadratic?.dispose();
    this.quadratic = undefined;
  }
}
