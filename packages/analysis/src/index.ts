export { type Comparison, comparePrecisions } from "./accuracy/compare/compare.js";
export { liftModel } from "./accuracy/lift.js";
export {
  type FluxChange,
  type Robustness,
  type RobustnessOptions,
  robustness,
} from "./accuracy/robustness/robustness.js";
export * from "./biology/index.js";
export * from "./choices/index.js";
export {
  type Envelope,
  type EnvelopeOptions,
  type EnvelopeRow,
  productionEnvelope,
} from "./conditions/envelope/envelope.js";
export { type SweepOptions, type SweepRow, sweep } from "./conditions/sweep.js";
export {
  type Agreement,
  type EssentialResult,
  type EssentialRow,
  findEssential,
  scoreEssential,
} from "./deletions/knockout/essential.js";
export { type KnockoutResult, knockout } from "./deletions/knockout/knockout.js";
export type { KnockoutRow } from "./deletions/knockout/knockout-screen.js";
export type { KnockoutOptions } from "./deletions/knockout-plan.js";
export { type ExplainOptions, explainFailure } from "./diagnosis/failure/explain.js";
export { explainProgramFailure } from "./diagnosis/failure/explain-program.js";
export {
  type ExchangeFlow,
  type ExchangeSummary,
  summarizeExchanges,
} from "./fluxes/fba/exchange-summary.js";
export { type FbaOptions, type FbaResult, fba, toFbaResult } from "./fluxes/fba/fba.js";
export type { ChosenFluxes } from "./fluxes/fba/flux-choice.js";
export { looplessFba } from "./fluxes/fba/loopless.js";
export { parsimoniousFba } from "./fluxes/fba/parsimonious.js";
export { type FvaOptions, type FvaResult, fva } from "./fluxes/fva/fva.js";
export type { FluxRange } from "./fluxes/fva/range-table.js";
export type { SampleOptions } from "./fluxes/sample/plan.js";
export { type Chain, type SampleResult, sample } from "./fluxes/sample/sample.js";
export { type BlockedOptions, type BlockedResult, findBlocked } from "./inspection/blocked/blocked.js";
export {
  type Consistency,
  type ConsistencyOptions,
  checkConsistency,
} from "./inspection/consistency/consistency.js";
export { describeModel, type MagnitudeRange, type ModelInfo } from "./inspection/info/info.js";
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
export type { JobProgress, Shard } from "./running/job.js";
export type { WorkerPort } from "./running/messages.js";
export type { AsyncOptions, Run, RunOptions } from "./running/run.js";
export { toProgram } from "./solving/program.js";
export { findGrowthRate, type GrowthOptions, type GrowthResult } from "./solving/rate/search.js";
export type { Starvation } from "./solving/starvation/starvation.js";
