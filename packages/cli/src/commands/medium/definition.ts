import { defineCommand } from "../../command-line/command.js";
import { flag } from "../../options/kinds.js";
import { GROWING_OPTIONS } from "./growth-options.js";

export const MEDIUM_OPTIONS = {
  ...GROWING_OPTIONS,
  fewest: flag("The fewest components, in place of the least total uptake"),
  "open-exchanges": flag("Choose among all exchanges, and not just the model's medium"),
};

export const medium = defineCommand({
  name: "medium",
  summary: "The least medium that gives a growth",
  options: MEDIUM_OPTIONS,
  examples: [
    ["me medium models/ecoli-central.json --growth 0.1 --out least.csv", "A file for --medium"],
    ["me medium models/ecoli-central.json --growth 0.1 --fewest --alternatives 3", "The smallest media"],
  ],
  load: () => import("./run.js"),
});
