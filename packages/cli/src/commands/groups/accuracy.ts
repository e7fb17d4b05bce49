import { inGroup } from "../../command-line/command.js";
import { compare } from "../compare/definition.js";
import { robustness } from "../robustness/definition.js";

export const ACCURACY = inGroup("Can the numbers be trusted?", [compare, robustness]);
