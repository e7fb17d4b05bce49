/** Choices among reactions. Those that run on threads are in `jobs`, which imports this folder. */

export type { NearestName } from "../fluxes/nearest/methods.js";
export { type NearestOptions, type NearestResult, nearestFba } from "../fluxes/nearest/nearest.js";
export { type Fill, type GapfillOptions, type GapfillResult, gapfill } from "../media/gapfill/gapfill.js";
export { type MinimalMedium, type MinimalMediumOptions, minimalMedium } from "../media/medium/medium.js";
