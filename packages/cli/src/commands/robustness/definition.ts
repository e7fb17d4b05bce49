import { defineCommand } from "../../command-line/command.js";
import { integer, real } from "../../options/kinds.js";
import { MODEL_OPTIONS } from "../../options/shared.js";

export const ROBUSTNESS_OPTIONS = {
  ...MODEL_OPTIONS,
  round: integer("Round the data to this many digits; 6 unless --perturb is given", { least: 1, most: 30 }),
  perturb: real("Move the data by random relative amounts of up to this, such as 1e-6", { above: 0 }),
  seed: integer("Picks the random amounts of --perturb; 1 by default", { least: 0 }),
};

export const robustness = defineCommand({
  name: "robustness",
  summary: "How far the optimum moves when the data change slightly",
  options: ROBUSTNESS_OPTIONS,
  examples: [
    ["me robustness models/ecoli-central.json --round 3", "Keep three digits of every number"],
    ["me robustness models/ecoli-central.json --perturb 1e-6 --seed 7", "Move them at random"],
  ],
  load: () => import("./run.js"),
});
