import { singleAnalysis } from "../running/define.js";
import definition from "./limits.definition.js";
import { findLimits } from "./limits.js";

export default singleAnalysis(definition, findLimits);
