import { inGroup } from "../../command-line/command.js";
import { diagnose } from "../diagnose/definition.js";
import { limits } from "../limits/definition.js";

export const LIMITS = inGroup("What limits growth, and why is there none?", [limits, diagnose]);
