/**
 * The start for an LP with few costs that is all but feasible at zero, as that of FBA is. The dual simplex has no
 * prices to go by there: it would drive growth to its bound and spend most of its pivots on the way back. It
 * only finds a feasible point near zero instead, and the primal simplex grows from that in half the pivots.
 */
import { CappedBudget, type IterationBudget } from "./context.js";
import type { DualSimplex } from "./dual-simplex.js";
import type { Tableau } from "./tableau.js";

const MOST_COSTS_PER_ROW = 0.02;
/** Longer columns are an ME model's, whose fixed growth rate keeps every feasible point far from zero. */
const MOST_ENTRIES_PER_VARIABLE = 10;
/** A feasible point that takes more pivots than this is not near zero. */
const PIVOTS_PER_ROW = 0.1;
const SPARE_PIVOTS = 200;
/** Shifts far above the tolerance act as a price on every flux, which keeps the point small. */
const PERTURBATION_STRENGTH = 1000;

/** Whether it made the basis primal feasible. Either way both solutions are left computed. */
export function startPrimal(tableau: Tableau, dual: DualSimplex, budget: IterationBudget): boolean {
  const { rowCount, variableCount, matrix } = tableau.form;
  if (matrix.start[variableCount] > MOST_ENTRIES_PER_VARIABLE * variableCount) return false;
  const costCount = tableau.data.cost.hi.reduce((count, cost) => count + Number(cost !== 0), 0);
  if (costCount > MOST_COSTS_PER_ROW * rowCount) return false;
  dual.perturb(PERTURBATION_STRENGTH);
  const { kind } = dual.run(new CappedBudget(budget, SPARE_PIVOTS + PIVOTS_PER_ROW * rowCount));
  tableau.restoreCosts();
  tableau.computeDual();
  return kind === "optimal";
}
