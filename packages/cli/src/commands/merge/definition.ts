import { defineCommand } from "../../command-line/command.js";
import { positionals } from "../../options/kinds.js";
import { PLOT_OPTIONS } from "../../options/pictures.js";

export const MERGE_OPTIONS = {
  parts: positionals("The results of all the shards, in any order"),
  ...PLOT_OPTIONS,
};

export const merge = defineCommand({
  name: "merge",
  summary: "Join the results of --shard I/N runs",
  options: MERGE_OPTIONS,
  examples: [
    ["me fva models/ecoli-central.json --shard 1/2 --out part1.json", "One half of the work"],
    ["me fva models/ecoli-central.json --shard 2/2 --out part2.json", "The other half, on any machine"],
    ["me merge part1.json part2.json --out ranges.csv", "The table that a single run gives"],
  ],
  load: () => import("./run.js"),
});
