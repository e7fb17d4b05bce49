import { defineCommand } from "../../command-line/command.js";
import { flag, text } from "../../options/kinds.js";
import { BASIS_OPTIONS, MODEL_OPTIONS } from "../../options/shared.js";
import { TABLE_OPTIONS } from "../../options/table.js";

export const BLOCKED_OPTIONS = {
  ...MODEL_OPTIONS,
  reactions: text("Only these reactions: ID,ID or a file of ids"),
  "open-exchanges": flag("Let every exchange run both ways, to find the gaps that no medium fills"),
  ...BASIS_OPTIONS,
  ...TABLE_OPTIONS,
};

export const blocked = defineCommand({
  name: "blocked",
  summary: "Reactions that cannot carry flux",
  options: BLOCKED_OPTIONS,
  examples: [
    ["me blocked models/ecoli-central.json", "On the model's own medium"],
    ["me blocked models/ecoli-central.json --bound EX_o2_e=0:", "Without oxygen"],
  ],
  load: () => import("./run.js"),
});
