import { defineCommand } from "../../command-line/command.js";
import { flag, positional } from "../../options/kinds.js";
import { BASIS_OPTIONS, MODEL_OPTIONS } from "../../options/shared.js";

export const SHOW_OPTIONS = {
  ...MODEL_OPTIONS,
  term: positional("An id, or part of an id or a name; a formula, an EC number or another annotation"),
  unsolved: flag("Leave out the fluxes, and so solve nothing"),
  "basis-in": BASIS_OPTIONS["basis-in"],
};

export const show = defineCommand({
  name: "show",
  summary: "Find reactions, metabolites and genes, and show what they do",
  options: SHOW_OPTIONS,
  examples: [
    ["me show models/ecoli-central.json PGI", "A reaction's equation, bounds, genes and flux"],
    ["me show models/ecoli-central.json atp_c", "What makes and uses ATP"],
    ["me show models/ecoli-central.json kinase", "Everything with that in its name"],
  ],
  load: () => import("./run.js"),
});
