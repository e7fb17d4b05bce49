import { defineCommand } from "../../command-line/command.js";
import { choice, flag, positional, positionalOutput } from "../../options/kinds.js";
import { EDIT_OPTIONS } from "../../options/shared.js";

export const CONVERT_OPTIONS = {
  input: positional("A model in COBRA JSON, SBML, YAML, MAT, .xlsx or MPS; - for standard input, or bigg:ID"),
  output: positionalOutput(
    "A name that ends in .json, .xml, .sbml, .yml, .mat or .mps, and then perhaps .gz; or -",
  ),
  to: choice("The format to write, where OUTPUT does not tell it", ["json", "sbml", "yaml", "mat", "mps"]),
  lift: flag("Replace large coefficients by chains of small ones, for a solver in Double"),
  ...EDIT_OPTIONS,
};

export const convert = defineCommand({
  name: "convert",
  summary: "Write a model in another format",
  options: CONVERT_OPTIONS,
  examples: [
    ["me convert models/ecoli-central.json core.xml", "To SBML"],
    ["me convert core.xml anaerobic.json.gz --bound EX_o2_e=0:", "Save a changed model, gzipped"],
    ["me convert core.xml - --to mps", "Print its LP"],
  ],
  load: () => import("./run.js"),
});
