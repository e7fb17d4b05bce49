/** The changes that are made to a model for one run. */
import { decimal, flag, list, positional, text, type Values } from "@me/analysis/running/options";
import { InputError, type Sense } from "@me/lp";

/** Changes that any LP can take. */
export const PROGRAM_EDIT_OPTIONS = {
  bound: list("Set bounds, as ID=LB:UB; an empty side stays. Repeatable"),
  objective: text("Make this ID the objective"),
  minimize: flag("Minimise the objective"),
  maximize: flag("Maximise the objective, where the file minimises it"),
};

export const EDIT_OPTIONS = {
  ...PROGRAM_EDIT_OPTIONS,
  add: list('Add a reaction, as "ID: a_c + 2 b_c --> c_c". Repeatable'),
  medium: text("A file of exchange reactions or compounds, and their uptake limits", "file"),
  mediumName: { ...text("Which medium, in a file of several"), needs: "medium" },
  bounds: text("A table of reaction, lower and upper", "file"),
  balanceBoundary: flag("Balance the boundary species that have an exchange reaction"),
  constraints: text("A file of coupling constraints", "file"),
  delete: list("Delete a gene. Repeatable"),
  keff: list("Set a rate constant of an ME model, as ID=VALUE, or multiply it, as ID=x2. Repeatable"),
  mu: decimal("Fix the growth rate of an ME model", { least: 0 }),
};

export const MODEL_OPTIONS = {
  model: positional(text("A model file, - for standard input, or bigg:ID", "model")),
  ...EDIT_OPTIONS,
};

export type ModelArguments = Values<typeof MODEL_OPTIONS>;

/** Undefined where the file decides. */
export function senseOf({ minimize, maximize }: { minimize: boolean; maximize: boolean }): Sense | undefined {
  if (minimize && maximize) throw new InputError("give --minimize or --maximize, not both");
  if (minimize) return "minimize";
  return maximize ? "maximize" : undefined;
}
