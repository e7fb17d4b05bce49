/**
 * Step Q1: from a basis of the Double simplex to a certified answer, by the cheapest means that works.
 *
 * 1. Refine its solution in Quad, with the Double factors. Most bases are already optimal.
 * 2. Magnify what is still wrong, pivot on that in Double, and refine again (the zoom of Ma et al. 2017,
 *    equations 10 to 12). A Double pivot costs a third of a Quad one, and keeps the factors.
 * 3. Pivot in Quad, and zoom there on what lies below even its tolerance.
 */
import { CappedBudget, type IterationBudget, type Outcome } from "../simplex/context.js";
import type { Simplex } from "../simplex/simplex.js";
import type { CostsAndBounds } from "../simplex/standard-form.js";
import { type Answer, certifiedAnswer } from "./answer.js";
import type { BasisReader } from "./basis-reader.js";
import type { Engines, StepName } from "./engines.js";

const MOST_ZOOMS = 8;
/** The size to which a zoom brings the largest violation. */
const MAGNIFIED_VIOLATION = 1e-3;
/** The magnification of a side that has no violation, which keeps new ones small. */
export const LEAST_MAGNIFICATION = 2 ** 10;
/** A zoom that takes more pivots than this per row is chasing Double's noise. */
const PIVOTS_PER_ROW = 1;
const SPARE_PIVOTS = 50;

export interface Settled {
  readonly answer: Answer;
  /** The step whose simplex holds the basis, and how its last run ended. */
  readonly step: StepName;
  readonly outcome: Outcome;
}

/** Means 1 alone. `reader` is loaded from the simplex of `step`. */
export function refine(reader: BasisReader, step: StepName, outcome: Outcome): Settled {
  return { answer: certifiedAnswer(reader, outcome, false), step, outcome };
}

/** Means 2 and 3, after `refine` has failed. */
export function settle(engines: Engines, failed: Settled, budget: IterationBudget): Settled {
  const mayZoom =
    failed.step === "D" && engines.settings.refine && !engines.simplex("D").tableau.isOverwhelmed;
  const latest = mayZoom ? zoomIn(engines, failed, budget) : failed;
  if (mayZoom && latest.answer.status !== "uncertified") return latest;
  if (latest.step === "D") engines.simplex("Q1").takeOver(engines.simplex("D"));
  return zoomIn(engines, pivotInQuad(engines, "Q1", budget), budget);
}

/** Zooms with the simplex that holds the basis, until the answer has a status or that leads nowhere. */
function zoomIn(engines: Engines, first: Settled, budget: IterationBudget): Settled {
  const { step } = first;
  let latest = first;
  for (let round = 0; round < MOST_ZOOMS && latest.answer.status === "uncertified"; round++) {
    const { iterations } = budget;
    const outcome = zoom(engines, step, budget);
    if (!outcome) break;
    latest = { answer: certifiedAnswer(engines.read(step), outcome, step !== "D"), step, outcome };
    if (outcome.kind !== "optimal" || (round > 0 && budget.iterations === iterations)) break;
  }
  return latest;
}

export function pivotInQuad(engines: Engines, step: StepName, budget: IterationBudget): Settled {
  const outcome = engines.simplex(step).run(budget);
  return { answer: certifiedAnswer(engines.read(step), outcome, true), step, outcome };
}

/** Undefined if the basis is too ill-conditioned for refinement to say what is wrong with it. */
function zoom(engines: Engines, step: StepName, budget: IterationBudget): Outcome | undefined {
  const reader = engines.reader(step);
  if (!reader.isAccurate()) return undefined;
  const { primal, dual } = reader.violations();
  const factor = (violation: number): number =>
    Math.max(LEAST_MAGNIFICATION, violation > 0 ? MAGNIFIED_VIOLATION / violation : 0);
  return runCapped(engines.simplex(step), reader.magnified(factor(primal), factor(dual)), budget);
}

export function runCapped(simplex: Simplex, data: CostsAndBounds, budget: IterationBudget): Outcome {
  const capped = new CappedBudget(budget, SPARE_PIVOTS + PIVOTS_PER_ROW * simplex.form.rowCount);
  return capped.explain(simplex.runOn(data, capped));
}
