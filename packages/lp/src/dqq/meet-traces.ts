/**
 * The last step of a solve that has traces. Each band of them is magnified and put to the simplex, at the certified
 * point and without the rounding of the large terms. Nearly always a flux or a price that has room takes them up.
 */
import { largestMagnitude } from "../certificate.js";
import type { IterationBudget, Outcome } from "../simplex/context.js";
import { type Answer, hasPoint } from "./answer.js";
import type { Engines, StepName } from "./engines.js";
import { LEAST_MAGNIFICATION, refine, runCapped, type Settled, settle } from "./settle.js";
import type { Band } from "./traces.js";

/** The size to which the largest of a band is brought, which leaves its smallest above Double's tolerance. */
const MAGNIFIED_TRACE = 100;
/** A point has moved if a flux has changed by this share of the largest. Its traces are then other ones. */
const MOVE = 1e-15;
const MOST_MOVES = 8;

export function meetTraces(engines: Engines, first: Settled, budget: IterationBudget): Settled {
  let latest = first;
  for (let moves = 0; moves < MOST_MOVES; moves++) {
    const moved = movedByTraces(engines, latest, budget);
    if (!moved) return latest;
    latest = moved;
    if (latest.answer.status === "uncertified") break;
  }
  return uncertified(latest);
}

/** The answer had passed its check, so only its traces stand against it. */
function uncertified(settled: Settled): Settled {
  return { ...settled, answer: { ...settled.answer, status: "uncertified", doubt: "trace" } };
}

/** Undefined if the answer stands, and then the simplex has its basis again. */
function movedByTraces(
  engines: Engines,
  { answer, step, outcome: own }: Settled,
  budget: IterationBudget,
): Settled | undefined {
  const bands = hasPoint(answer) ? engines.reader(step).traces() : [];
  const simplex = engines.simplex(step);
  // A ray needs no prices.
  for (const band of bands.filter(({ side }) => side === "rows" || answer.status === "optimal")) {
    const { iterations } = budget;
    const statuses = simplex.tableau.status.slice();
    const outcome = zoomOn(band, engines, step, budget);
    const isMet = outcome.kind === "optimal" || outcome.kind === own.kind;
    if (isMet && budget.iterations === iterations) continue;
    const found = refine(engines.read(step), step, outcome);
    if (!isMet) return found.answer.status === "optimal" ? uncertified(found) : found;
    if (isElsewhere(found.answer, answer))
      return found.answer.status === "uncertified" ? settle(engines, found, budget) : found;
    simplex.loadBasis(statuses);
    simplex.synchronize();
    engines.read(step).refine();
  }
  return undefined;
}

function zoomOn(
  { side, sums, largest }: Band,
  engines: Engines,
  step: StepName,
  budget: IterationBudget,
): Outcome {
  const simplex = engines.simplex(step);
  const factor = MAGNIFIED_TRACE / largest;
  const [primalFactor, dualFactor] =
    side === "rows" ? [factor, LEAST_MAGNIFICATION] : [LEAST_MAGNIFICATION, factor];
  const data = engines.reader(step).magnified(primalFactor, dualFactor);
  for (const [line, sum] of sums) {
    if (side === "columns") data.cost.hi[line] += factor * sum;
    else for (const { hi } of [data.lower, data.upper]) hi[simplex.form.columnCount + line] -= factor * sum;
  }
  return runCapped(simplex, data, budget);
}

function isElsewhere({ primal }: Answer, { primal: before }: Answer): boolean {
  const least = MOVE * largestMagnitude(before);
  return primal.hi.some((flux, column) => Math.abs(flux - before.hi[column]) > least);
}
