/** Choices among reactions. */
export {
  type NearestKnockoutOptions,
  type NearestKnockouts,
  type NearestRow,
  nearestKnockoutAsync,
} from "../jobs/nearest.js";
export type { NearestName } from "./nearest/methods.js";
export { type NearestOptions, type NearestResult, nearestFba } from "./nearest/nearest.js";
