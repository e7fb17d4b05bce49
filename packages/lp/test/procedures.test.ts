import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { liftProgram, ProgramBuilder, QuadArray, solveDrr, solveExact, solveZoom } from "../src/index.js";
import { DOUBLE_KERNELS } from "../src/kernels/double-kernels.js";
import { Heap } from "../src/kernels/heap.js";
import { SparseVector } from "../src/kernels/sparse-vector.js";
import { RefinedLu } from "../src/procedures/refined-lu.js";
import { StandardForm } from "../src/simplex/standard-form.js";
import { programOf, smallPrograms } from "./support/small-programs.js";

/** The optimum is at y = 1, but to Double's tolerance x is as good. */
const NEAR_TIE = programOf({
  ROWS: "N cost; E r",
  COLUMNS: "x cost 1 r 1; y cost 1 r 1.000000000000000001; z cost 1 r 0.999999999999999999",
  RHS: "s r 1.000000000000000001",
});

describe.each([
  ["DRR", solveDrr],
  ["zoom", solveZoom],
])("%s", (_, procedure) => {
  test("gives the exact verdict or none, and nearly always gives it", () => {
    let uncertified = 0;
    const property = fc.property(smallPrograms, (program) => {
      const [found, exact] = [procedure(program), solveExact(program)];
      if (found.status === "uncertified") uncertified++;
      else expect(found.status).toBe(exact.status);
      if (found.status !== "optimal") return;
      const difference = Math.abs(found.objective.minus(exact.objective).hi);
      expect(difference).toBeLessThan(1e-18 * (1 + Math.abs(exact.objective.hi)));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
    expect(uncertified).toBeLessThan(25);
  });

  test("stops at a limit", () => {
    const program = programOf({
      ROWS: "N c; G r; G s",
      COLUMNS: "x c 1 r 1; x s 3; y c 1 r 3; y s 1; z c 1 r 1.5; z s 1.7",
      RHS: "b r 1 s 1",
    });
    expect(procedure(program, { iterationLimit: 0 }).status).toBe("limit");
  });
});

test("zoom resolves a tie that DRR cannot, and DRR says so", () => {
  expect([...solveZoom(NEAR_TIE).primal.hi]).toEqual([0, 1, 0]);
  const { status, steps } = solveDrr(NEAR_TIE);
  expect(status).toBe("uncertified");
  expect(steps.map(({ step }) => step)).toEqual(["D", "R1", "R2"]);
});

test.each(["solve", "solveTransposed"])("one refinement gives %s full Double accuracy", (method) => {
  // 360360 times the Hilbert matrix of order 7, with condition number 5e8.
  const indices = [0, 1, 2, 3, 4, 5, 6];
  const builder = new ProgramBuilder();
  const heap = new Heap(DOUBLE_KERNELS);
  const vector = new SparseVector(heap, indices.length);
  for (const row of indices) builder.addRow(`r${row}`, 0, 0);
  for (const column of indices) {
    const entries = indices.map((row) => 360360 / (row + column + 1));
    builder.addColumn(`x${column}`, 0, 0, 1, entries.entries());
    vector.hi[column] = entries.reduce((sum, entry) => sum + entry);
  }
  const { matrix } = new StandardForm(builder.build(), false);
  const factors = new RefinedLu(heap, heap.copyMatrix(matrix), matrix);
  const basic = heap.integers(indices.length);
  basic.set(indices);
  factors.factorize(basic, 10);
  vector.findNonzeros(0);
  factors[method](vector, 1e-14);
  for (const value of vector.hi) expect(value).toBeCloseTo(1, 14);
});

describe("lifting", () => {
  test("the large entries of a column share one chain", () => {
    const lifted = liftProgram(
      programOf({ ROWS: "N c; L r; L s; L x_link1", COLUMNS: "x r 2500000 s -1000.5; x x_link1 1000" }),
    );
    expect(lifted.columnNames).toEqual(["x", "x_lift1", "x_lift2"]);
    expect(new Set(lifted.rowNames).size).toBe(5);
    expect([...lifted.matrix.index]).toEqual([3, 2, 3, 4, 1, 4, 0]);
    expect(lifted.matrix.value).toEqual(QuadArray.from([1000, 1000, -1, 1000, -1.0005, -1, 2.5]));
  });

  test("keeps the exact optimum, and leaves no entry above 1000", () => {
    const property = fc.property(smallPrograms, (program) => {
      const lifted = liftProgram(program);
      expect(Math.max(...lifted.matrix.value.hi.map(Math.abs))).toBeLessThanOrEqual(1000);
      const [before, after] = [solveExact(program), solveExact(lifted)];
      expect([after.status, after.exactObjective]).toEqual([before.status, before.exactObjective]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
