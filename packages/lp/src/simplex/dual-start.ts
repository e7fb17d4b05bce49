/**
 * Dual phase 1 by the subproblem approach (Koberstein 2005, section 4.3). Under artificial bounds every
 * basis is dual feasible, and the optimum minimises the sum of the true dual infeasibilities.
 */
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "../basis.js";
import type { IterationBudget } from "./context.js";
import type { DualSimplex } from "./dual-simplex.js";
import type { Tableau } from "./tableau.js";

/** A wide box draws free variables into the basis first. */
const FREE_BOX = 1000;

/** Leaves the basis as near to dual feasible as it can be, with perturbed costs and both solutions computed. */
export function startDual(tableau: Tableau, dual: DualSimplex, budget: IterationBudget): void {
  const { optimality } = dual.tolerances;
  dual.perturb();
  if (followReducedCosts(tableau, optimality) > 0) {
    setArtificialBounds(tableau);
    followReducedCosts(tableau, optimality);
    tableau.computePrimal();
    dual.run(budget);
    tableau.restoreBounds();
    restRowsOnBounds(tableau);
    tableau.computeDual();
    followReducedCosts(tableau, optimality);
  }
  tableau.computePrimal();
}

/** Moves each dual infeasible variable to the bound that it asks for. Returns how many have none. */
function followReducedCosts(tableau: Tableau, tolerance: number): number {
  let infeasible = 0;
  for (const variable of tableau.dualInfeasible(tolerance)) {
    const side = tableau.reducedCost.hi[variable] > 0 ? AT_LOWER : AT_UPPER;
    tableau.place(variable, side);
    if (tableau.status[variable] !== side) infeasible++;
  }
  return infeasible;
}

function setArtificialBounds(tableau: Tableau): void {
  const { lower, upper, status } = tableau;
  lower.lo.fill(0);
  upper.lo.fill(0);
  for (let variable = 0; variable < status.length; variable++) {
    const below = lower.hi[variable] === -Infinity ? 1 : 0;
    const above = upper.hi[variable] === Infinity ? 1 : 0;
    const width = below + above === 2 ? FREE_BOX : 1;
    lower.hi[variable] = 0 - below * width;
    upper.hi[variable] = above * width;
    if (status[variable] !== BASIC) status[variable] = AT_ZERO;
  }
  tableau.placeAll();
}

/** Presolve shifts and rewrites rows, so an activity of zero would mean nothing once they are restored. */
function restRowsOnBounds(tableau: Tableau): void {
  const { status, lower, form } = tableau;
  for (let variable = form.columnCount; variable < status.length; variable++) {
    if (status[variable] === AT_ZERO)
      tableau.place(variable, lower.hi[variable] > -Infinity ? AT_LOWER : AT_UPPER);
  }
}
