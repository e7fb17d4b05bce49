import {
  AT_LOWER,
  AT_UPPER,
  type Limits,
  ProgramBuilder,
  type Solution,
  type SolverOptions,
  solve,
} from "@me/lp";
import type { Model } from "@me/model";
import type { Baseline } from "../../solving/baseline.js";
import { optimalFace } from "../../solving/regions.js";
import type { FbaOptions } from "./fba.js";
import { type ChosenFluxes, chooseFluxes, movedTo } from "./flux-choice.js";

/** Parsimonious FBA: of all optimal fluxes, those with the least total. */
export function parsimoniousFba(model: Model, options: FbaOptions = {}): ChosenFluxes {
  return chooseFluxes(model, options, leastTotalFlux);
}

/** Minimises `sum |x|` on the optimal face. A column that can go both ways gets a twin for its negative part. */
export function leastTotalFlux(
  { program, solution: optimum }: Baseline,
  options: SolverOptions & Limits,
): Solution {
  if (optimum.status !== "optimal") return optimum;
  const face = optimalFace(program, optimum, options).program;
  const { start, index, value, columnCount } = face.matrix;
  const builder = new ProgramBuilder(face);
  const twins = new Map<number, number>();
  const statuses = [...optimum.basis.columns];
  for (let column = 0; column < columnCount; column++) {
    const [lower, upper] = [face.columnLower.get(column), face.columnUpper.get(column)];
    builder.setCost(column, upper.hi > 0 ? 1 : -1);
    if (lower.hi >= 0 || upper.hi <= 0) continue;
    const twin = builder.addColumn(`${face.columnNames[column]} backward`, -1, lower, 0);
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      builder.addEntry(index[entry], twin, value.get(entry));
    builder.setColumnBounds(column, 0, upper);
    twins.set(column, twin);
    const runsBackward = optimum.primal.hi[column] < 0;
    statuses[twin] = runsBackward ? statuses[column] : AT_UPPER;
    if (runsBackward) statuses[column] = AT_LOWER;
  }
  const basis = { columns: Uint8Array.from(statuses), rows: optimum.basis.rows };
  const least = solve(builder.build({ sense: "minimize" }), { ...options, basis });
  const primal = least.primal.slice(0, columnCount);
  for (const [column, twin] of twins) primal.set(column, primal.get(column).plus(least.primal.get(twin)));
  return movedTo(program, optimum, primal, least, options);
}
