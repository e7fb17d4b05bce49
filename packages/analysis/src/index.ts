export { type ExchangeFlow, type ExchangeSummary, summarizeExchanges } from "./exchange-summary.js";
export { describeModel, type MagnitudeRange, type ModelInfo } from "./info.js";
export { toProgram } from "./program.js";
