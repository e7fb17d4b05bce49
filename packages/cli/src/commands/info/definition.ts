import { defineCommand } from "../../command-line/command.js";
import { MODEL_OPTIONS } from "../../options/shared.js";

export const info = defineCommand({
  name: "info",
  summary: "Size, objective, medium, range of coefficients, and anything suspicious",
  options: MODEL_OPTIONS,
  examples: [
    ["me info models/ecoli-central.json", "A first look at a model"],
    ["me info models/ecoli-central.json --out medium.csv", "Its medium, to edit and give to --medium"],
  ],
  load: () => import("./run.js"),
});
