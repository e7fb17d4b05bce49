import { singleAnalysis } from "../running/define.js";
import definition from "./diagnose.definition.js";
import { diagnose } from "./diagnose.js";

export default singleAnalysis(definition, diagnose);
