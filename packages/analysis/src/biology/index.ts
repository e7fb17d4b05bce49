export type { Cause } from "../diagnosis/causes.js";
export type { BoundEdit } from "../diagnosis/changes.js";
export { type DiagnoseOptions, type Diagnosis, diagnose } from "../diagnosis/diagnose.js";
export type { EnergyCycle } from "../diagnosis/energy-cycles.js";
export type { Remedy } from "../diagnosis/remedies.js";
export { biomassComposition, netFluxes, proteome, transcription } from "../growth/expression.js";
export {
  type ExpressionOptions,
  type ExpressionSummary,
  summarizeExpression,
} from "../growth/summary.js";
export { trackableNames } from "../growth/tracked.js";
export {
  type Details,
  describeItem,
  type ReactionLine,
  type Solved,
  type Turnover,
} from "../inspection/show/details.js";
export { type Match, searchModel } from "../inspection/show/search.js";
export { findLimits, type GrowthLimits, type LimitOptions, type LimitRow } from "../limits/limits.js";
