import { defineCommand } from "../../command-line/command.js";
import { fraction } from "../../options/fraction.js";
import { flag, text } from "../../options/kinds.js";
import { PLOT_OPTIONS } from "../../options/pictures.js";
import { BASIS_OPTIONS, MODEL_OPTIONS } from "../../options/shared.js";
import { TABLE_OPTIONS } from "../../options/table.js";

export const FVA_OPTIONS = {
  ...MODEL_OPTIONS,
  fraction: fraction(
    "Share of the optimum to keep, or none; on an ME model, of the largest growth rate",
    "1",
  ),
  reactions: text("Only these reactions: ID,ID or a file of ids"),
  loopless: flag("Only fluxes with no internal cycle"),
  ...BASIS_OPTIONS,
  ...TABLE_OPTIONS,
  ...PLOT_OPTIONS,
};

export const fva = defineCommand({
  name: "fva",
  summary: "Flux variability analysis: the range of each flux",
  options: FVA_OPTIONS,
  examples: [
    ["me fva models/ecoli-central.json --fraction 0.9", "Every range, at 90% of the best growth or more"],
    ["me fva models/ecoli-central.json --reactions PGI,PFK", "Two ranges, at the optimum"],
    [
      "me fva models/ecoli-central.json --fraction 0.9 --plot ranges.svg --out ranges.html",
      "A figure and a report",
    ],
  ],
  load: () => import("./run.js"),
});
