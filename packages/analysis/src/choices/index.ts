/** Choices among reactions. Those that run on threads are in `jobs`, which imports this folder. */
export { type Fill, type GapfillOptions, type GapfillResult, gapfill } from "./gapfill.js";
export { type MinimalMedium, type MinimalMediumOptions, minimalMedium } from "./medium.js";
export type { NearestName } from "./nearest/methods.js";
export { type NearestOptions, type NearestResult, nearestFba } from "./nearest/nearest.js";
