/** Pieces of the screens that the command needs. No part of the public library. */

export { evenlySpaced } from "../growth/envelope.js";
export type { Baseline } from "./baseline.js";
export { totalFlux } from "./flux-choice.js";
export { subjectOf } from "./knockout.js";
export {
  deletionCount,
  type KnockoutPlan,
  wildTypeOf,
} from "./knockout-plan.js";
export { withoutCycles } from "./loopless.js";
export { leastTotalFlux } from "./parsimonious.js";
