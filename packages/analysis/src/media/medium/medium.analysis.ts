import { describeSupplies, findSupplies } from "@me/model";
import { singleAnalysis } from "../../running/define.js";
import definition from "./medium.definition.js";
import { type MinimalMediumOptions, minimalMedium } from "./medium.js";

export default singleAnalysis(definition, (model, options: MinimalMediumOptions, { warn }) => {
  for (const line of describeSupplies(findSupplies(model))) warn(line);
  return minimalMedium(model, options);
});
