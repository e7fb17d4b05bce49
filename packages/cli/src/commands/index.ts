import type { Command } from "../command.js";
import { merge } from "./merge/definition.js";

/** In the order of `me --help`. */
export const COMMANDS: readonly Command[] = [merge];
