import fc from "fast-check";
import { expect, test } from "vitest";
import { certifiesOptimum, checkFarkas, checkRay, ProgramBuilder, QuadArray, solve } from "../src/index.js";
import { plantedInfeasible, plantedOptimum, plantedUnbounded, shapes } from "./support/planted.js";
import { programOf } from "./support/small-programs.js";

/** Each row and column in a unit from 1e-40 to 1e40, as far as its finite bounds stay under 1e30. */
function inOtherUnits({ rows, columns, random }) {
  const scaled = (value, power) => (Number.isFinite(value) ? `${value.toFixed(30)}e${power}` : value);
  const powerFor = ({ lower, upper }) =>
    random(-40, [lower, upper].some((bound) => bound !== 0 && Number.isFinite(bound)) ? 25 : 40);
  const rowPowers = rows.map(powerFor);
  const builder = new ProgramBuilder();
  for (const [row, { lower, upper }] of rows.entries()) {
    builder.addRow(`r${row}`, scaled(lower, rowPowers[row]), scaled(upper, rowPowers[row]));
  }
  for (const [column, line] of columns.entries()) {
    const power = powerFor(line);
    const entries = [...line.entries.entries()].map(([row, entry]) => [
      row,
      scaled(entry, rowPowers[row] - power),
    ]);
    builder.addColumn(
      `x${column}`,
      scaled(line.cost, -power),
      scaled(line.lower, power),
      scaled(line.upper, power),
      entries,
    );
  }
  return builder.build();
}

test.each([
  ["optimal", plantedOptimum],
  ["infeasible", plantedInfeasible],
  ["unbounded", plantedUnbounded],
])("a change of units never makes an %s problem anything but that or uncertified", (status, plant) => {
  const numRuns = 200;
  let certified = 0;
  const holds = fc.property(shapes, (shape) => {
    const planted = plant(shape);
    const solution = solve(inOtherUnits(planted));
    if (solution.status === "uncertified") return;
    certified++;
    expect(solution.status).toBe(status);
    if (status === "optimal") expect(Math.abs(solution.objective.hi - planted.optimum)).toBeLessThan(1e-15);
  });
  fc.assert(holds, { seed: 11, numRuns, endOnFailure: true });
  expect(certified).toBeGreaterThan(0.8 * numRuns);
});

/** Each link needs a millionth of the next, and the last link is made only if `isOpen`. */
function chain(length, isOpen) {
  const builder = new ProgramBuilder();
  for (let link = 0; link < length; link++) builder.addRow(`m${link}`, 0, 0);
  builder.addColumn("growth", 1, "0.1", 1, [[0, "-1e-6"]]);
  for (let link = 1; link < length; link++) {
    builder.addColumn(`s${link}`, 0, 0, 1000, [
      [link - 1, 1],
      [link, "-1e-6"],
    ]);
  }
  builder.addColumn("uptake", 0, 0, isOpen ? 1000 : 0, [[length - 1, 1]]);
  return builder.build({ sense: "maximize" });
}

test.each([4, 6, 10, 20])("a chain of %i trace needs is followed to its end", (length) => {
  expect(solve(chain(length, false)).status).toBe("infeasible");
  const { status, primal } = solve(chain(length, true));
  expect(status).toBe("optimal");
  expect(primal.get(length).toString(15)).toBe(`1e-${6 * length}`);
});

test("the checks refuse a fault that is tiny only by its units", () => {
  const vector = (...values) => QuadArray.from(values);
  const tinyRow = programOf({ ROWS: "N c;G r", COLUMNS: "x c 1 r 1e-40", RHS: "b r 1e-40" });
  expect(certifiesOptimum(tinyRow, vector(0), vector(0))).toBe(false);
  expect(certifiesOptimum(tinyRow, vector(1), vector("1e40"))).toBe(true);
  const tinyCost = programOf({ ROWS: "N c;L r", COLUMNS: "x c -1e-40 r 1e-40", RHS: "b r 1" });
  expect(certifiesOptimum(tinyCost, vector(0), vector(0))).toBe(false);
  expect(checkRay(tinyCost, vector(1)).proven).toBe(false);
  const farOff = programOf({ ROWS: "N c;G r", COLUMNS: "x c 1 r 1e-40", RHS: "b r 1" });
  expect(checkFarkas(farOff, vector(1)).proven).toBe(false);
});
