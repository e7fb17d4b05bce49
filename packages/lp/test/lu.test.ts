/** One suite for both sets of kernels. Each right-hand side is made in integers from a known solution. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ProgramBuilder, Quad } from "../src/index.js";
import { DOUBLE_KERNELS } from "../src/kernels/double-kernels.js";
import { Heap } from "../src/kernels/heap.js";
import { SparseLu } from "../src/kernels/lu.js";
import { QUAD_KERNELS } from "../src/kernels/quad-kernels.js";
import { SparseVector } from "../src/kernels/sparse-vector.js";
import { StandardForm } from "../src/simplex/standard-form.js";
import { randomIntegers } from "./support/planted.js";

/** Column j dominates in row j modulo the size, so any choice of one column per row is nonsingular. */
function dominantColumns(random, size, entriesPerColumn) {
  return Array.from({ length: 3 * size }, (_, column) => {
    const entries = new Array(size).fill(0);
    for (let count = random(0, entriesPerColumn); count > 0; count--)
      entries[random(0, size - 1)] = random(-3, 3);
    entries[column % size] = 1 + entries.reduce((sum, entry) => sum + Math.abs(entry), 0);
    return entries;
  });
}

/** The matrix is a tenth of `columns`, so that Quad needs its low parts. */
function factorsOf(heap, columns) {
  const builder = new ProgramBuilder();
  for (const row of columns[0].keys()) builder.addRow(`r${row}`, 0, 0);
  for (const entries of columns)
    builder.addColumn(
      "",
      0,
      0,
      0,
      entries.map((entry, row) => [row, `${entry}e-1`]),
    );
  return new SparseLu(heap, heap.copyMatrix(new StandardForm(builder.build(), false).matrix));
}

describe.each([
  ["Double", DOUBLE_KERNELS, 1e-12],
  ["Quad", QUAD_KERNELS, 1e-27],
])("the LU in %s", (_, kernels, tolerance) => {
  const heap = new Heap(kernels);
  const { negligible } = kernels;

  function basisOf(variables) {
    const basic = heap.integers(variables.length);
    basic.set(variables);
    return basic;
  }

  function tenthOf(integers, vector = new SparseVector(heap, integers.length)) {
    for (const [index, integer] of integers.entries()) {
      const { hi, lo } = kernels.add(Quad.from(`${integer}e-1`), Quad.ZERO);
      [vector.hi[index], vector.lo[index]] = [hi, lo];
    }
    vector.findNonzeros(0);
    return vector;
  }

  /** Solves for two solutions at once. Vectors that came out dense are solved the dense way, in later rounds. */
  function expectSolves(factors, basis, solution) {
    const rows = basis.map((_, row) => basis.map((column) => column[row]));
    const solutions = [solution, solution.toReversed()];
    for (const [method, lines] of Object.entries({ solve: rows, solveTransposed: basis })) {
      const vectors = solutions.map(() => new SparseVector(heap, solution.length));
      for (let round = 0; round < 5; round++) {
        for (const [side, values] of solutions.entries()) {
          const dot = (entries) => entries.reduce((sum, entry, index) => sum + entry * values[index], 0);
          tenthOf(lines.map(dot), vectors[side]);
        }
        factors[method](vectors[0], negligible, false, vectors[1]);
        for (const [side, vector] of vectors.entries()) {
          const errors = solutions[side].map((value, index) => vector.get(index).minus(Quad.from(value)).hi);
          expect(Math.max(...errors.map(Math.abs))).toBeLessThan(tolerance);
          const listed = [...vector.index.slice(0, vector.count).sort()];
          expect(listed).toEqual([...vector.hi.keys()].filter((index) => vector.hi[index] !== 0));
        }
      }
    }
  }

  test("solves with a basis and its transpose, before and after updates", () => {
    const sizes = fc.integer({ min: 1, max: 70 });
    const property = fc.property(
      fc.nat(),
      sizes,
      fc.constantFrom(1, 3, 60),
      (seed, size, entriesPerColumn) => {
        const random = randomIntegers(seed);
        const columns = dominantColumns(random, size, entriesPerColumn);
        const basic = basisOf(Array.from({ length: size }, (_, position) => size - 1 - position));
        const factors = factorsOf(heap, columns);
        expect(factors.factorize(basic, 10)).toEqual([]);
        for (let update = 0; update < 12; update++) {
          const solution = Array.from(basic, () => random(0, 1) * random(-9, 9));
          expectSolves(
            factors,
            Array.from(basic, (column) => columns[column]),
            solution,
          );
          const position = random(0, size - 1);
          basic[position] = (basic[position] + size) % columns.length;
          const entering = tenthOf(columns[basic[position]]);
          factors.solve(entering, negligible, true);
          factors.solveTransposed(
            tenthOf(Array.from(basic, (_, other) => (other === position ? 10 : 0))),
            negligible,
            true,
          );
          factors.update(position, entering.get(position));
        }
      },
    );
    fc.assert(property, { seed: 1972, numRuns: 40 });
  });

  test.each([
    ["sparse", 8, 3],
    ["dense", 30, 60],
  ])("repairs a singular %s basis with logical columns", (_, size, entriesPerColumn) => {
    const columns = dominantColumns(randomIntegers(7), size, entriesPerColumn).slice(0, size);
    columns[2] = columns[0].map((entry, row) => 3 * entry - 7 * columns[1][row]);
    columns[5] = columns[5].map(() => 0);
    const basic = basisOf([...columns.keys()]);
    const factors = factorsOf(heap, columns);
    const removed = factors.factorize(basic, 10);
    expect(removed).toHaveLength(2);
    expect(removed).toContain(5);
    const logical = (row) => columns.map((_, other) => (other === row ? -10 : 0));
    const basis = Array.from(basic, (variable) => columns[variable] ?? logical(variable - size));
    expectSolves(
      factors,
      basis,
      columns.map((_, index) => index % 3),
    );
  });

  test("passes over a tiny pivot that would fill in least", () => {
    const columns = [
      [1, 1e9, 0, 0],
      [1e9, 1e9, 1e9, 1e9],
      [0, 1e9, 3e9, 1e9],
      [0, 2e9, 1e9, 5e9],
    ];
    const factors = factorsOf(heap, columns);
    factors.factorize(basisOf([0, 1, 2, 3]), 10);
    expectSolves(factors, columns, [3, -1, 7, 2]);
  });
});
