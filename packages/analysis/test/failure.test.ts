import { checkFarkas, ProgramBuilder, solve } from "@me/lp";
import { withBounds, withoutGenes } from "@me/model";
import { loadModel } from "@me/model/node";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findConflict } from "../src/diagnosis/failure/conflict.js";
import { explainFailure, explainProgramFailure, fba, toProgram } from "../src/index.js";
import { CHAIN, toyModel } from "./toy-model.js";

const ecoli = await loadModel("models/ecoli-central.json");

function explain(model, options = {}) {
  return explainFailure(model, fba(model).solution, options);
}

describe("an infeasible model", () => {
  const starved = withBounds(ecoli, "EX_glc__D_e", { lower: 0 });

  it("sets ATP maintenance against the glucose uptake that was closed", () => {
    expect(explain(starved, { original: ecoli })).toEqual([
      "These bounds cannot all be met:",
      "  ATPM >= 7.6 (ATP maintenance)",
      "  EX_glc__D_e >= 0 (D-Glucose exchange): uptake is closed",
      expect.stringMatching(/^Metabolites in the conflict: .*glc__D_e \(D-Glucose\) and \d+ more\.$/),
    ]);
  });

  it("lists the closed carbon sources, glucose first, when no edit is known", () => {
    const reversed = { ...starved, reactions: starved.reactions.toReversed() };
    expect(explain(reversed)[2]).toMatch(/^ {2}EX_glc__D_e >= 0 .*uptake is closed; likewise .*EX_ac_e/);
  });

  it("names a limited uptake", () => {
    expect(explain(withBounds(ecoli, "ATPM", { lower: 261 })).slice(1, -1)).toEqual([
      "  ATPM >= 261 (ATP maintenance)",
      "  EX_glc__D_e >= -10 (D-Glucose exchange): uptake is limited",
    ]);
  });

  it("names the deletion that matters and not the one that does not", () => {
    const mutant = withBounds(withoutGenes(ecoli, ["b0720", "b4025"]), "BIOMASS", { lower: 0.1 });
    const lines = explain(mutant, { original: ecoli });
    expect(lines.slice(1, -1)).toEqual([
      expect.stringContaining("BIOMASS >= 0.1"),
      "  CS <= 0 (Citrate synthase): switched off",
    ]);
    expect(lines.at(-1)).toMatch(/: gl[un]__L_c/);
  });

  it("leaves out maintenance where growth alone asks too much", () => {
    expect(explain(withBounds(ecoli, "BIOMASS", { lower: 2 })).slice(1, -1)).toEqual([
      expect.stringContaining("BIOMASS >= 2"),
      expect.stringContaining("EX_glc__D_e >= -10"),
    ]);
  });

  it("names a dead end", async () => {
    const model = await toyModel([
      ["MAKE", { b_c: -1, waste: 1 }, 1, 5],
      ["SOURCE", { waste: 1 }, 0, 5],
      ...CHAIN,
    ]);
    expect(explain(model)).toEqual([
      "These bounds cannot all be met:",
      "  MAKE >= 1",
      "  SOURCE >= 0: runs one way only",
      "Metabolites in the conflict: waste.",
    ]);
  });

  it("names a constraint", async () => {
    const constraints = [{ id: "quota", reactions: { GROW: 1 }, lower_bound: 40 }];
    expect(explain(await toyModel(CHAIN, { constraints }))).toEqual([
      "These bounds cannot all be met:",
      "  quota >= 40",
      "  EX_a_e >= -10: uptake is limited",
      "Metabolites in the conflict: a_e, b_c.",
      "Constraints in the conflict: quota.",
    ]);
  });

  it("says so when a limit stopped the reduction", () => {
    const lines = explain(starved, { original: ecoli, signal: { aborted: true } });
    expect(lines[0]).toContain("fewer of them may already conflict");
    expect(lines[1]).toContain("ATPM");
  });
});

