/**
 * Scaling by the magnitudes of a known point. The entries of an ME model's matrix do not show that an mRNA is made
 * at 1e-15 while glucose flows at 10, so the geometric scaling leaves most fluxes below Double's tolerance.
 *
 * No scaling changes the product of a value and its reduced cost. Bringing every value to 1 would hide the small
 * costs instead, so each scale goes half the way, in logarithms.
 */
import type { LinearProgram } from "../linear-program.js";
import { geometricScaling, largestScaled, nearestPowerOfTwo, type Scaling } from "./scaling.js";

/** The largest value of the point once it is scaled. Its rounding stays well below the tolerance. */
const LARGEST_SCALED = 2 ** 14;
/** From a reaction to its enzyme, its proteins and their transcripts takes about this many passes. */
const PASSES = 6;
/** A point is hidden when this share of its nonzero values lie below `FAINT` on the scaled problem. */
const HIDDEN_SHARE = 0.05;
const FAINT = 1e-8;
/** A value below this share of the largest is Quad's rounding of a zero, and no reason to change the scaling. */
const NOISE_SHARE = 1e-26;
/** No scale moves further than this from the geometric one. */
const LARGEST_CHANGE = 2 ** 40;

export function hidesPoint(columnScales: Float64Array, point: Float64Array): boolean {
  const noise = NOISE_SHARE * largestScaled(point, columnScales);
  let nonzero = 0;
  let faint = 0;
  for (let column = 0; column < point.length; column++) {
    if (Math.abs(point[column]) <= noise * columnScales[column]) continue;
    nonzero++;
    if (Math.abs(point[column]) < FAINT * columnScales[column]) faint++;
  }
  return faint > HIDDEN_SHARE * nonzero;
}

/** The geometric scaling, moved towards the magnitudes of `point` if it would hide them. */
export function scalingFor(program: LinearProgram, point?: Float64Array): Scaling {
  const geometric = geometricScaling(program.matrix);
  if (!point || !hidesPoint(geometric.columns, point)) return geometric;
  const { values, rowSizes } = magnitudesAround(program, point);
  const largest = largestScaled(point, geometric.columns);
  const change = (scaled: number): number => {
    const wanted = Math.sqrt(Math.min(scaled, largest) * largest) / LARGEST_SCALED;
    return nearestPowerOfTwo(Math.max(wanted, Math.min(1, largest / LARGEST_SCALED) / LARGEST_CHANGE));
  };
  return {
    followsPoint: true,
    columns: geometric.columns.map((scale, column) => scale * change(values[column] / scale)),
    rows: geometric.rows.map((scale, row) => scale / change(rowSizes[row] * scale)),
  };
}

/**
 * The point's values and the largest term of each row. An idle column gets the value at which it would rival the
 * terms of one of its rows, and an idle row the lesser of what can be made and what can be used of it.
 */
function magnitudesAround(
  { matrix, columnLower, columnUpper }: LinearProgram,
  point: Float64Array,
): { values: Float64Array; rowSizes: Float64Array } {
  const { rowCount, columnCount, start, index } = matrix;
  const entries = matrix.value.hi;
  const values = point.map(Math.abs);
  const largest = values.reduce((most, value) => Math.max(most, value), 0);
  const known = new Float64Array(rowCount);
  for (let column = 0; column < columnCount; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      known[index[entry]] = Math.max(known[index[entry]], Math.abs(entries[entry]) * values[column]);
    }
  }
  const rowSizes = known.map((size) => size || Infinity);
  for (let pass = 0; pass < PASSES; pass++) {
    const made = new Float64Array(rowCount);
    const used = new Float64Array(rowCount);
    for (let column = 0; column < columnCount; column++) {
      if (point[column] !== 0) continue;
      let value = largest;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        value = Math.min(value, rowSizes[index[entry]] / Math.abs(entries[entry]));
      }
      values[column] = value;
      const rises = columnUpper.hi[column] > 0;
      const falls = columnLower.hi[column] < 0;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        const row = index[entry];
        const term = entries[entry] * value;
        if (term > 0 ? rises : falls) made[row] = Math.max(made[row], Math.abs(term));
        if (term > 0 ? falls : rises) used[row] = Math.max(used[row], Math.abs(term));
      }
    }
    for (let row = 0; row < rowCount; row++) {
      if (known[row] === 0) rowSizes[row] = Math.min(made[row] || Infinity, used[row] || Infinity);
    }
  }
  return { values, rowSizes };
}
