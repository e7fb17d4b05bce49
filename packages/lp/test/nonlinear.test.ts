import { expect, test } from "vitest";
import { InputError, ProgramBuilder, solveNonlinear } from "../src/index.js";
import { nonlinearProgram, smooth } from "./support/formulas.js";

const underRow = (program, lower, upper) => {
  const builder = new ProgramBuilder(program);
  builder.addRow(
    "sum",
    lower,
    upper,
    program.columnNames.map((_, column) => [column, 1]),
  );
  return { ...program, ...builder.build() };
};

test("maximises entropy under a linear row, to 20 digits and with its price", () => {
  const entropy = underRow(nonlinearProgram(3, "-x1*log(x1)-x2*log(x2)-x3*log(x3)", [], [0, 1]), 1, 1);
  const { status, objective, dual } = solveNonlinear(
    { ...entropy, sense: "maximize" },
    { start: [0.9, 0.05, 0.05] },
  );
  expect(status).toBe("optimal");
  expect(objective.toString(20)).toBe("1.0986122886681096914");
  expect(dual.get(0).toString(18)).toBe("0.0986122886681096914");
});

test("does not take an objective in tiny units for flat", () => {
  const { status, primal } = solveNonlinear(nonlinearProgram(1, "1e-40*(exp(x1)-2*x1)"));
  expect([status, primal.get(0).toString(18)]).toEqual(["optimal", "0.693147180559945309"]);
});

test("leaves a start that is a maximum or a saddle", () => {
  const { status, objective } = solveNonlinear(nonlinearProgram(2, "x1^2+(x2^2-1)^2"), { start: [1, 0] });
  expect(status).toBe("optimal");
  expect(objective.hi).toBeLessThan(1e-30);
});

test("names a wrong derivative, even one that is right at the start", () => {
  const program = nonlinearProgram(2, "(x1-1)^2+x2^2+x1*x2");
  const objective = { ...program.objective, gradient: smooth("(x1-1)^2+x2^2").gradient };
  expect(() => solveNonlinear({ ...program, objective })).toThrow(/objective has a wrong derivative by x2/);
  const constraints = [{ ...smooth("x1*x2"), name: "area", gradient: () => [1], upper: 1 }];
  expect(() => solveNonlinear({ ...program, constraints })).toThrow(
    "Constraint area has 2 variables, and a gradient of 1",
  );
});

test("names a function with no value at the start, and steps back from one on the way", () => {
  const program = nonlinearProgram(1, "x1-log(x1)/1000");
  expect(() => solveNonlinear(program, { start: [-1] })).toThrow(InputError);
  expect(() => solveNonlinear(program, { start: [-1] })).toThrow(
    "The objective has no finite value at x1 = -1",
  );
  expect(
    solveNonlinear(program, { start: [5] })
      .primal.get(0)
      .toString(18),
  ).toBe("0.001");
});

test.each([
  ["x1", ["x1^2+1 = 0"], "The constraints are missed by 1"],
  ["-x1^2", [], "may have no limit"],
])("certifies nothing for %s under %j", (objective, constraints, reason) => {
  const solution = solveNonlinear(nonlinearProgram(1, objective, constraints), { start: [1] });
  expect([solution.status, solution.reason]).toEqual(["uncertified", expect.stringContaining(reason)]);
});

test("says that functions in Double fall short, at a point that is right to Double", () => {
  const objective = { value: ([x]) => Math.exp(x) - 3 * x, gradient: ([x]) => [Math.exp(x) - 3 + 1e-17] };
  const { status, primal } = solveNonlinear({ ...nonlinearProgram(1, "0"), objective });
  expect(status).toBe("uncertified");
  expect(primal.hi[0]).toBeCloseTo(Math.log(3), 7);
});

test("proves the linear part infeasible, and obeys a limit", () => {
  const program = nonlinearProgram(2, "100*(x2-x1^2)^2+(1-x1)^2", [], [0, 2]);
  expect(solveNonlinear(underRow(program, 5, 6)).status).toBe("infeasible");
  expect(solveNonlinear(program, { iterationLimit: 2 })).toMatchObject({
    status: "limit",
    majorIterations: 2,
  });
});
