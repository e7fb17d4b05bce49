export * from "./biology/index.js";
export * from "./choices/index.js";
export { type Comparison, comparePrecisions } from "./compare.js";
export { type Consistency, type ConsistencyOptions, checkConsistency } from "./consistency/consistency.js";
export { type ExchangeFlow, type ExchangeSummary, summarizeExchanges } from "./exchange-summary.js";
export { type ExplainOptions, explainFailure } from "./failure/explain.js";
export { explainProgramFailure } from "./failure/explain-program.js";
export { type FbaOptions, type FbaResult, fba, toFbaResult } from "./fba.js";
export {
  type Envelope,
  type EnvelopeOptions,
  type EnvelopeRow,
  productionEnvelope,
} from "./growth/envelope.js";
export { findGrowthRate, type GrowthOptions, type GrowthResult } from "./growth/growth.js";
export { type SweepOptions, type SweepRow, sweep } from "./growth/sweep.js";
export { describeModel, type MagnitudeRange, type ModelInfo } from "./info.js";
export { type BlockedRow, findBlockedAsync } from "./jobs/blocked.js";
export {
  type CompareOptions,
  type ComparisonResult,
  type ComparisonRow,
  comparePrecisionsAsync,
} from "./jobs/compare.js";
export { findEssentialAsync } from "./jobs/essential.js";
export { fvaAsync } from "./jobs/fva.js";
export { knockoutAsync } from "./jobs/knockout.js";
export { findLethalsAsync, type LethalGroup, type LethalOptions, type LethalResult } from "./jobs/lethals.js";
export { looplessFvaAsync } from "./jobs/loopless-fva.js";
export {
  type NearestKnockoutOptions,
  type NearestKnockouts,
  type NearestRow,
  nearestKnockoutAsync,
} from "./jobs/nearest.js";
export { sampleAsync } from "./jobs/sample.js";
export { sweepAsync } from "./jobs/sweep.js";
export { liftModel } from "./lift.js";
export { toProgram } from "./program/program.js";
export { type FluxChange, type Robustness, type RobustnessOptions, robustness } from "./robustness.js";
export type { JobProgress, Shard } from "./runner/job.js";
export type { WorkerPort } from "./runner/messages.js";
export type { AsyncOptions, Run, RunOptions } from "./runner/run.js";
export type { SampleOptions } from "./sampling/plan.js";
export { type Chain, type SampleResult, sample } from "./sampling/sample.js";
export { type BlockedOptions, type BlockedResult, findBlocked } from "./screens/blocked.js";
export {
  type Agreement,
  type EssentialResult,
  type EssentialRow,
  findEssential,
  scoreEssential,
} from "./screens/essential.js";
export type { ChosenFluxes } from "./screens/flux-choice.js";
export { type FvaOptions, type FvaResult, fva } from "./screens/fva.js";
export { type KnockoutResult, knockout } from "./screens/knockout.js";
export type { KnockoutOptions } from "./screens/knockout-plan.js";
export type { KnockoutRow } from "./screens/knockout-screen.js";
export { looplessFba } from "./screens/loopless.js";
export { parsimoniousFba } from "./screens/parsimonious.js";
export type { FluxRange } from "./screens/range-table.js";
export type { Starvation } from "./starvation/starvation.js";
