import fc from "fast-check";
import { expect, test } from "vitest";
import { PRIMES } from "../src/exact/modular-lu.js";
import { BASIC, checkFarkas, checkRay, ProgramBuilder, solve, solveExact } from "../src/index.js";
import { add, multiply, ofDecimal, subtract } from "./support/fractions.js";
import { programOf, smallPrograms } from "./support/small-programs.js";

const fractions = ({ numerators, denominator }) => numerators.map((numerator) => [numerator, denominator]);
const signOf = ([numerator]) => Math.sign(Number(numerator));

/** Feasibility and complementary slackness, in fractions. */
function expectOptimal(program, { exactPrimal, exactDual, exactObjective }) {
  const [x, y] = [fractions(exactPrimal), fractions(exactDual)];
  const exact = (values, index) => ofDecimal(String(values.hi[index]));
  const sense = program.sense === "minimize" ? 1 : -1;
  const expectHeld = (value, price, lower, upper, index) => {
    const above = Number.isFinite(lower.hi[index]) ? signOf(subtract(value, exact(lower, index))) : 1;
    const below = Number.isFinite(upper.hi[index]) ? signOf(subtract(exact(upper, index), value)) : 1;
    expect(Math.min(above, below)).toBeGreaterThanOrEqual(0);
    if (signOf(price) !== 0) expect(sense * signOf(price) > 0 ? above : below).toBe(0);
  };
  const { start, index, value } = program.matrix;
  const activities = y.map(() => [0n, 1n]);
  let objective = ofDecimal(String(program.offset));
  x.forEach((amount, column) => {
    let reducedCost = exact(program.cost, column);
    objective = add(objective, multiply(reducedCost, amount));
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      reducedCost = subtract(reducedCost, multiply(exact(value, entry), y[index[entry]]));
      activities[index[entry]] = add(activities[index[entry]], multiply(exact(value, entry), amount));
    }
    expectHeld(amount, reducedCost, program.columnLower, program.columnUpper, column);
  });
  for (const [row, price] of y.entries())
    expectHeld(activities[row], price, program.rowLower, program.rowUpper, row);
  const [numerator, denominator = 1n] = exactObjective.split("/").map(BigInt);
  expect(signOf(subtract(objective, [numerator, denominator]))).toBe(0);
}

test("reaches a true verdict from any basis, singular ones too", () => {
  const seen = { optimal: 0, infeasible: 0, unbounded: 0 };
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], { minLength: 10 });
  const property = fc.property(smallPrograms, orders, (program, order) => {
    const { rowCount, columnCount } = program.matrix;
    const places = new Uint8Array(rowCount + columnCount);
    for (const [rank, variable] of order.filter((at) => at < places.length).entries()) {
      places[variable] = rank < rowCount ? BASIC : 1 + (rank % 3);
    }
    const basis = { columns: places.slice(0, columnCount), rows: places.slice(columnCount) };
    const solution = solveExact(program, { start: { status: "uncertified", basis, steps: [], seconds: 0 } });
    seen[solution.status]++;
    if (solution.status === "optimal") expectOptimal(program, solution);
    else if (solution.status === "infeasible")
      expect(checkFarkas(program, solution.farkas).proven).toBe(true);
    else expect(checkRay(program, solution.ray).proven).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

const TINY = `${"0".repeat(59)}1`;

test("takes the very decimals of the file, and pivots past what Quad can see", () => {
  const program = programOf({
    ROWS: "N cost; E r",
    COLUMNS: `x cost 0.3${TINY} r 1; y cost 0.3 r 1; z cost 0.3${TINY} r 1`,
    RHS: `s r 0.1${TINY}`,
  });
  const { exactObjective, primal, steps } = solveExact(program);
  expect(exactObjective).toBe(`3${"0".repeat(59)}3/1${"0".repeat(62)}`);
  expect([...primal.hi]).toEqual([0, 0.1, 0]);
  expect(steps.at(-1).step).toBe("exact");
});

test("finds an infeasibility in the 61st digit", () => {
  const program = programOf({
    ROWS: "N c; G r",
    COLUMNS: "x r 1",
    RHS: `s r 0.1${TINY}`,
    BOUNDS: "UP s x 0.1",
  });
  expect(solve(program).status).toBe("optimal");
  expect(solveExact(program).status).toBe("infeasible");
});

test("an edit replaces a long decimal", () => {
  const program = programOf({ ROWS: "N c", COLUMNS: "x c 1", BOUNDS: `LO s x 0.1${TINY}` });
  const builder = new ProgramBuilder(program);
  builder.setColumnBounds(0, "0.1", 1);
  expect(solveExact(builder.build()).exactObjective).toBe("1/10");
});

test("a coefficient that is a multiple of the prime is no zero", () => {
  const program = programOf({ ROWS: "N c; E r", COLUMNS: `x c 1 r ${PRIMES[0]}`, RHS: "s r 1" });
  expect(solveExact(program).exactObjective).toBe(`1/${PRIMES[0]}`);
});

test("solves a Hilbert system that is singular to Quad", () => {
  // Row i is multiplied by (i + size)! / i! to make it whole. The entries of the inverse sum to size^2.
  const size = 30;
  const builder = new ProgramBuilder();
  const indices = [...Array(size).keys()];
  for (const column of indices) builder.addColumn(`x${column}`, 1, -Infinity, Infinity);
  for (const row of indices) {
    const scale = indices.reduce((product, column) => product * BigInt(row + column + 1), 1n);
    const entries = indices.map((column) => [column, `${scale / BigInt(row + column + 1)}e-50`]);
    builder.addRow(`r${row}`, `${scale}e-50`, `${scale}e-50`, entries);
  }
  expect(solveExact(builder.build()).exactObjective).toBe(String(size * size));
});

test("a limit leaves no fraction", () => {
  const program = programOf({ ROWS: "N c; G r", COLUMNS: "x c 1 r 3", RHS: "s r 1" });
  const start = solve(program);
  expect(solveExact(program, { start }).exactObjective).toBe("1/3");
  for (const limits of [{ timeLimit: 0 }, { signal: { aborted: true } }]) {
    const { status, exactObjective } = solveExact(program, { start, ...limits });
    expect([status, exactObjective]).toEqual(["limit", undefined]);
  }
});
