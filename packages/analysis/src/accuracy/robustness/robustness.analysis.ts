import { singleAnalysis } from "../../running/define.js";
import { withRate } from "../../solving/rate.js";
import definition from "./robustness.definition.js";
import { type RobustnessOptions, robustness } from "./robustness.js";

export default singleAnalysis(definition, (model, options: RobustnessOptions, { warn }) => {
  const found = robustness(model, withRate(model, options));
  if (found.changedNumbers === 0)
    warn("no number changed, so the problems are the same; try fewer digits with --round");
  return found;
});
