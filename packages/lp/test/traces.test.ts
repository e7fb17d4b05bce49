import { describe, expect, it } from "vitest";
import { ProgramBuilder, solve, solveDrr } from "../src/index.js";

/**
 * Growth needs `1e-12 ** 3` of a carrier that a loop only passes round, and that nothing makes unless there is a
 * `source`. The loop has a gain of its own. `padding` idle columns make the program too large to be proved as a rule.
 */
function carrierProgram({ leastGrowth = 0, loopGain = 0, source = 0, padding = 0 }) {
  const builder = new ProgramBuilder();
  const [first, second, loaded, unloaded, idle] = ["a", "b", "loaded", "unloaded", "idle"].map((name) =>
    builder.addRow(name, 0, 0),
  );
  builder.addColumn("growth", 1, leastGrowth, 4, [[first, -1e-12]]);
  builder.addColumn("first", 0, 0, Infinity, [
    [first, 1],
    [second, -1e-12],
  ]);
  builder.addColumn("second", 0, 0, Infinity, [
    [second, 1],
    [loaded, -1e-12],
  ]);
  builder.addColumn("unload", loopGain, 7, 80, [
    [loaded, -1],
    [unloaded, 1],
  ]);
  builder.addColumn("load", 0, 0, 80, [
    [loaded, 1],
    [unloaded, -1],
  ]);
  builder.addColumn("source", 0, 0, source, [[unloaded, 1]]);
  for (let column = 0; column < padding; column++) builder.addColumn(`idle${column}`, 0, 0, 0, [[idle, 1]]);
  return builder.build({ sense: "maximize" });
}

describe.each([0, 3000])("a trace beside a loop, with %i idle columns", (padding) => {
  it("makes a forced growth infeasible", () => {
    expect(solve(carrierProgram({ leastGrowth: 1, padding })).status).toBe("infeasible");
  });

  it("stops growth", () => {
    const { status, objective } = solve(carrierProgram({ padding }));
    expect([status, +objective]).toEqual(["optimal", 0]);
  });

  it("does not hide the loop's own gain behind its huge prices", () => {
    const { status, objective } = solve(carrierProgram({ loopGain: 1, padding }));
    expect([status, +objective]).toEqual(["optimal", 80]);
  });

  it("is met by a source", () => {
    const { status, objective } = solve(carrierProgram({ leastGrowth: 1, source: 1, padding }));
    expect([status, +objective]).toEqual(["optimal", 4]);
  });

  it("is not certified away by DRR", () => {
    expect(solveDrr(carrierProgram({ leastGrowth: 1, padding })).status).not.toBe("optimal");
  });
});

it("reports no exact step when it is told to report none", () => {
  const program = carrierProgram({ loopGain: 1 });
  expect(solve(program).steps.at(-1).step).toBe("exact");
  expect(solve(program, { reportSteps: false }).steps).toEqual([]);
});

it.each([solve, solveDrr])("says that a trace is why an answer is uncertified", (procedure) => {
  const builder = new ProgramBuilder();
  builder.addColumn("make", -1, 1, 4);
  builder.addColumn("turn", 0, 0, 4);
  builder.addColumn("use", 1, 1, 4);
  builder.addColumn("leak", 1, 1, 80);
  // So long a decimal keeps the exact step from deciding.
  builder.addRow("first", 0, 0, [1, -1, -1, "-1.00000000000000000001e-36"].entries());
  builder.addRow("second", 0, 0, [1, 1, -1].entries());
  expect(procedure(builder.build())).toMatchObject({ status: "uncertified", doubt: "trace" });
});
