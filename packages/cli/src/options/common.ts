import { extname } from "node:path";
import type { Shard } from "@me/analysis";
import { choice, flag, integer, type Option, real, text, valued } from "@me/analysis/running/options";
import { InputError } from "@me/lp";
import { FORMATS } from "./format.js";

/** Every command takes these. */
export const COMMON_OPTIONS = {
  precision: choice("quad is the whole DQQ procedure; double is step D alone", ["quad", "double"], "quad"),
  settings: choice("Solver tolerances: ours, or those of Ma et al. (2017)", ["default", "minos"], "default"),
  format: choice("Form of the result; by default from the extension of --out, else table", FORMATS),
  out: text("Write the result to this file", "output"),
  digits: integer("Significant digits, up to 32", { least: 1, most: 32 }),
  threads: integer("Most threads to use; by default one per core", { least: 1 }),
  timeLimit: real("Stop after this many seconds and write what is known", { least: 0 }),
  quiet: flag("Print no progress or warnings"),
};

/** A command takes those that its analysis lists as its features. */
export const FEATURE_OPTIONS = {
  basisIn: text("Start from the basis in this file", "file"),
  basisOut: text("Save the final basis in this file", "output"),
  shard: valued("text", "Do only part I of N, as I/N, and write it as JSON for `me merge`", parseShard),
  resume: flag("Solve only the rows that the same command left unfinished"),
  plot: outputOfType(".svg", "Draw the result in this SVG file"),
  escher: outputOfType(".json", "Save the fluxes in this JSON file, as reaction data for Escher"),
};

function parseShard(word: string, label: string): Shard {
  const [index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(word) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`${label} must be I/N with I from 1 to N, such as 2/8, not "${word}"`);
}

function outputOfType(extension: string, describe: string): Option<string | undefined> {
  return valued("output", describe, (path, label) => {
    if (extname(path).toLowerCase() === extension) return path;
    throw new InputError(`${label} needs a file name that ends in ${extension}, not "${path}"`);
  });
}
