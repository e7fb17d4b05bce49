import fc from "fast-check";
import { expect, test } from "vitest";
import { Solver } from "../src/index.js";
import { denseProgram, plantedOptimum, programFrom, shapes } from "./support/planted.js";

const iterationsOf = ({ steps }) => steps.reduce((sum, { iterations }) => sum + iterations, 0);

test("rows and columns come and go, and the basis stays", () => {
  const solver = new Solver(
    denseProgram(
      [-3, -5],
      [
        [1, 0, 4],
        [0, 2, 12],
        [3, 2, 18],
      ],
    ),
  );
  expect(solver.solve().objective.hi).toBe(-36);
  expect(
    solver.addRows([
      {
        name: "slack",
        lower: -Infinity,
        upper: 100,
        entries: [
          [0, 1],
          [1, 1],
        ],
      },
    ]),
  ).toBe(3);
  expect(solver.addColumns([{ name: "dear", cost: 1, lower: 0, upper: 1, entries: [[2, 1]] }])).toBe(2);
  expect(iterationsOf(solver.solve())).toBe(0);
  solver.addRows([{ lower: -Infinity, upper: 3, entries: [[1, 1]] }]);
  expect(solver.solve().objective.hi).toBe(-27);
  solver.removeRows([0, 3]);
  expect(solver.solve().objective.hi).toBe(-27);
  solver.removeColumns([1]);
  expect(solver.solve().objective.hi).toBe(-18);
  expect(solver.program.columnNames).toEqual(["x0", "dear"]);
});

test("a refused change leaves the solver as it was", () => {
  const solver = new Solver(denseProgram([-1], [[1, 4]]));
  expect(() => solver.addRows([{ lower: 2, upper: 1 }])).toThrow(RangeError);
  expect(() => solver.addColumns([{ lower: 0, upper: 1, entries: [[7, 1]] }])).toThrow("no row 7");
  expect(() => solver.removeColumns([1])).toThrow("no column 1");
  expect(solver.solve().objective.hi).toBe(-4);
});

test("a planted optimum survives a detour through other sizes, and through disposal", () => {
  const holds = fc.property(shapes, (shape) => {
    const planted = plantedOptimum(shape);
    const solver = new Solver(programFrom(planted));
    solver.solve();
    const column = solver.addColumns([{ cost: -7, lower: 0, upper: 5, entries: [[0, 1]] }]);
    const row = solver.addRows([
      {
        lower: 1,
        upper: 2,
        entries: [
          [0, 1],
          [column, 1],
        ],
      },
    ]);
    solver.solve();
    solver.removeRows([row]);
    solver.removeColumns([column]);
    expect(solver.solve().objective.hi).toBeCloseTo(planted.optimum, 14);
    solver.dispose();
    const again = solver.solve();
    expect([again.status, iterationsOf(again)]).toEqual(["optimal", 0]);
    solver.dispose();
  });
  fc.assert(holds, { seed: 5, numRuns: 60 });
});
