/** Random LPs whose answer is known by construction, in integers, with no solver involved. */
import fc from "fast-check";
import { ProgramBuilder } from "../../src/index.js";

/** Whole numbers from `low` to `high`, the same for each seed. */
export function randomIntegers(seed) {
  let state = Math.imul(seed, 2654435761) >>> 0;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
}

export const shapes = fc.record({
  seed: fc.integer({ min: 1, max: 1e9 }),
  rows: fc.integer({ min: 1, max: 30 }),
  columns: fc.integer({ min: 1, max: 40 }),
  entriesPerColumn: fc.constantFrom(1, 2, 3, 8),
});

const sum = (terms) => terms.reduce((total, term) => total + term, 0);

/** Bounds around a value, and a multiplier that they allow. Many are degenerate on one side or both. */
function plantedLine(random, value) {
  const room = () => [0, 0, random(1, 9), Infinity][random(0, 3)];
  const [below, above] = [room(), room()];
  const multiplier = random(0, 1) * random(above === 0 ? -4 : 0, below === 0 ? 4 : 0);
  return { value, lower: value - below, upper: value + above, multiplier };
}

/** A point and multipliers that meet the optimality conditions, and the costs that make them do so. */
export function plantedOptimum({ seed, rows: rowCount, columns: columnCount, entriesPerColumn }) {
  const random = randomIntegers(seed);
  const columns = Array.from({ length: columnCount }, () => {
    const entries = new Array(rowCount).fill(0);
    for (let count = random(1, entriesPerColumn); count > 0; count--)
      entries[random(0, rowCount - 1)] = random(-5, 5);
    return { entries, cost: 0, ...plantedLine(random, random(0, 1) * random(-6, 6)) };
  });
  const rows = Array.from({ length: rowCount }, (_, row) =>
    plantedLine(random, sum(columns.map(({ entries, value }) => entries[row] * value))),
  );
  for (const column of columns) {
    column.cost =
      column.multiplier + sum(rows.map(({ multiplier }, row) => multiplier * column.entries[row]));
  }
  return { rows, columns, optimum: sum(columns.map(({ cost, value }) => cost * value)), random };
}

/** Asks for an objective 2^-30 better than the optimum. */
export function plantedInfeasible(shape) {
  const planted = plantedOptimum(shape);
  for (const column of planted.columns) column.entries.push(column.cost);
  planted.rows.push({ lower: -Infinity, upper: planted.optimum - 2 ** -30 });
  return planted;
}

/** Adds a column that undoes a direction of the unbounded columns, and gains by it. */
export function plantedUnbounded(shape) {
  const planted = plantedOptimum(shape);
  const { rows, columns, random } = planted;
  const direction = columns.map(({ upper }) => (upper === Infinity ? random(0, 2) : 0));
  const along = (pick) => sum(columns.map((column, index) => direction[index] * pick(column)));
  const entries = rows.map((_, row) => -along((column) => column.entries[row]));
  columns.push({ entries, cost: -along(({ cost }) => cost) - 1, lower: 0, upper: Infinity });
  return planted;
}

/** Each row and column is multiplied by a power of ten up to `spread`, which changes no optimum. */
export function programFrom({ rows, columns, random }, spread = 0) {
  const scaled = (value, power) => (Number.isFinite(value) ? `${value.toFixed(30)}e${power}` : value);
  const rowPowers = rows.map(() => random(-spread, spread));
  const builder = new ProgramBuilder();
  for (const [row, { lower, upper }] of rows.entries()) {
    builder.addRow(`r${row}`, scaled(lower, rowPowers[row]), scaled(upper, rowPowers[row]));
  }
  for (const [column, { entries, cost, lower, upper }] of columns.entries()) {
    const power = random(-spread, spread);
    const nonzeros = [...entries.entries()].filter(([, entry]) => entry !== 0);
    builder.addColumn(
      `x${column}`,
      scaled(cost, power),
      scaled(lower, -power),
      scaled(upper, -power),
      nonzeros.map(([row, entry]) => [row, scaled(entry, power + rowPowers[row])]),
    );
  }
  return builder.build();
}

/** Minimises `costs` over x >= 0, for rows given as `[...coefficients, upper bound]`. */
export function denseProgram(costs, rows) {
  const builder = new ProgramBuilder();
  for (const [column, cost] of costs.entries()) builder.addColumn(`x${column}`, cost, 0, Infinity);
  for (const [row, entries] of rows.entries()) {
    builder.addRow(`r${row}`, -Infinity, entries.at(-1), entries.slice(0, -1).entries());
  }
  return builder.build();
}
