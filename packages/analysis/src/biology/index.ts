export { biomassComposition, netFluxes, proteome, transcription } from "../expression/expression.js";
export {
  type ExpressionOptions,
  type ExpressionSummary,
  summarizeExpression,
} from "../expression/summary.js";
export { trackableNames } from "../expression/tracked.js";
export { type Details, describeItem, type ReactionLine, type Solved, type Turnover } from "./details.js";
export type { Cause } from "./diagnosis/causes.js";
export type { BoundEdit } from "./diagnosis/changes.js";
export { type DiagnoseOptions, type Diagnosis, diagnose } from "./diagnosis/diagnose.js";
export type { EnergyCycle } from "./diagnosis/energy-cycles.js";
export type { Remedy } from "./diagnosis/remedies.js";
export { findLimits, type GrowthLimits, type LimitOptions, type LimitRow } from "./limits/limits.js";
export { type Match, searchModel } from "./search.js";
