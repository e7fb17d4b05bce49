import type { LinearProgram, SparseMatrix } from "../linear-program.js";
import { QuadArray } from "../quad/quad-array.js";
import { geometricScaling, nearestPowerOfTwo, noScaling } from "./scaling.js";

/** For each variable of a standard form. */
export interface CostsAndBounds {
  readonly cost: QuadArray;
  readonly lower: QuadArray;
  readonly upper: QuadArray;
}

/** A scaling serves until an entry has changed by this factor. */
const LARGEST_DRIFT = 1000;

/**
 * A program as the simplex sees it: minimise c'v subject to [A -I] v = 0 and bounds on v, scaled.
 * The variables are the columns, then one logical variable for the activity of each row.
 */
export class StandardForm implements CostsAndBounds {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly variableCount: number;
  readonly matrix: SparseMatrix;
  readonly cost: QuadArray;
  readonly lower: QuadArray;
  readonly upper: QuadArray;
  readonly rowScale: Float64Array;
  /** The program's value of a variable is its value here times this. */
  readonly variableScale: Float64Array;
  /** The objective here is the program's times this; negative when maximising. */
  costScale = 1;
  /** Count the loads, so that a simplex can tell what has changed. */
  costVersion = 0;
  boundVersion = 0;
  matrixVersion = 0;
  /** The scaled entries for which the scaling was chosen. */
  private firstValues?: Float64Array;

  constructor(program: LinearProgram, scale: boolean) {
    const { rowCount, columnCount } = program.matrix;
    const scaling = scale ? geometricScaling(program.matrix) : noScaling(program.matrix);
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    this.variableCount = columnCount + rowCount;
    this.rowScale = scaling.rows;
    this.variableScale = new Float64Array(this.variableCount);
    this.variableScale.set(scaling.columns);
    for (let row = 0; row < rowCount; row++) this.variableScale[columnCount + row] = 1 / scaling.rows[row];
    this.matrix = this.scaledMatrix(program.matrix);
    this.cost = QuadArray.zeros(this.variableCount);
    this.lower = QuadArray.zeros(this.variableCount);
    this.upper = QuadArray.zeros(this.variableCount);
    this.loadCosts(program);
    this.loadBounds(program);
  }

  /** Takes the program's costs, scaled so that their geometric mean is near 1. */
  loadCosts({ cost, sense }: LinearProgram): void {
    const { columnCount, variableScale } = this;
    let logSum = 0;
    let count = 0;
    for (let column = 0; column < columnCount; column++) {
      if (cost.hi[column] === 0) continue;
      logSum += Math.log2(Math.abs(cost.hi[column]) * variableScale[column]);
      count++;
    }
    const costScale =
      (sense === "maximize" ? -1 : 1) * nearestPowerOfTwo(2 ** (-logSum / Math.max(count, 1)));
    for (let column = 0; column < columnCount; column++) {
      this.cost.hi[column] = cost.hi[column] * variableScale[column] * costScale;
      this.cost.lo[column] = cost.lo[column] * variableScale[column] * costScale;
    }
    this.costScale = costScale;
    this.costVersion++;
  }

  loadBounds(program: LinearProgram): void {
    this.loadScaled(this.lower, program.columnLower, 0);
    this.loadScaled(this.upper, program.columnUpper, 0);
    this.loadScaled(this.lower, program.rowLower, this.columnCount);
    this.loadScaled(this.upper, program.rowUpper, this.columnCount);
    this.boundVersion++;
  }

  /** Takes new values for the same nonzeros, under the same scaling. If that fails, the form is spoilt. */
  loadMatrix({ matrix: source }: LinearProgram): boolean {
    const { start, index, value } = this.matrix;
    this.firstValues ??= value.hi.slice();
    for (let column = 0, count = 0; column < this.columnCount; column++) {
      for (let entry = source.start[column]; entry < source.start[column + 1]; entry++) {
        if (source.value.hi[entry] === 0) continue;
        const scale = this.rowScale[source.index[entry]] * this.variableScale[column];
        const drift = Math.abs((source.value.hi[entry] * scale) / this.firstValues[count]);
        if (index[count] !== source.index[entry] || drift > LARGEST_DRIFT || drift < 1 / LARGEST_DRIFT)
          return false;
        value.hi[count] = source.value.hi[entry] * scale;
        value.lo[count++] = source.value.lo[entry] * scale;
      }
      if (count !== start[column + 1]) return false;
    }
    this.matrixVersion++;
    return true;
  }

  private loadScaled(target: QuadArray, { hi, lo }: QuadArray, offset: number): void {
    for (let line = 0; line < hi.length; line++) {
      const scale = this.variableScale[offset + line];
      target.hi[offset + line] = hi[line] / scale;
      target.lo[offset + line] = lo[line] / scale;
    }
  }

  /** Leaves out explicit zeros. */
  private scaledMatrix(source: SparseMatrix): SparseMatrix {
    const { rowCount, columnCount, variableCount, rowScale, variableScale } = this;
    const start = new Int32Array(variableCount + 1);
    const index = new Int32Array(source.start[columnCount] + rowCount);
    const value = QuadArray.zeros(index.length);
    let count = 0;
    for (let column = 0; column < columnCount; column++) {
      for (let entry = source.start[column]; entry < source.start[column + 1]; entry++) {
        if (source.value.hi[entry] === 0) continue;
        const scale = rowScale[source.index[entry]] * variableScale[column];
        index[count] = source.index[entry];
        value.hi[count] = source.value.hi[entry] * scale;
        value.lo[count++] = source.value.lo[entry] * scale;
      }
      start[column + 1] = count;
    }
    for (let row = 0; row < rowCount; row++) {
      index[count] = row;
      value.hi[count++] = -1;
      start[columnCount + row + 1] = count;
    }
    return { rowCount, columnCount: variableCount, start, index, value };
  }
}
