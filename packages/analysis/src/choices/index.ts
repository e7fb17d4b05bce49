/** Choices among reactions. */

export {
  findLethalsAsync,
  type LethalGroup,
  type LethalOptions,
  type LethalResult,
} from "../jobs/lethals.js";
export { looplessFvaAsync } from "../jobs/loopless-fva.js";
export {
  type NearestKnockoutOptions,
  type NearestKnockouts,
  type NearestRow,
  nearestKnockoutAsync,
} from "../jobs/nearest.js";
export { type Fill, type GapfillOptions, type GapfillResult, gapfill } from "./gapfill.js";
export { type MinimalMedium, type MinimalMediumOptions, minimalMedium } from "./medium.js";
export type { NearestName } from "./nearest/methods.js";
export { type NearestOptions, type NearestResult, nearestFba } from "./nearest/nearest.js";
