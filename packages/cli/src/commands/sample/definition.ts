import { defineCommand } from "../../command-line/command.js";
import { fraction } from "../../options/fraction.js";
import { integer, text } from "../../options/kinds.js";
import { PLOT_OPTIONS } from "../../options/pictures.js";
import { MODEL_OPTIONS } from "../../options/shared.js";

export const SAMPLE_OPTIONS = {
  ...MODEL_OPTIONS,
  count: integer("How many samples", { least: 1, fallback: 1000 }),
  seed: integer("The same seed gives the same samples", { least: 0, fallback: 0 }),
  fraction: fraction("Keep this share of the optimum; by default none, so the objective plays no part"),
  reactions: text("Report and draw only these, as ID,ID or a file of ids"),
  chains: integer("How many walks share the samples; each can have a thread", { least: 1, fallback: 4 }),
  thinning: integer("Moves of a walk from one sample to the next", { least: 1, fallback: 2 }),
  ...PLOT_OPTIONS,
};

export const sample = defineCommand({
  name: "sample",
  summary: "Uniform samples of the flux space",
  options: SAMPLE_OPTIONS,
  examples: [
    ["me sample models/ecoli-central.json --count 1000 --seed 1 --out samples.csv", "A row for each sample"],
    [
      "me sample models/ecoli-central.json --fraction 0.9 --reactions PGI,CS --plot fluxes.svg",
      "Two fluxes near the optimum",
    ],
  ],
  load: () => import("./run.js"),
});
