import { defineCommand } from "../../command-line/command.js";
import { positionals } from "../../options/kinds.js";
import { PLOT_OPTIONS } from "../../options/pictures.js";
import { EDIT_OPTIONS } from "../../options/shared.js";
import { TABLE_OPTIONS } from "../../options/table.js";

export const COMPARE_OPTIONS = {
  files: positionals("Models, MPS files or bigg:ID; a folder stands for its files"),
  ...EDIT_OPTIONS,
  ...TABLE_OPTIONS,
  ...PLOT_OPTIONS,
};

export const compare = defineCommand({
  name: "compare",
  summary: "Double against Quad, a row per file",
  options: COMPARE_OPTIONS,
  examples: [
    ["me compare models/ecoli-central.json", "Is Double enough for this model?"],
    ["me compare models --mu 0.1 --out compared.csv", "A whole folder; ME models at this growth rate"],
  ],
  load: () => import("./run.js"),
});
