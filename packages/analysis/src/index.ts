export { type Comparison, comparePrecisions } from "./compare.js";
export { type ExchangeFlow, type ExchangeSummary, summarizeExchanges } from "./exchange-summary.js";
export { type ExplainOptions, explainFailure } from "./failure/explain.js";
export { explainProgramFailure } from "./failure/explain-program.js";
export { type FbaOptions, type FbaResult, fba, toFbaResult } from "./fba.js";
export { describeModel, type MagnitudeRange, type ModelInfo } from "./info.js";
export { toProgram } from "./program.js";
