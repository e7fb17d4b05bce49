import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { checkOptimality, DEFAULT_SETTINGS, Quad, Solver, solve } from "../src/index.js";
import { QUAD_KERNELS } from "../src/kernels/quad-kernels.js";
import { denseProgram, plantedOptimum, programFrom, randomIntegers, shapes } from "./support/planted.js";

const LARGE = plantedOptimum({ seed: 5, rows: 150, columns: 250, entriesPerColumn: 8 });
const largeProgram = programFrom(LARGE);
const iterationsOf = ({ steps }) => steps.reduce((total, { iterations }) => total + iterations, 0);

afterEach(() => vi.restoreAllMocks());

function editAtRandom(solver, random, { rows, columns }) {
  const [row, column] = [random(0, rows - 1), random(0, columns - 1)];
  const lower = [-Infinity, 0, -random(0, 300) / 10][random(0, 2)];
  const upper = [Infinity, 0, random(0, 300) / 10][random(0, 2)];
  const edits = [
    () => solver.setCost(column, random(-30, 30) / 10),
    () => solver.setColumnBounds(column, lower, upper),
    () => solver.setRowBounds(row, lower, upper),
    () => solver.setCoefficient(row, column, (random(0, 2) * random(-30, 30)) / 10),
    () => solver.setSense(random(0, 3) ? "minimize" : "maximize"),
    () => {
      const { program } = solver;
      const value = program.matrix.value.slice();
      if (value.length > 0) value.set(random(0, value.length - 1), Quad.from(random(1, 50) / 10));
      solver.setProgram({ ...program, matrix: { ...program.matrix, value } });
    },
  ];
  edits[random(0, edits.length - 1)]();
}

test.each([true, false])(
  "a warm solve after any edits equals a cold solve, with reportSteps %s",
  (reportSteps) => {
    const statuses = new Set();
    const property = fc.property(shapes, (shape) => {
      const planted = plantedOptimum(shape);
      const solver = new Solver(programFrom(planted, 1), { reportSteps });
      for (let round = 0; round < 8; round++) {
        const warm = solver.solve();
        const cold = solve(solver.program);
        expect(warm.status).toBe(cold.status);
        expect(warm.steps.map(({ step }) => step).join(" ")).toMatch(
          reportSteps ? /^D Q1 Q2( exact)?$/ : /^$/,
        );
        statuses.add(warm.status);
        if (warm.status === "optimal") {
          expect(Math.abs(warm.objective.minus(cold.objective).hi)).toBeLessThan(
            1e-20 * (1 + Math.abs(cold.objective.hi)),
          );
          expect(checkOptimality(solver.program, warm.primal, warm.dual).error).toBeLessThanOrEqual(1e-20);
        }
        for (let count = planted.random(1, 3); count > 0; count--)
          editAtRandom(solver, planted.random, shape);
      }
    });
    fc.assert(property, { seed: 1988, numRuns: 150 });
    expect([...statuses].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
  },
);

test("follows a change of a bound or an entry that is too small for Double to see", () => {
  const solver = new Solver(denseProgram([-1], [[3, 1]]), { reportSteps: false });
  expect(solver.solve().objective).toMatchDigits("-1/3", 30);
  solver.setRowBounds(0, -Infinity, "1.000000000000000000000002");
  expect(solver.solve().objective).toMatchDigits("-0.333333333333333333333334", 30);
  solver.setCoefficient(0, 0, "3.000000000000000000000006");
  expect(solver.solve().objective).toMatchDigits("-1/3", 30);
});

test("any basis, however singular or incomplete, leads to the optimum", () => {
  const property = fc.property(shapes, (shape) => {
    const planted = plantedOptimum(shape);
    const statuses = (length) => Uint8Array.from({ length }, () => planted.random(0, 3));
    const basis = { columns: statuses(shape.columns), rows: statuses(shape.rows) };
    const { status, objective } = solve(programFrom(planted, 2), { basis });
    expect(status).toBe("optimal");
    expect(objective.hi).toBeCloseTo(planted.optimum, 20);
  });
  fc.assert(property, { seed: 1963, numRuns: 150 });
});

test("an optimal basis needs no pivot, in the same solver or a new one", () => {
  const solver = new Solver(largeProgram);
  const cold = solver.solve();
  expect(cold.steps.map(({ step }) => step)).toEqual(["D", "Q1", "Q2"]);
  expect(iterationsOf(cold)).toBeGreaterThan(20);
  expect(iterationsOf(solver.solve())).toBe(0);
  expect(iterationsOf(solve(largeProgram, { basis: cold.basis }))).toBe(0);
});

test("changes neither the program given nor an earlier solution", () => {
  const program = denseProgram([-1, -2], [[1, 1, 4]]);
  const solver = new Solver(program);
  const first = solver.solve();
  solver.setCost(0, -3);
  solver.setRowBounds(0, -Infinity, 5);
  solver.setCoefficient(0, 0, 0.5);
  expect(solver.solve().objective.hi).toBe(-30);
  expect(program).toEqual(denseProgram([-1, -2], [[1, 1, 4]]));
  expect([...first.primal.hi, ...first.dual.hi, ...first.reducedCosts.hi]).toEqual([0, 4, -2, 1, 0]);
});

test("a dual is the change in the objective per unit of right-hand side, when maximising too", () => {
  const { dual, reducedCosts } = solve({ ...denseProgram([1, 2], [[1, 1, 4]]), sense: "maximize" });
  expect([...dual.hi, ...reducedCosts.hi]).toEqual([2, -1, 0]);
});

test.each([
  ["an iteration limit", { iterationLimit: 5 }, 5],
  ["a time limit", { timeLimit: 0 }, 0],
  ["cancellation", { signal: AbortSignal.abort() }, 0],
])("%s ends a solve, and the next one finishes it", (_, limits, iterations) => {
  const solver = new Solver(largeProgram);
  const stopped = solver.solve(limits);
  expect([stopped.status, iterationsOf(stopped)]).toEqual(["limit", iterations]);
  expect(solver.solve().objective.hi).toBe(LARGE.optimum);
});

test("reports progress, and a report can cancel", () => {
  let clock = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (clock += 60));
  const controller = new AbortController();
  const reports = [];
  const onProgress = (progress) => reports.push(progress) === 2 && controller.abort();
  expect(solve(largeProgram, { signal: controller.signal, onProgress }).status).toBe("limit");
  expect(reports.map(({ step }) => step)).toEqual(["D", "D"]);
  expect(reports[1].iterations).toBeGreaterThan(reports[0].iterations);
});

