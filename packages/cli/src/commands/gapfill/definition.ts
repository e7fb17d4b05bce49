import { defineCommand } from "../../command-line/command.js";
import { outputFile, repeated, text } from "../../options/kinds.js";
import { GROWING_OPTIONS, required } from "../medium/growth-options.js";

export const GAPFILL_OPTIONS = {
  ...GROWING_OPTIONS,
  medium: repeated("A medium on which it must grow. Repeatable"),
  "medium-name": repeated("Which medium, in a file of several. Repeatable"),
  from: required(text("The universe: a model whose reactions may be added")),
  costs: text("A table of reaction and cost; any other costs 1"),
  "model-out": outputFile("Write the filled model, as .json, .xml, .yml or .mat"),
};

export const gapfill = defineCommand({
  name: "gapfill",
  summary: "The fewest reactions to add for growth",
  options: GAPFILL_OPTIONS,
  examples: [
    [
      'me convert models/ecoli-central.json universe.json --add "O2_IN: --> o2_c"',
      "Any model can be a universe",
    ],
    [
      "me gapfill models/ecoli-central.json --bound EX_o2_e=0: --from universe.json --growth 0.6",
      "What it lacks to grow so fast",
    ],
  ],
  load: () => import("./run.js"),
});
