import type { LinearProgram, SparseMatrix } from "../linear-program.js";
import { QuadArray } from "../quad/quad-array.js";
import { geometricScaling, nearestPowerOfTwo, noScaling, type Scaling } from "./scaling.js";

/** For each variable of a standard form. */
export interface CostsAndBounds {
  readonly cost: QuadArray;
  readonly lower: QuadArray;
  readonly upper: QuadArray;
}

/** A scaling serves until the largest entry of a row or a column has changed by this factor. */
const LARGEST_DRIFT = 1000;
/** Where the values span many orders of magnitude the reduced costs do too, and the small ones need the room. */
const MULTISCALE_COST = 2 ** 10;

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
  readonly followsPoint: boolean;
  /** The program's value of a variable is its value here times this. */
  readonly variableScale: Float64Array;
  /** The objective here is the program's times this; negative when maximising. */
  costScale = 1;
  /** Count the loads, so that a simplex can tell what has changed. */
  costVersion = 0;
  boundVersion = 0;
  matrixVersion = 0;
  /** The largest entry of each column and then each row, as they were when the scaling was chosen. */
  private firstSizes?: Float64Array;

  constructor(program: LinearProgram, scale: boolean | Scaling) {
    const { rowCount, columnCount } = program.matrix;
    const scaling =
      typeof scale === "object" ? scale : (scale ? geometricScaling : noScaling)(program.matrix);
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    this.variableCount = columnCount + rowCount;
    this.rowScale = scaling.rows;
    this.followsPoint = scaling.followsPoint ?? false;
    this.variableScale = new Float64Array(this.variableCount);
    this.variableScale.set(scaling.columns);
    for (let row = 0; row < rowCount; row++) this.variableScale[columnCount + row] = 1 / scaling.rows[row];
    // There is room for one column to fill up, as that of a Newton step does.
    const capacity = program.matrix.start[columnCount] + 2 * rowCount;
    this.matrix = {
      rowCount,
      columnCount: this.variableCount,
      start: new Int32Array(this.variableCount + 1),
      index: new Int32Array(capacity),
      value: QuadArray.zeros(capacity),
    };
    this.fillMatrix(program.matrix);
    this.cost = QuadArray.zeros(this.variableCount);
    this.lower = QuadArray.zeros(this.variableCount);
    this.upper = QuadArray.zeros(this.variableCount);
    this.loadCosts(program);
    this.loadBounds(program);
  }

  /** Takes the program's costs, scaled so that their geometric mean is near 1, or near that cost. */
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
      (sense === "maximize" ? -1 : 1) *
      (this.followsPoint ? MULTISCALE_COST : 1) *
      nearestPowerOfTwo(2 ** (-logSum / Math.max(count, 1)));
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

  /** Takes new entries under the same scaling. If they do not suit it, the form is spoilt. */
  loadMatrix({ matrix: source }: LinearProgram): boolean {
    if (source.start[this.columnCount] + this.rowCount > this.matrix.index.length) return false;
    this.firstSizes ??= this.largestEntries();
    const { firstSizes } = this;
    this.fillMatrix(source);
    this.matrixVersion++;
    return this.largestEntries().every((size, line) => {
      const first = firstSizes[line] || 1;
      return size === 0 || (size <= LARGEST_DRIFT * first && first <= LARGEST_DRIFT * size);
    });
  }

  /** Replaces the last column by one that is scaled already. */
  setLastColumn({ hi, lo }: QuadArray): void {
    const { start, index, value } = this.matrix;
    let count = start[this.columnCount - 1];
    for (let row = 0; row < this.rowCount; row++) {
      if (hi[row] === 0) continue;
      index[count] = row;
      value.hi[count] = hi[row];
      value.lo[count++] = lo[row];
    }
    start[this.columnCount] = count;
    this.fillLogicals();
    this.matrixVersion++;
  }

  private largestEntries(): Float64Array {
    const { columnCount } = this;
    const { start, index, value } = this.matrix;
    const sizes = new Float64Array(this.variableCount);
    for (let column = 0; column < columnCount; column++) {
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        const size = Math.abs(value.hi[entry]);
        if (size > sizes[column]) sizes[column] = size;
        if (size > sizes[columnCount + index[entry]]) sizes[columnCount + index[entry]] = size;
      }
    }
    return sizes;
  }

  private loadScaled(target: QuadArray, { hi, lo }: QuadArray, offset: number): void {
    for (let line = 0; line < hi.length; line++) {
      const scale = this.variableScale[offset + line];
      target.hi[offset + line] = hi[line] / scale;
      target.lo[offset + line] = lo[line] / scale;
    }
  }

  /** Leaves out explicit zeros. */
  private fillMatrix(source: SparseMatrix): void {
    const { columnCount, rowScale, variableScale } = this;
    const { start, index, value } = this.matrix;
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
    this.fillLogicals();
  }

  private fillLogicals(): void {
    const { rowCount, columnCount } = this;
    const { start, index, value } = this.matrix;
    for (let row = 0, count = start[columnCount]; row < rowCount; row++) {
      index[count] = row;
      value.hi[count] = -1;
      value.lo[count++] = 0;
      start[columnCount + row + 1] = count;
    }
  }
}
