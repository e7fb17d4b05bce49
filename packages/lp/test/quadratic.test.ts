import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  checkQuadratic,
  QuadArray,
  QuadraticSolver,
  readQps,
  solveQuadratic,
  symmetricMatrix,
} from "../src/index.js";
import { isSemidefinite } from "../src/quadratic/convexity.js";
import { plantedInfeasible, plantedOptimum, programFrom, shapes } from "./support/planted.js";
import { mpsOf } from "./support/small-programs.js";

function quadraticOf(sections) {
  const { program, hessian } = readQps(mpsOf(sections));
  return { ...program, hessian };
}

/** Adds `|F (x - x*)|^2 / 2` to a planted LP, which moves neither its optimum nor its value. F has few rows. */
function curved(planted) {
  const { columns, random } = planted;
  const factors = Array.from({ length: random(1, columns.length) }, () =>
    columns.map(() => (random(0, 3) === 0 ? random(-3, 3) : 0)),
  );
  const at = (row, column) => factors.reduce((sum, factor) => sum + factor[row] * factor[column], 0);
  const entries = columns.flatMap((_, row) =>
    columns.slice(0, row + 1).map((_, column) => [row, column, at(row, column)]),
  );
  const pulls = columns.map((_, row) =>
    columns.reduce((sum, { value }, column) => sum + at(row, column) * value, 0),
  );
  const constant = pulls.reduce((sum, pull, column) => sum + (pull * columns[column].value) / 2, 0);
  const shifted = columns.map((column, place) => ({ ...column, cost: column.cost - pulls[place] }));
  const program = {
    ...programFrom({ ...planted, columns: shifted }),
    hessian: symmetricMatrix(columns.length, entries),
  };
  return { program, optimum: planted.optimum - constant };
}

test("finds a planted, degenerate optimum under a semidefinite Hessian", () => {
  const holds = fc.property(shapes, (shape) => {
    const { program, optimum } = curved(plantedOptimum(shape));
    const { status, objective } = solveQuadratic(program);
    expect(status).toBe("optimal");
    expect(Math.abs(objective.hi - optimum)).toBeLessThan(1e-18);
  });
  fc.assert(holds, { seed: 3, numRuns: 150, endOnFailure: true });
});

test("proves a planted problem infeasible", () => {
  const { program } = curved(plantedInfeasible({ seed: 4, rows: 8, columns: 12, entriesPerColumn: 3 }));
  expect(solveQuadratic(program).status).toBe("infeasible");
});

/** The point nearest to (1, 2) with x + 2y at most 1 is (1/5, 2/5). */
const NEAREST = { ROWS: "N c;L r", COLUMNS: "x c -1 r 1;y c -2 r 2", RHS: "b r 1", QUADOBJ: "x x 1;y y 1" };

test("gives 30 digits and the prices, minimising or maximising, and again after a change", () => {
  const least = solveQuadratic(quadraticOf(NEAREST));
  expect(
    [least.primal.get(0), least.dual.get(0), least.objective].map((value) => value.toString(30)),
  ).toEqual(["0.2", "-0.8", "-0.9"]);
  const turned = { ...NEAREST, COLUMNS: "x c 1 r 1;y c 2 r 2", QUADOBJ: "x x -1;y y -1" };
  const solver = new QuadraticSolver({ ...quadraticOf(turned), sense: "maximize" });
  expect(solver.solve().dual.get(0).toString(30)).toBe("0.8");
  solver.setColumnBounds(0, 0, 0);
  expect(solver.solve().objective.toString(30)).toBe("0.875");
});

test("the check refuses a point that is off in the 19th place", () => {
  const check = (x) =>
    checkQuadratic(quadraticOf(NEAREST), QuadArray.from([x, "0.4"]), QuadArray.from(["-0.8"])).certified;
  expect([check("0.2"), check("0.1999999999999999999")]).toEqual([true, false]);
});

test("tells a flat ray from one that curves back", () => {
  const sections = { ROWS: "N c;G r", COLUMNS: "x c -1 r 1;y c -1 r 1" };
  const flat = solveQuadratic(quadraticOf({ ...sections, QUADOBJ: "x x 1;x y -1;y y 1" }));
  expect([flat.status, flat.ray.hi[0] / flat.ray.hi[1]]).toEqual(["unbounded", 1]);
  expect(solveQuadratic(quadraticOf({ ...sections, QUADOBJ: "x x 2;x y -1;y y 1" })).objective.hi).toBe(-2.5);
});

describe("convexity", () => {
  test.each([
    [
      true,
      [
        [0, 0, 1],
        [0, 1, 1],
        [1, 1, 1],
      ],
    ],
    [
      true,
      [
        [0, 0, 1e-30],
        [0, 1, 1],
        [1, 1, 1e30],
      ],
    ],
    [
      false,
      [
        [0, 0, 1],
        [0, 1, 1.000001],
        [1, 1, 1],
      ],
    ],
    [
      false,
      [
        [0, 0, 1],
        [0, 1, 1e-20],
      ],
    ],
    [false, [[1, 1, -1e-20]]],
  ])("is %s of %j", (expected, entries) => {
    expect(isSemidefinite(symmetricMatrix(2, entries))).toBe(expected);
  });

  test.each([
    [true, 2],
    [false, 1.999],
  ])("is %s of a long ring with %f on its diagonal", (expected, diagonal) => {
    const ring = Array.from({ length: 300 }, (_, line) => [
      [line, line, diagonal],
      [line, (line + 1) % 300, -1],
    ]);
    expect(isSemidefinite(symmetricMatrix(300, ring.flat()))).toBe(expected);
  });

  test("is required", () => {
    expect(() => solveQuadratic(quadraticOf({ ...NEAREST, QUADOBJ: "x y 1" }))).toThrow("not convex");
    expect(() => solveQuadratic({ ...quadraticOf(NEAREST), sense: "maximize" })).toThrow("non-convex");
  });
});

describe("a QPS file", () => {
  const linear = { ROWS: NEAREST.ROWS, COLUMNS: NEAREST.COLUMNS };

  test.each([{ QUADOBJ: "x x 2;y x 1" }, { QMATRIX: "x x 2;x y 1;y x 1" }, { "QSECTION c": "x x 2 y 1" }])(
    "spells one Hessian as %j",
    (section) => {
      const { start, value } = quadraticOf({ ...linear, ...section }).hessian;
      expect([[...start], [...value.hi]]).toEqual([
        [0, 2, 3],
        [2, 1, 1],
      ]);
    },
  );

  test.each([
    [{ QUADOBJ: "x y 1;y x 1" }, "QUADOBJ takes one triangle"],
    [{ QMATRIX: "x y 1" }, "has no equal one in the other"],
    [{ QUADOBJ: "x z 1" }, 'column "z" is not in COLUMNS'],
    [{ "QSECTION r": "x x 1" }, 'row "r" is quadratic'],
  ])("is refused with %j", (section, message) => {
    expect(() => quadraticOf({ ...linear, ...section })).toThrow(message);
  });
});
