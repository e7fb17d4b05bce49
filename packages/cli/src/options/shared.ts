/** The options that several commands share. */
import type { Sense } from "@me/lp";
import { FORMATS } from "../output/format.js";
import {
  choice,
  decimal,
  flag,
  integer,
  outputFile,
  positional,
  real,
  repeated,
  text,
  UsageError,
  valued,
} from "./kinds.js";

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

/** Changes that any LP can take. */
export const PROGRAM_EDIT_OPTIONS = {
  bound: repeated("Set bounds, as ID=LB:UB; an empty side stays. Repeatable"),
  objective: text("Make this ID the objective"),
  minimize: flag("Minimise the objective"),
  maximize: flag("Maximise the objective, where the file minimises it"),
};

export const EDIT_OPTIONS = {
  ...PROGRAM_EDIT_OPTIONS,
  medium: text("A file of exchange reactions and their uptake limits"),
  constraints: text("A file of coupling constraints"),
  delete: repeated("Delete a gene. Repeatable"),
  mu: decimal("Fix the growth rate of an ME model", { least: 0 }),
};

/** The model, and the changes made to it for one run. */
export const MODEL_OPTIONS = {
  model: positional("A model file, - for standard input, or bigg:ID"),
  ...EDIT_OPTIONS,
};

/** Undefined where the file decides. */
export function senseOf({ minimize, maximize }: { minimize: boolean; maximize: boolean }): Sense | undefined {
  if (minimize && maximize) throw new UsageError("give --minimize or --maximize, not both");
  if (minimize) return "minimize";
  return maximize ? "maximize" : undefined;
}

export const BASIS_OPTIONS = {
  "basis-in": text("Start from the basis in this file"),
  "basis-out": outputFile("Save the final basis in this file"),
};

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

function parseShard(word: string, label: string): Shard {
  const [index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(word) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`${label} must be I/N with I from 1 to N, such as 2/8, not "${word}"`);
}

export const SHARD_OPTIONS = {
  shard: valued("Do only part I of N, as I/N, and write it as JSON for `me merge`", parseShard),
};
