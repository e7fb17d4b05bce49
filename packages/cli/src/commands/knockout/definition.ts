import { defineCommand } from "../../command-line/command.js";
import { flag, optionalText, text } from "../../options/kinds.js";
import { PLOT_OPTIONS } from "../../options/pictures.js";
import { BASIS_OPTIONS, MODEL_OPTIONS } from "../../options/shared.js";
import { TABLE_OPTIONS } from "../../options/table.js";
import { NEAREST_OPTIONS } from "./nearest-options.js";

export const KNOCKOUT_OPTIONS = {
  ...MODEL_OPTIONS,
  genes: optionalText("Delete genes (the default): all, or those given as ID,ID or a file of ids"),
  reactions: optionalText("Delete reactions: all, or those given as ID,ID or a file of ids"),
  pairs: flag("Delete every two of them together, and then each alone"),
  essential: flag("Say only whether each deletion stops growth, which is faster on an ME model"),
  observed: text("Score --essential against a table of `gene` and `essential`"),
  ...NEAREST_OPTIONS,
  ...BASIS_OPTIONS,
  ...TABLE_OPTIONS,
  ...PLOT_OPTIONS,
};

export const knockout = defineCommand({
  name: "knockout",
  summary: "Growth after deleting genes or reactions",
  options: KNOCKOUT_OPTIONS,
  examples: [
    ["me knockout models/ecoli-central.json --genes", "Each gene in turn"],
    ["me knockout models/ecoli-central.json --reactions PGI,G6PDH,PFK --pairs", "Pairs of three reactions"],
    [
      "me knockout models/small-me.json --essential --mu 0.1",
      "The genes that an ME model needs at that rate",
    ],
  ],
  load: () => import("./run.js"),
});
