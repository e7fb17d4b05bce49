import { defineCommand } from "../../command-line/command.js";
import { integer, optionalText } from "../../options/kinds.js";
import { BASIS_OPTIONS, MODEL_OPTIONS } from "../../options/shared.js";
import { TABLE_OPTIONS } from "../../options/table.js";

export const LETHALS_OPTIONS = {
  ...MODEL_OPTIONS,
  order: integer("The most members of a set", { least: 1, most: 3, fallback: 2 }),
  genes: optionalText("Sets of genes (the default): all, or those given as ID,ID or a file of ids"),
  reactions: optionalText("Sets of reactions: all, or those given as ID,ID or a file of ids"),
  ...BASIS_OPTIONS,
  ...TABLE_OPTIONS,
};

export const lethals = defineCommand({
  name: "lethals",
  summary: "Minimal lethal sets of genes or reactions",
  options: LETHALS_OPTIONS,
  examples: [
    ["me lethals models/ecoli-central.json", "Essential genes and synthetic lethal pairs"],
    ["me lethals models/ecoli-central.json --reactions --order 3", "Sets of up to three reactions"],
  ],
  load: () => import("./run.js"),
});
