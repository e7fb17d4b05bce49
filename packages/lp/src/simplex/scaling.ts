/** Geometric-mean scaling (Fourer 1982), in powers of two so that it rounds nothing. */
import type { SparseMatrix } from "../linear-program.js";

/** The scaled matrix is `rows[i] * a[i][j] * columns[j]`. */
export interface Scaling {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
  /** Whether it was chosen for the magnitudes of a known point. */
  readonly followsPoint?: boolean;
}

const PASSES = 6;

export function noScaling({ rowCount, columnCount }: SparseMatrix): Scaling {
  return { rows: new Float64Array(rowCount).fill(1), columns: new Float64Array(columnCount).fill(1) };
}

export function nearestPowerOfTwo(value: number): number {
  return 2 ** Math.round(Math.log2(value));
}

/** The largest magnitude of the values, each divided by its scale. */
export function largestScaled(values: Float64Array, scales: Float64Array): number {
  let largest = 0;
  for (let line = 0; line < values.length; line++) {
    if (Math.abs(values[line]) > largest * scales[line]) largest = Math.abs(values[line]) / scales[line];
  }
  return largest;
}

/** Takes the mean of all the entries of a line: that of its two extremes is led astray by one tiny coefficient. */
export function geometricScaling(matrix: SparseMatrix): Scaling {
  const rows = new LogScales(matrix.rowCount, matrix.index.length);
  const columns = new LogScales(matrix.columnCount, matrix.index.length);
  const { start, index, value } = matrix;
  let count = 0;
  for (let column = 0; column < matrix.columnCount; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (value.hi[entry] === 0) continue;
      const log = Math.log2(Math.abs(value.hi[entry]));
      rows.add(count, index[entry], log);
      columns.add(count++, column, log);
    }
  }
  for (let pass = 0; pass < PASSES; pass++) {
    rows.balance(columns, count);
    columns.balance(rows, count);
  }
  return { rows: rows.factors(), columns: columns.factors() };
}

/** The logarithms of the scales of the rows, or of the columns. */
class LogScales {
  private readonly scales: Float64Array;
  private readonly entrySums: Float64Array;
  private readonly entryCounts: Int32Array;
  private readonly lineOfEntry: Int32Array;

  constructor(lines: number, entries: number) {
    this.scales = new Float64Array(lines);
    this.entrySums = new Float64Array(lines);
    this.entryCounts = new Int32Array(lines);
    this.lineOfEntry = new Int32Array(entries);
  }

  add(entry: number, line: number, log: number): void {
    this.lineOfEntry[entry] = line;
    this.entrySums[line] += log;
    this.entryCounts[line]++;
  }

  /** Makes the mean logarithm of each line 0, under the other side's scales. */
  balance({ scales: others, lineOfEntry: otherOfEntry }: LogScales, entries: number): void {
    const { scales, lineOfEntry, entryCounts } = this;
    scales.set(this.entrySums);
    for (let entry = 0; entry < entries; entry++) scales[lineOfEntry[entry]] += others[otherOfEntry[entry]];
    for (let line = 0; line < scales.length; line++) scales[line] /= -Math.max(entryCounts[line], 1);
  }

  factors(): Float64Array {
    return this.scales.map((log) => 2 ** Math.round(log));
  }
}
