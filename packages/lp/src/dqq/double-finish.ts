/** The end of a solve in Double alone, which has no Quad step to make up for two kinds of rounding. */
import { AT_LOWER, AT_ZERO, BASIC } from "../basis.js";
import { largestMagnitude } from "../certificate.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import type { IterationBudget, Outcome } from "../simplex/context.js";
import { nearestPowerOfTwo } from "../simplex/scaling.js";
import type { Simplex } from "../simplex/simplex.js";
import { type Answer, doubleAnswer } from "./answer.js";
import type { Engines } from "./engines.js";

/** A cost below this share of the largest is lost in the rounding of the duals. */
const FAINT_SHARE = 1e-12;
/** The size that the largest faint cost may have in its own pass. */
const FAINT_COST_SIZE = 1e3;
/** How many roundoffs of the dual-weighted row terms the two forms of the objective may differ by. */
const OBJECTIVE_ROUNDOFFS = 100;

export function finishInDouble(engines: Engines, outcome: Outcome, budget: IterationBudget): Answer {
  const simplex = engines.simplex("D");
  if (outcome.kind === "optimal") optimizeFaintCosts(simplex, budget);
  const answer = doubleAnswer(engines.read("D"), outcome);
  return answer.status === "optimal" ? { ...answer, objective: steadierObjective(engines, answer) } : answer;
}

/** Faint costs still count on a huge flux. They get a pass of their own, over the optimal face. */
function optimizeFaintCosts(simplex: Simplex, budget: IterationBudget): void {
  const { form, tableau } = simplex;
  const faint = FAINT_SHARE * largestMagnitude(form.cost);
  if (!form.cost.hi.some((cost) => cost !== 0 && Math.abs(cost) < faint)) return;
  const cost = QuadArray.zeros(form.variableCount);
  const [lower, upper] = [form.lower.slice(), form.upper.slice()];
  const scale = nearestPowerOfTwo(FAINT_COST_SIZE / faint);
  for (let variable = 0; variable < form.variableCount; variable++) {
    if (Math.abs(form.cost.hi[variable]) < faint) cost.hi[variable] = form.cost.hi[variable] * scale;
    const status = tableau.status[variable];
    if (status === BASIC || status === AT_ZERO || Math.abs(tableau.reducedCost.hi[variable]) < faint)
      continue;
    if (status === AT_LOWER) upper.hi[variable] = lower.hi[variable];
    else lower.hi[variable] = upper.hi[variable];
  }
  simplex.runOn({ cost, lower, upper }, budget);
}

/**
 * In c'x, a loop that runs at a huge bound spoils the last digits. The dual form, the sum of each
 * nonbasic value times its reduced cost, leaves such loops out. It is taken if only rounding tells the two apart.
 */
function steadierObjective(engines: Engines, { objective, primal, dual, reducedCosts }: Answer): Quad {
  const { cost, offset, rowLower, rowUpper } = engines.program;
  const { form, status, solution } = engines.simplex("D").tableau;
  const faint = FAINT_SHARE * largestMagnitude(cost);
  let sum = offset.hi;
  let terms = 0;
  for (let column = 0; column < form.columnCount; column++) {
    const reducedCost = status[column] === BASIC ? 0 : reducedCosts.hi[column];
    if (Math.abs(reducedCost) >= faint) sum += reducedCost * primal.hi[column];
    if (Math.abs(cost.hi[column]) < faint) sum += cost.hi[column] * primal.hi[column];
  }
  for (let row = 0; row < form.rowCount; row++) {
    const place = status[form.columnCount + row];
    if (place === BASIC || place === AT_ZERO) continue;
    sum += dual.hi[row] * (place === AT_LOWER ? rowLower : rowUpper).hi[row];
    terms += (Math.abs(dual.hi[row]) * solution.rowSizes[row]) / form.rowScale[row];
  }
  return Math.abs(sum - objective.hi) <= OBJECTIVE_ROUNDOFFS * engines.kernels.roundoff * terms
    ? new Quad(sum, 0)
    : objective;
}
