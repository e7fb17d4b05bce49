/** The screens in pieces, so that the command can share them among threads. No part of the public library. */

export { evenlySpaced } from "../growth/envelope.js";
export { Sweeper, type SweeperOptions } from "../growth/sweep.js";
export type { Baseline } from "./baseline.js";
export { planBlocked, searchBlocked } from "./blocked.js";
export { Claims } from "./claims.js";
export { type Extreme, type ExtremesProblem, findExtremes } from "./extremes.js";
export { totalFlux } from "./flux-choice.js";
export { planFva } from "./fva.js";
export {
  deletionAt,
  deletionCount,
  type KnockoutPlan,
  planKnockouts,
  wildTypeOf,
} from "./knockout-plan.js";
export { KnockoutScreen } from "./knockout-screen.js";
export { withoutCycles } from "./loopless.js";
export { leastTotalFlux } from "./parsimonious.js";
export { RangeTable } from "./range-table.js";
