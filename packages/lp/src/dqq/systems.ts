/** The primal and the dual system of a basis, between the program's units and the tableau's scaled ones. */
import { BASIC } from "../basis.js";
import type { SparseMatrix } from "../linear-program.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import { largestScaled } from "../simplex/scaling.js";
import { gap } from "../simplex/tableau.js";
import { RefinedSystem } from "./refinement.js";

/** Sets the basic columns so that each nonbasic row has its value in `targets`. */
export class PrimalSystem extends RefinedSystem {
  readonly targets = QuadArray.zeros(this.tableau.form.rowCount);
  /** The factors of the last product. A program's matrix is replaced, never changed. */
  private readonly multiplied = QuadArray.zeros(this.vector.length);
  private matrix?: SparseMatrix;

  multiply(): void {
    const { checker, vector, multiplied } = this;
    this.isUnmoved = this.matrix === checker.program.matrix && vector.equals(multiplied);
    if (this.isUnmoved) return;
    this.matrix = checker.program.matrix;
    this.kernels.copy(multiplied, vector);
    checker.multiplyPrimal(vector);
  }

  protected collectResidual(rounding: boolean): number {
    const { status, form } = this.tableau;
    const { rowCount, columnCount, rowScale } = form;
    const { values, sizes } = this.checker.activities;
    let error = 0;
    for (let row = 0; row < rowCount; row++) {
      if (status[columnCount + row] === BASIC) continue;
      const residual = gap(this.targets, values, row) * rowScale[row];
      const relative = this.note(row, residual, sizes[row] * rowScale[row], rounding);
      if (!(relative <= error)) error = relative;
    }
    return error;
  }

  protected solve(negligible: number): void {
    this.tableau.factors.solve(this.correction, negligible);
  }

  protected applyCorrection(): void {
    const { basic, form } = this.tableau;
    const { hi, index, count } = this.correction;
    for (let entry = 0; entry < count; entry++) {
      const column = basic[index[entry]];
      if (column < form.columnCount)
        this.kernels.addTo(this.vector, column, hi[index[entry]] * form.variableScale[column]);
    }
  }

  protected largestScaled(): number {
    return largestScaled(this.vector.hi, this.tableau.form.variableScale);
  }

  /** Puts values that differ from zero or from a bound by noise onto it. */
  protected dropNoise(noise: number, positions?: Int32Array): void {
    const { vector, kernels } = this;
    const { basic, form } = this.tableau;
    const { columnLower, columnUpper } = this.checker.program;
    for (let entry = 0, { length } = positions ?? basic; entry < length; entry++) {
      const column = basic[positions ? positions[entry] : entry];
      if (column >= form.columnCount || vector.hi[column] === 0) continue;
      const near = noise * form.variableScale[column];
      if (Math.abs(vector.hi[column]) <= near) vector.set(column, Quad.ZERO);
      else if (Math.abs(gap(vector, columnLower, column)) <= near)
        vector.set(column, kernels.add(columnLower.get(column), Quad.ZERO));
      else if (Math.abs(gap(vector, columnUpper, column)) <= near)
        vector.set(column, kernels.add(columnUpper.get(column), Quad.ZERO));
    }
  }
}

/** Sets the duals of the nonbasic rows so that each basic column has no reduced cost. */
export class DualSystem extends RefinedSystem {
  cost: QuadArray = this.checker.program.cost;
  /** What brings `cost` to the tableau's scale. */
  costScale = 1;

  /** The basic columns, which are all that refinement needs, and the others. Unless set, all are multiplied. */
  columns?: readonly [basic: Int32Array, nonbasic: Int32Array];

  multiply(): void {
    this.checker.multiplyDual(this.vector, this.cost, this.columns?.[0]);
  }

  /** After `multiply`, for a check of the whole. */
  multiplyNonbasic(kernels = this.kernels): void {
    if (this.columns) this.checker.multiplyDual(this.vector, this.cost, this.columns[1], kernels);
  }

  protected collectResidual(rounding: boolean): number {
    const { basic, form } = this.tableau;
    const { values, sizes } = this.checker.reduced;
    let error = 0;
    for (let position = 0; position < basic.length; position++) {
      const column = basic[position];
      if (column >= form.columnCount) continue;
      const scale = form.variableScale[column] * this.costScale;
      const relative = this.note(
        position,
        values.hi[column] * scale,
        sizes[column] * Math.abs(scale),
        rounding,
      );
      if (!(relative <= error)) error = relative;
    }
    return error;
  }

  protected solve(negligible: number): void {
    this.tableau.factors.solveTransposed(this.correction, negligible);
  }

  protected applyCorrection(): void {
    const { status, form } = this.tableau;
    const { hi, index, count } = this.correction;
    for (let entry = 0; entry < count; entry++) {
      const row = index[entry];
      if (status[form.columnCount + row] === BASIC) continue;
      this.kernels.addTo(this.vector, row, (hi[row] * form.rowScale[row]) / this.costScale);
    }
  }

  protected largestScaled(): number {
    return largestScaled(this.vector.hi, this.tableau.form.rowScale) * Math.abs(this.costScale);
  }

  protected dropNoise(noise: number, rows?: Int32Array): void {
    const { hi, lo } = this.vector;
    const { status, form } = this.tableau;
    const near = noise / Math.abs(this.costScale);
    for (let entry = 0, { length } = rows ?? hi; entry < length; entry++) {
      const row = rows ? rows[entry] : entry;
      if (Math.abs(hi[row]) <= near * form.rowScale[row] && status[form.columnCount + row] !== BASIC)
        hi[row] = lo[row] = 0;
    }
  }
}
