import { defineCommand } from "../../command-line/command.js";
import { optionalPositional } from "../../options/kinds.js";
import { EDIT_OPTIONS, PROGRAM_EDIT_OPTIONS } from "../../options/shared.js";

/** Only the changes that the page can list and undo. */
export const EXPLORE_OPTIONS = {
  model: optionalPositional(
    "A model file, - for standard input, or bigg:ID. Without one, the page asks for it",
  ),
  ...PROGRAM_EDIT_OPTIONS,
  medium: EDIT_OPTIONS.medium,
  "medium-name": EDIT_OPTIONS["medium-name"],
  bounds: EDIT_OPTIONS.bounds,
  delete: EDIT_OPTIONS.delete,
};

export const explore = defineCommand({
  name: "explore",
  summary: "Write an interactive page, in which to change a model and watch the answer",
  options: EXPLORE_OPTIONS,
  examples: [
    ["me explore models/ecoli-central.json --out ecoli.html", "A page that holds this model"],
    ["me explore --out explore.html", "A page on which to drop any model"],
  ],
  load: () => import("./run.js"),
});
