/** Pieces of the screens that the command needs. No part of the public library. */

export { evenlySpaced } from "../conditions/envelope/envelope.js";
export { subjectOf } from "../deletions/knockout/knockout.js";
export {
  deletionCount,
  type KnockoutPlan,
  wildTypeOf,
} from "../deletions/knockout-plan.js";
export { totalFlux } from "../fluxes/fba/flux-choice.js";
export { withoutCycles } from "../fluxes/fba/loopless.js";
export { leastTotalFlux } from "../fluxes/fba/parsimonious.js";
export type { Baseline } from "../solving/baseline.js";