describe("an ME model at a rate that it cannot reach", () => {
  async function explainAt(mu, changes = {}) {
    const model = withBounds(await loadModel("models/multiscale-me.json"), changes);
    return explainFailure(model, fba(model, { mu }).solution, { mu }).join("\n");
  }

  it("names the trace metal, however small its flux, and not the food", async () => {
    const text = await explainAt(0.6);
    expect(text).toMatch(/EX_metal >= -2.5e-11 .*uptake is limited/);
    expect(text).not.toContain("EX_food");
  });

  it("names two bounds of one reaction that cross at that rate", async () => {
    const text = await explainAt(0.4, { biomass_dilution: { upper: 0.1 } });
    expect(text).toMatch(/biomass_dilution\S* <= 0.1/);
    expect(text).toMatch(/biomass_dilution\S* >= 0.4/);
  });
});

describe("an unbounded model", () => {
  it("is traced to an unlimited uptake", async () => {
    const model = await toyModel(
      CHAIN.map(([id, terms, lower]) => [id, terms, lower < 0 ? "-inf" : 0, "inf"]),
    );
    expect(explain(model)).toEqual([
      expect.stringContaining("GROW, EX_a_e, CONVERT."),
      "They are fed by unlimited uptake through EX_a_e.",
    ]);
  });

  it("is traced to a loop", async () => {
    const model = await toyModel([
      ...CHAIN,
      ["BACK", { x: 1, y: -1 }, 0, "inf"],
      ["FORTH", { x: -1, y: 1 }, 0, "inf"],
    ]);
    expect(explain(model)).toEqual([
      expect.stringContaining(": FORTH, BACK."),
      expect.stringContaining("a loop"),
    ]);
  });
});

it("has nothing to say about an optimum", () => {
  expect(explain(ecoli)).toEqual([]);
});

it("explains a plain LP by its columns and rows", () => {
  const builder = new ProgramBuilder();
  const [x, y] = ["x", "y", "spare"].map((name) => builder.addColumn(name, 1, 0, 2));
  builder.addRow("demand", 5, Infinity, [
    [x, 1],
    [y, 1],
  ]);
  const program = builder.build();
  expect(explainProgramFailure(program, solve(program))).toEqual([
    "These bounds cannot all be met:",
    "  row demand >= 5",
    "  column x <= 2",
    "  column y <= 2",
    "Rows in the conflict: demand.",
  ]);
});

/** The program with the given bounds, and of the others only their signs. */
function keepingOnly(program, bounds) {
  const builder = new ProgramBuilder(program);
  for (let column = 0; column < builder.columnCount; column++) {
    const kept = (side) => bounds.find((bound) => bound.index === column && bound.side === side)?.value;
    const lower = kept("lower") ?? (program.columnLower.hi[column] >= 0 ? 0 : -Infinity);
    const upper = kept("upper") ?? (program.columnUpper.hi[column] <= 0 ? 0 : Infinity);
    builder.setCost(column, 0);
    builder.setColumnBounds(column, lower, upper);
  }
  return builder.build();
}

it("finds a conflict that is proved, and from which no bound can be left out", () => {
  const edit = fc.tuple(fc.constantFrom(...ecoli.reactions), fc.integer({ min: 1, max: 30 }), fc.boolean());
  fc.assert(
    fc.property(fc.array(edit, { minLength: 3, maxLength: 30, size: "max" }), (edits) => {
      const changes = edits.map(([{ id }, flux, isForced]) => [
        id,
        isForced ? { lower: flux } : { upper: flux + 8 },
      ]);
      const program = toProgram(withBounds(ecoli, new Map(changes)));
      const { status, farkas } = solve(program);
      fc.pre(status === "infeasible");
      const conflict = findConflict(program, farkas);
      expect(conflict.irreducible).toBe(true);
      expect(checkFarkas(keepingOnly(program, conflict.bounds), conflict.farkas).proven).toBe(true);
      for (const spared of conflict.bounds) {
        const rest = conflict.bounds.filter((bound) => bound !== spared);
        expect(solve(keepingOnly(program, rest)).status).toBe("optimal");
      }
    }),
    { seed: 1991, numRuns: 40 },
  );
});
