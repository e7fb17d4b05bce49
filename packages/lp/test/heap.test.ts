import { expect, test, vi } from "vitest";
import { Solver } from "../src/index.js";
import { Heap } from "../src/kernels/heap.js";
import { plantedInfeasible, plantedOptimum, plantedUnbounded, programFrom } from "./support/planted.js";

test.each([
  ["optimal", plantedOptimum],
  ["infeasible", plantedInfeasible],
  ["unbounded", plantedUnbounded],
])("a warm solve that ends %s takes nothing more from the heap, which never frees", (status, plant) => {
  const solver = new Solver(programFrom(plant({ seed: 1, rows: 8, columns: 12, entriesPerColumn: 3 })));
  solver.solve();
  const view = vi.spyOn(Heap.prototype, "view");
  const solution = solver.solve();
  const arraysMade = view.mock.calls.length;
  view.mockRestore();
  expect([solution.status, arraysMade]).toEqual([status, 0]);
});
