import type { Command } from "../command-line/command.js";
import { blocked } from "./blocked/definition.js";
import { compare } from "./compare/definition.js";
import { consistency } from "./consistency/definition.js";
import { convert } from "./convert/definition.js";
import { fba } from "./fba/definition.js";
import { fva } from "./fva/definition.js";
import { growth } from "./growth/definition.js";
import { info } from "./info/definition.js";
import { knockout } from "./knockout/definition.js";
import { merge } from "./merge/definition.js";
import { robustness } from "./robustness/definition.js";
import { solve } from "./solve/definition.js";
import { sweep } from "./sweep/definition.js";

/** In the order of `me --help`. */
export const COMMANDS: readonly Command[] = [
  info,
  fba,
  fva,
  growth,
  sweep,
  knockout,
  blocked,
  compare,
  solve,
  convert,
  consistency,
  robustness,
  merge,
];