test("Double uses no Quad arithmetic", () => {
  const kernels = Object.keys(QUAD_KERNELS).filter((name) => typeof QUAD_KERNELS[name] === "function");
  const spies = [
    ...kernels.map((name) => vi.spyOn(QUAD_KERNELS, name)),
    ...["plus", "times", "dividedBy"].map((name) => vi.spyOn(Quad.prototype, name)),
  ];
  const calls = () => spies.reduce((total, spy) => total + spy.mock.calls.length, 0);
  const program = programFrom(plantedOptimum({ seed: 3, rows: 30, columns: 40, entriesPerColumn: 3 }), 2);
  const before = calls();
  const { status, steps, primal } = solve(program, { precision: "double" });
  expect([status, steps.length, calls() - before]).toEqual(["optimal", 1, 0]);
  expect(primal.lo.every((part) => part === 0)).toBe(true);
  solve(program);
  expect(calls()).toBeGreaterThan(before);
});

test("an answer that fails its check is uncertified, however loose the settings", () => {
  const loose = { ...DEFAULT_SETTINGS.Q1, feasibilityTolerance: 1e-3, optimalityTolerance: 1e-3 };
  const settings = { presolve: false, refine: false, D: loose, Q1: loose, Q2: loose };
  // So long a decimal keeps the exact step from mending the answer.
  const { status, error } = solve(denseProgram([1], [[-1, "-1.00000000000000000001e-9"]]), { settings });
  expect(status).toBe("uncertified");
  expect(error).toBeCloseTo(1e-9, 15);
});

test("the same program gives the same pivots every time", () => {
  const random = randomIntegers(1);
  const program = programFrom({ ...LARGE, random }, 3);
  const [first, second] = [solve(program), solve(program)];
  expect([second.basis, iterationsOf(second)]).toEqual([first.basis, iterationsOf(first)]);
});

test.each([
  [(solver) => solver.setColumnBounds(0, 2, 1), 'No value of column "x0" lies between 2 and 1'],
  [(solver) => solver.setRowBounds(0, Infinity, Infinity), 'No value of row "r0"'],
  [(solver) => solver.setCost(0, Infinity), "A cost must be finite"],
  [(solver) => solver.setCost(0, Number.NaN), "not a number"],
  [(solver) => solver.setCoefficient(1, 0, 1), "There is no row 1"],
  [(solver) => solver.setBasis({ columns: new Uint8Array(3), rows: new Uint8Array(1) }), "has 1 columns"],
  [(solver) => solver.setProgram(denseProgram([1, 1], [])), "must have 1 rows"],
])("refuses a bad edit and stays usable: %#", (edit, message) => {
  const solver = new Solver(denseProgram([-1], [[1, 4]]));
  expect(() => edit(solver)).toThrow(message);
  expect(solver.solve().objective.hi).toBe(-4);
});
