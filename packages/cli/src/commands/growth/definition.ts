import { defineCommand } from "../../command-line/command.js";
import { SEARCH_OPTIONS } from "../../options/growth.js";
import { FLUX_PICTURE_OPTIONS } from "../../options/pictures.js";
import { BASIS_OPTIONS, MODEL_OPTIONS } from "../../options/shared.js";

export const GROWTH_OPTIONS = {
  ...MODEL_OPTIONS,
  ...SEARCH_OPTIONS,
  ...BASIS_OPTIONS,
  ...FLUX_PICTURE_OPTIONS,
};

export const growth = defineCommand({
  name: "growth",
  summary: "The largest growth rate of an ME model",
  options: GROWTH_OPTIONS,
  examples: [
    ["me growth models/small-me.json", "A feasible and an infeasible rate, at most 1e-9 apart"],
    ["me growth models/small-me.json --tolerance 1e-15 --out growth.json", "More digits, and every flux"],
    ["me growth models/small-me.json --delete enzA", "The growth of a mutant"],
  ],
  load: () => import("./run.js"),
});
