/** The options that several commands share. */
import type { Sense } from "@me/lp";
import { decimal, flag, outputFile, positional, repeated, text, UsageError } from "./kinds.js";

/** Changes that any LP can take. */
export const PROGRAM_EDIT_OPTIONS = {
  bound: repeated("Set bounds, as ID=LB:UB; an empty side stays. Repeatable"),
  objective: text("Make this ID the objective"),
  minimize: flag("Minimise the objective"),
  maximize: flag("Maximise the objective, where the file minimises it"),
};

export const EDIT_OPTIONS = {
  ...PROGRAM_EDIT_OPTIONS,
  add: repeated('Add a reaction, as "ID: a_c + 2 b_c --> c_c". Repeatable'),
  medium: text("A file of exchange reactions or compounds, and their uptake limits"),
  "medium-name": text("Which medium, in a file of several"),
  bounds: text("A table of reaction, lower and upper"),
  "balance-boundary": flag("Balance the boundary species that have an exchange reaction"),
  constraints: text("A file of coupling constraints"),
  delete: repeated("Delete a gene. Repeatable"),
  keff: repeated("Set a rate constant of an ME model, as ID=VALUE, or multiply it, as ID=x2. Repeatable"),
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
