/** The solver's proofs, checked again in fractions. */
import { add, multiply, ofQuad, subtract, toDouble } from "./fractions.js";

const ZERO = [0n, 1n];

function entriesOf({ matrix: { columnCount, start, index, value } }) {
  return Array.from({ length: columnCount }, (_, column) =>
    Array.from(index.subarray(start[column], start[column + 1]), (row, offset) => ({
      row,
      column,
      value: ofQuad(value.get(start[column] + offset)),
    })),
  ).flat();
}

const fractionsOf = (vector) => Array.from(vector.hi, (_, index) => ofQuad(vector.get(index)));

function boundsOf({ rowLower, rowUpper, columnLower, columnUpper }) {
  const pairs = (lower, upper) => Array.from(lower.hi, (_, index) => [lower.get(index), upper.get(index)]);
  return [...pairs(rowLower, rowUpper), ...pairs(columnLower, columnUpper)];
}

/** The least value of y'Ax - y'Ax within the bounds, and the largest weight on a bound that is absent. */
export function farkasMeasures(program, farkas) {
  const y = fractionsOf(farkas);
  const z = program.columnNames.map(() => ZERO);
  for (const { row, column, value } of entriesOf(program))
    z[column] = subtract(z[column], multiply(value, y[row]));
  const bounds = boundsOf(program);
  let margin = ZERO;
  let leak = 0;
  for (const [line, weight] of [...y, ...z].entries()) {
    const bound = bounds[line][weight[0] > 0n ? 0 : 1];
    if (Number.isFinite(bound.hi)) margin = add(margin, multiply(weight, ofQuad(bound)));
    else leak = Math.max(leak, Math.abs(toDouble(weight)));
  }
  return { margin: toDouble(margin), leak };
}

/** How fast a minimised objective falls along a ray, and the largest speed toward a bound. */
export function rayMeasures(program, ray) {
  const x = fractionsOf(ray);
  const activities = program.rowNames.map(() => ZERO);
  for (const { row, column, value } of entriesOf(program))
    activities[row] = add(activities[row], multiply(value, x[column]));
  const bounds = boundsOf(program);
  const leaks = [...activities, ...x].map((speed, line) =>
    Number.isFinite(bounds[line][speed[0] > 0n ? 1 : 0].hi) ? Math.abs(toDouble(speed)) : 0,
  );
  const slope = fractionsOf(program.cost).reduce(
    (total, cost, column) => add(total, multiply(cost, x[column])),
    ZERO,
  );
  return { gain: -toDouble(slope), leak: Math.max(...leaks) };
}
