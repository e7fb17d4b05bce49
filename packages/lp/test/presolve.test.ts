import fc from "fast-check";
import { expect, test } from "vitest";
import { readMps, solve } from "../src/index.js";
import { QUAD_KERNELS } from "../src/kernels/quad-kernels.js";
import { presolve } from "../src/presolve/presolve.js";
import { plantedOptimum, programFrom, shapes } from "./support/planted.js";

/** Three rows and columns that no rule reduces, at their optimum -3 when x = y = z = 1, with additions. */
function coreWith({ rows = "", columns = "", x = "", y = "", z = "", rhs = "", bounds = "" }) {
  const text = `NAME core
ROWS; N cost; L a; L b; L c; ${rows}
COLUMNS; x cost -1 a 2; x b 1 c 1; ${x}; y cost -1 a 1; y b 2 c 1; ${y}; z cost -1 a 1; z b 1 c 2; ${z}; ${columns}
RHS; rhs a 4 b 4; rhs c 4; ${rhs}
BOUNDS; ${bounds}
ENDATA`;
  return readMps(text.replaceAll(";", "\n")).program;
}

test.each([
  ["nothing", {}, -3],
  ["a singleton row", { rows: "L s", x: "x s 2", rhs: "rhs s 0.5" }, -2.75],
  ["a redundant row", { rows: "G r", x: "x r 1", y: "y r 1", rhs: "rhs r -1" }, -3],
  ["a duplicate row", { rows: "G d", x: "x d -0.2", y: "y d -0.1", z: "z d -0.1", rhs: "rhs d -0.3" }, -2.75],
  ["a forcing row", { rows: "L f", columns: "u cost -5 f 1; u a -1; v cost -1 f 2; v b -1" }, -3],
  ["a two-entry equation", { rows: "E e", x: "x e 1", columns: "u e -0.1", bounds: "UP bound u 2.5" }, -2.75],
  ["a dominated column", { columns: "u cost 1 a 1; u b 3" }, -3],
  ["a fixed column", { columns: "u a 1 b 1; u c 1", bounds: "FX bound u 2" }, -1.5],
  [
    "a free column singleton",
    { rows: "G g", x: "x g -1", y: "y g -1", z: "z g -1", columns: "u cost 0.5 g 1", bounds: "FR bound u" },
    -1.5,
  ],
  [
    "an implied free column",
    { rows: "E e", x: "x e 1", y: "y e 1", z: "z e 1", columns: "u e -1 a 1; u b 1 c 1" },
    -12 / 7,
  ],
])("removes %s, and hands back an optimal basis", (_, additions, optimum) => {
  const program = coreWith(additions);
  expect(presolve(program, QUAD_KERNELS).program.matrix).toMatchObject({ rowCount: 3, columnCount: 3 });
  const { objective, steps } = solve(program);
  expect(objective.hi).toBe(optimum);
  expect(steps.slice(1).map(({ iterations }) => iterations)).toEqual([0, 0]);
});

test("the basis handed back is optimal as it stands", () => {
  const property = fc.property(shapes, (shape) => {
    const { status, steps } = solve(programFrom(plantedOptimum(shape), 1));
    expect([status, steps[1].iterations, steps[2].iterations]).toEqual(["optimal", 0, 0]);
  });
  fc.assert(property, { seed: 1995, numRuns: 400 });
});
