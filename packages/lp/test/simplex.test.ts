import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  AT_LOWER,
  BASIC,
  DEFAULT_SETTINGS,
  MINOS_SETTINGS,
  ProgramBuilder,
  Quad,
  solve,
} from "../src/index.js";
import { farkasMeasures, rayMeasures } from "./support/exact-measures.js";
import {
  denseProgram,
  plantedInfeasible,
  plantedOptimum,
  plantedUnbounded,
  programFrom,
  shapes,
} from "./support/planted.js";

const RUNS = { seed: 2017, numRuns: 150 };
const NO_PRESOLVE = { ...DEFAULT_SETTINGS, presolve: false };
/** Step D accepts its first basis, which leaves all pivots to Quad. */
const ALL_IN_QUAD = {
  ...NO_PRESOLVE,
  D: { ...DEFAULT_SETTINGS.D, feasibilityTolerance: 1e30, optimalityTolerance: 1e30 },
};

const distance = (objective, expected) => Math.abs(objective.minus(Quad.from(expected)).hi);

describe.each([
  ["with presolve", DEFAULT_SETTINGS],
  ["without presolve", NO_PRESOLVE],
  ["with all pivots in Quad", ALL_IN_QUAD],
])("%s", (_, settings) => {
  test.each([0, 6])("finds a planted, degenerate optimum under scales up to 1e%i", (spread) => {
    const property = fc.property(shapes, (shape) => {
      const planted = plantedOptimum(shape);
      const { status, objective, error } = solve(programFrom(planted, spread), { settings });
      expect(status).toBe("optimal");
      expect(error).toBeLessThanOrEqual(1e-20);
      expect(distance(objective, planted.optimum)).toBeLessThan(1e-22);
    });
    fc.assert(property, RUNS);
  });

  test.each([0, 4])("proves a barely infeasible LP so under scales up to 1e%i", (spread) => {
    const property = fc.property(shapes, (shape) => {
      const program = programFrom(plantedInfeasible(shape), spread);
      const { status, farkas } = solve(program, { settings });
      expect(status).toBe("infeasible");
      const { margin, leak } = farkasMeasures(program, farkas);
      expect(margin).toBeGreaterThan(1e8 * leak);
    });
    fc.assert(property, { ...RUNS, numRuns: 60 });
  });

  test.each([0, 4])("gives the ray of an unbounded LP under scales up to 1e%i", (spread) => {
    const property = fc.property(shapes, (shape) => {
      const program = programFrom(plantedUnbounded(shape), spread);
      const { status, ray, pinf } = solve(program, { settings });
      expect(status).toBe("unbounded");
      expect(pinf).toBeLessThan(1e-20);
      const { gain, leak } = rayMeasures(program, ray);
      expect(gain).toBeGreaterThan(1e15 * leak);
    });
    fc.assert(property, { ...RUNS, numRuns: 60 });
  });

  test.each([
    {
      name: "Beale's example",
      costs: [-0.75, 150, -0.02, 6],
      rows: [
        [0.25, -60, -0.04, 9, 0],
        [0.5, -90, -0.02, 3, 0],
        [0, 0, 1, 0, 1],
      ],
      optimum: -0.05,
    },
    {
      name: "Chvátal's example",
      costs: [-10, 57, 9, 24],
      rows: [
        [0.5, -5.5, -2.5, 9, 0],
        [0.5, -1.5, -0.5, 1, 0],
        [1, 0, 0, 0, 1],
      ],
      optimum: -1,
    },
    {
      name: "Kuhn's example",
      costs: [-2, -3, 1, 12],
      rows: [
        [-2, -9, 1, 9, 0],
        [1, 3, -1, -6, 0],
        [2, 3, -1, -12, 2],
      ],
      optimum: -2,
    },
    {
      name: "Klee and Minty's cube",
      costs: [-8, -4, -2, -1],
      rows: [
        [1, 0, 0, 0, 5],
        [4, 1, 0, 0, 25],
        [8, 4, 1, 0, 125],
        [16, 8, 4, 1, 625],
      ],
      optimum: -625,
    },
  ])("solves $name, cold and from the logical basis", ({ costs, rows, optimum }) => {
    const logical = {
      columns: new Uint8Array(4).fill(AT_LOWER),
      rows: new Uint8Array(rows.length).fill(BASIC),
    };
    for (const basis of [undefined, logical]) {
      const { status, objective } = solve(denseProgram(costs, rows), { settings, basis });
      expect(status).toBe("optimal");
      expect(distance(objective, optimum)).toBeLessThan(1e-28);
    }
  });

  test("leaves Hall and McKinnon's cycle along a ray", () => {
    const program = denseProgram(
      [-2.3, -2.15, 13.55, 0.4],
      [
        [0.4, 0.2, -1.4, -0.2, 0],
        [-7.8, -1.4, 7.8, 0.4, 0],
      ],
    );
    expect(solve(program, { settings }).status).toBe("unbounded");
  });

  test("takes no huge solution of a singular system for a feasible one", () => {
    // The first row is the sum of the others with weights that no double holds, but not its right side.
    const builder = new ProgramBuilder();
    const total = builder.addRow("total", 1, 1);
    const shared = builder.addColumn("shared", 0, -Infinity, Infinity);
    let sum = Quad.ZERO;
    for (let index = 1; index <= 400; index++) {
      const weight = Quad.from(`${((index * 7919) % 1999) - 999}.5e${(index % 7) - 5}`);
      const entry = Quad.from(`${((index * 104729) % 1999) - 999}.5e${(index % 5) - 3}`);
      const row = builder.addRow(`r${index}`, 0, 0, [[shared, entry]]);
      builder.addColumn(`x${index}`, 1, -Infinity, Infinity, [
        [total, weight],
        [row, 1],
      ]);
      sum = sum.plus(weight.times(entry));
    }
    builder.addEntry(total, shared, sum.toString(22));
    expect(solve(builder.build(), { settings }).status).toBe("infeasible");
  });
});

test.each([
  ["Double alone", { precision: "double" }, 1e-9],
  ["the paper's settings", { settings: MINOS_SETTINGS }, 1e-22],
])("%s finds a planted optimum", (_, options, tolerance) => {
  const property = fc.property(shapes, (shape) => {
    const planted = plantedOptimum(shape);
    const { status, objective } = solve(programFrom(planted, 1), options);
    expect(status).toBe("optimal");
    expect(distance(objective, planted.optimum)).toBeLessThan(tolerance);
  });
  fc.assert(property, RUNS);
});

test("Quad tells apart two costs that are one double", () => {
  const program = denseProgram(["-1", "-1.00000000000000000001", "-0.99999999999999999999"], [[1, 1, 1, 1]]);
  const { objective, primal } = solve(program);
  expect(objective.toString(25)).toBe("-1.00000000000000000001");
  expect([...primal.hi]).toEqual([0, 1, 0]);
});

test("solves programs without rows or without columns", () => {
  expect(solve(denseProgram([1, 0], []))).toMatchObject({ status: "optimal", objective: Quad.ZERO });
  expect(solve(denseProgram([-1], [])).status).toBe("unbounded");
  expect(solve(denseProgram([], [[1]])).status).toBe("optimal");
  expect(solve(denseProgram([], [[-1]])).status).toBe("infeasible");
  expect(solve(denseProgram([], [])).status).toBe("optimal");
});
