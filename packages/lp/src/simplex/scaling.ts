/** Geometric-mean scaling (Fourer 1982), in powers of two so that it rounds nothing. */
import type { SparseMatrix } from "../linear-program.js";

/** The scaled matrix is `rows[i] * a[i][j] * columns[j]`. */
export interface Scaling {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

const PASSES = 6;
const MODE: string = "log";

export function noScaling({ rowCount, columnCount }: SparseMatrix): Scaling {
  return { rows: new Float64Array(rowCount).fill(1), columns: new Float64Array(columnCount).fill(1) };
}

export function nearestPowerOfTwo(value: number): number {
  return 2 ** Math.round(Math.log2(value));
}

export function geometricScaling(matrix: SparseMatrix): Scaling {
  const { rowCount, columnCount, start, index, value } = matrix;
  const logs = value.hi.map((entry) => Math.log2(Math.abs(entry)));
  const rows = new Float64Array(rowCount);
  const columns = new Float64Array(columnCount);
  const sums = new Float64Array(rowCount);
  const counts = new Float64Array(rowCount);
  const low = new Float64Array(rowCount);
  const high = new Float64Array(rowCount);
  for (let pass = 0; pass < PASSES; pass++) {
    sums.fill(0);
    counts.fill(0);
    low.fill(Infinity);
    high.fill(-Infinity);
    for (let column = 0; column < columnCount; column++) {
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        if (logs[entry] === -Infinity) continue;
        const v = logs[entry] + columns[column];
        const row = index[entry];
        sums[row] += v;
        counts[row]++;
        if (v < low[row]) low[row] = v;
        if (v > high[row]) high[row] = v;
      }
    }
    for (let row = 0; row < rowCount; row++)
      rows[row] =
        counts[row] === 0
          ? 0
          : MODE.startsWith("log")
            ? -sums[row] / counts[row]
            : -(low[row] + high[row]) / 2;
    if (pass === PASSES - 1 && MODE.includes("R"))
      for (let row = 0; row < rowCount; row++) if (counts[row]) rows[row] = -high[row];
    for (let column = 0; column < columnCount; column++) {
      let sum = 0,
        count = 0,
        lo = Infinity,
        hi = -Infinity;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        if (logs[entry] === -Infinity) continue;
        const v = logs[entry] + rows[index[entry]];
        sum += v;
        count++;
        if (v < lo) lo = v;
        if (v > hi) hi = v;
      }
      columns[column] =
        count === 0
          ? 0
          : pass === PASSES - 1 && MODE.includes("C")
            ? -hi
            : MODE.startsWith("log")
              ? -sum / count
              : -(lo + hi) / 2;
    }
  }
  const power = (log: number): number => 2 ** Math.round(log);
  return { rows: rows.map(power), columns: columns.map(power) };
}
