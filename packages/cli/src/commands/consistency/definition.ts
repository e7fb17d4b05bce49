import { defineCommand } from "../../command-line/command.js";
import { text } from "../../options/kinds.js";
import { MODEL_OPTIONS } from "../../options/shared.js";

export const CONSISTENCY_OPTIONS = {
  ...MODEL_OPTIONS,
  exclude: text("Further reactions that are not meant to balance: ID,ID or a file of ids"),
};

export const consistency = defineCommand({
  name: "consistency",
  summary: "Whether the internal reactions conserve mass and charge",
  options: CONSISTENCY_OPTIONS,
  examples: [
    ["me consistency models/ecoli-central.json", "Look for leaks and unbalanced reactions"],
    ["me consistency models/ecoli-central.json --out faults.csv", "Every fault, for a spreadsheet"],
  ],
  load: () => import("./run.js"),
});
