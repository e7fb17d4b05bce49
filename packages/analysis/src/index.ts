/** Each analysis gives two functions, such as `fva` and `fvaAsync`. Their types and helpers are listed here. */

export type { CompareOptions, ComparisonResult, ComparisonRow } from "./accuracy/compare/compare.analysis.js";
export { type Comparison, comparePrecisions } from "./accuracy/compare/compare.analysis.js";
export { liftModel } from "./accuracy/lift.js";
export type { FluxChange, Robustness, RobustnessOptions } from "./accuracy/robustness/robustness.analysis.js";
export type { Envelope, EnvelopeOptions, EnvelopeRow } from "./conditions/envelope/envelope.analysis.js";
export type { GridOptions, Sweep } from "./conditions/sweep/sweep.analysis.js";
export type { SweepOptions, SweepRow } from "./conditions/sweeper.js";
export {
  type Agreement,
  type EssentialResult,
  type EssentialRow,
  scoreEssential,
} from "./deletions/knockout/essential.js";
export type { KnockoutResult, KnockoutRow } from "./deletions/knockout/knockout-screen.js";
export type {
  NearestKnockoutOptions,
  NearestKnockouts,
  NearestRow,
} from "./deletions/knockout/nearest-knockout.analysis.js";
export type { KnockoutOptions } from "./deletions/knockout-plan.js";
export type { LethalGroup, LethalOptions, LethalResult } from "./deletions/lethals/sets.js";
export type { Cause } from "./diagnosis/causes.js";
export type { BoundEdit } from "./diagnosis/changes.js";
export type { DiagnoseOptions, Diagnosis } from "./diagnosis/diagnose.analysis.js";
export type { EnergyCycle } from "./diagnosis/energy-cycles.js";
export { type ExplainOptions, explainFailure } from "./diagnosis/failure/explain.js";
export { explainProgramFailure } from "./diagnosis/failure/explain-program.js";
export type { Remedy } from "./diagnosis/remedies.js";
export * from "./earlier-names.js";
export { gapfill, sweep, sweepAsync } from "./earlier-names.js";
export {
  type ExchangeFlow,
  type ExchangeSummary,
  summarizeExchanges,
} from "./fluxes/fba/exchange-summary.js";
export type { Fluxes, FluxOptions } from "./fluxes/fba/fba.analysis.js";
export { type FbaResult, toFbaResult } from "./fluxes/fba/fba.js";
export type { ChosenFluxes } from "./fluxes/fba/flux-choice.js";
export type { NearestName } from "./fluxes/fba/options.js";
export type { FvaOptions, FvaResult } from "./fluxes/fva/fva.js";
export type { FluxRange } from "./fluxes/fva/range-table.js";
export type { NearestOptions, NearestResult } from "./fluxes/nearest/nearest.js";
export type { SampleOptions } from "./fluxes/sample/plan.js";
export type { Chain, SampleResult } from "./fluxes/sample/sample.analysis.js";
export * from "./functions.generated.js";
export { biomassComposition, netFluxes, proteome, transcription } from "./growth/expression.js";
export type { Growth } from "./growth/growth.analysis.js";
export { type ExpressionOptions, type ExpressionSummary, summarizeExpression } from "./growth/summary.js";
export { trackableNames } from "./growth/tracked.js";
export type { BlockedOptions, BlockedResult, BlockedRow } from "./inspection/blocked/blocked.analysis.js";
export type { Consistency, ConsistencyOptions } from "./inspection/consistency/consistency.analysis.js";
export type { MagnitudeRange, ModelInfo } from "./inspection/info/info.analysis.js";
export {
  type Details,
  describeItem,
  type ReactionLine,
  type Solved,
  type Turnover,
} from "./inspection/show/details.js";
export { type Match, searchModel } from "./inspection/show/search.js";
export type { Shown } from "./inspection/show/show.analysis.js";
export type { GrowthLimits, LimitOptions, LimitRow } from "./limits/limits.analysis.js";
export type { Fill, GapfillOptions, GapfillResult } from "./media/gapfill/gapfill.analysis.js";
export type { MinimalMedium, MinimalMediumOptions } from "./media/medium/medium.analysis.js";
export type { Labels } from "./running/define.js";
export type { JobProgress, Shard } from "./running/job.js";
export type { WorkerPort } from "./running/messages.js";
export type { AsyncOptions, Run, RunOptions } from "./running/run.js";
export type { FbaOptions } from "./solving/outcomes.js";
export { toProgram } from "./solving/program.js";
export type { GrowthOptions, GrowthResult } from "./solving/rate/search.js";
export type { Starvation } from "./solving/starvation/starvation.js";
