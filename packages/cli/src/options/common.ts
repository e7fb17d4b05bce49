import { FORMATS } from "./format.js";
import { choice, flag, integer, outputFile, real } from "./kinds.js";

/** Every command takes these. */
export const COMMON_OPTIONS = {
  precision: choice("quad is the whole DQQ procedure; double is step D alone", ["quad", "double"], "quad"),
  settings: choice("Solver tolerances: ours, or those of Ma et al. (2017)", ["default", "minos"], "default"),
  format: choice("Form of the result; by default from the extension of --out, else table", FORMATS),
  out: outputFile("Write the result to this file"),
  digits: integer("Significant digits, up to 32", { least: 1, most: 32 }),
  threads: integer("Most threads to use; by default one per core", { least: 1 }),
  "time-limit": real("Stop after this many seconds and write what is known", { least: 0 }),
  quiet: flag("Print no progress or warnings"),
};
