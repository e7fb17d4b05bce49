import { singleAnalysis } from "../../running/define.js";
import { withRate } from "../../solving/rate.js";
import definition from "./consistency.definition.js";
import { type ConsistencyOptions, checkConsistency } from "./consistency.js";

export default singleAnalysis(definition, (model, options: ConsistencyOptions) => {
  const found = checkConsistency(model, withRate(model, options));
  return { ...found, internal: model.reactions.length - found.excluded.length };
});
