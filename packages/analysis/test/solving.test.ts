import { ProgramBuilder, ProgramDecimals, Solver } from "@me/lp";
import { withBounds } from "@me/model";
import { describe, expect, it, vi } from "vitest";
import { KnownPoints } from "../src/solving/known-points.js";
import { PreparedModel } from "../src/solving/prepared-model.js";
import { toProgram } from "../src/solving/program.js";
import { atZero, WarmSolver } from "../src/solving/warm-solver.js";
import { toyModel } from "./toy-model.js";

const chain = await toyModel([
  ["EX_a", { a: -1 }, -10, 0],
  ["GROW", { a: -2 }, 0, 1000],
]);

/** Maximises `2 x + y` with `x + y <= total`. */
function sharing(total) {
  const builder = new ProgramBuilder();
  const row = builder.addRow("total", 0, total);
  builder.addColumn("x", 2, 0, 100, [[row, 1]]);
  builder.addColumn("y", 1, 0, 100, [[row, 1]]);
  return builder.build({ sense: "maximize" });
}

describe("WarmSolver", () => {
  it("holds an edit for one solve only, whatever the next LP is", () => {
    const solver = new WarmSolver({});
    const [small, large] = [sharing(1), sharing(10)];
    const costs = [[1, 5]];
    const solves = [
      [small, { bounds: atZero([0]) }, 1],
      [small, {}, 2],
      [small, { costs }, 5],
      [small, { costs, bounds: atZero([1]) }, 2],
      [large, { costs }, 50],
      [large, {}, 20],
    ];
    for (const [program, request, optimum] of solves)
      expect(+solver.solve(program, request).objective).toBe(optimum);
  });

  it("leaves nothing behind of an edit that was refused", () => {
    const [solver, program] = [new WarmSolver({}), sharing(1)];
    solver.solve(program);
    expect(() => solver.solve(program, { bounds: [...atZero([0]), [1, 2, 1]] })).toThrow(RangeError);
    expect(+solver.solve(program).objective).toBe(2);
  });
});

describe("KnownPoints", () => {
  const supportOf = (number) => Uint8Array.from([2, 3, 5, 32], (divisor) => Number(number % divisor !== 0));

  it("finds the oldest and the newest point that leaves columns idle", () => {
    const known = new KnownPoints();
    for (let number = 1; number <= 100; number++) known.add(supportOf(number), number);
    const both = (columns) =>
      [known.oldestWithout(columns), known.newestWithout(columns)].map((place) => known.points[place]);
    expect(both([])).toEqual([1, 100]);
    expect(both([0, 1, 2])).toEqual([30, 90]);
    expect(both([3])).toEqual([32, 96]);
    expect(both([2, 3])).toEqual([undefined, undefined]);
    expect([known.avoids(31, [3]), known.avoids(32, [3])]).toEqual([true, false]);
  });

  it("forgets the oldest beyond its capacity", () => {
    const known = new KnownPoints(32);
    for (let number = 1; number <= 100; number++) known.add(supportOf(number), number);
    expect(known.points[known.oldestWithout([3])]).toBe(96);
  });
});

describe("PreparedModel", () => {
  it("disposes of every solver that its answers took, and can still answer", () => {
    const prepared = new PreparedModel(chain, {});
    const mutants = prepared.mutants(false);
    expect(+mutants.without([0]).growth).toBe(0);
    expect(+prepared.optimize(withBounds(chain, "EX_a", { lower: -4 })).solution.objective).toBe(2);
    const dispose = vi.spyOn(Solver.prototype, "dispose");
    prepared.dispose();
    expect(dispose).toHaveBeenCalledTimes(2);
    dispose.mockRestore();
    expect(+mutants.without([]).growth).toBe(5);
  });
});

it("keeps in a model's LP the decimals that are too long for Quad", () => {
  const long = `-1.${"3".repeat(40)}`;
  const [exchange, growth] = withBounds(chain, "EX_a", { lower: long }).reactions;
  const reactions = [exchange, { ...growth, metabolites: new Map([["a", long]]) }];
  const decimals = new ProgramDecimals(toProgram({ ...chain, reactions }));
  expect([decimals.at("columnLower", 0), decimals.entry(1, 1)]).toEqual([long, long]);
});
