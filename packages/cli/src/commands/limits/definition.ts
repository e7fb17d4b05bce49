import { defineCommand } from "../../command-line/command.js";
import { SEARCH_OPTIONS } from "../../options/growth.js";
import { flag, text } from "../../options/kinds.js";
import { PLOT_OPTIONS } from "../../options/pictures.js";
import { BASIS_OPTIONS, MODEL_OPTIONS } from "../../options/shared.js";

export const LIMITS_OPTIONS = {
  ...MODEL_OPTIONS,
  closed: flag("Also report what opening each closed uptake would gain"),
  reactions: text("Also report the bounds at zero of these: ID,ID or a file of ids"),
  ...SEARCH_OPTIONS,
  "basis-in": BASIS_OPTIONS["basis-in"],
  ...PLOT_OPTIONS,
};

export const limits = defineCommand({
  name: "limits",
  summary: "What limits growth, and by how much",
  options: LIMITS_OPTIONS,
  examples: [
    ["me limits models/ecoli-central.json --bound EX_o2_e=-5:", "The bounds that hold growth back"],
    ["me limits models/ecoli-central.json --closed", "What each further nutrient would gain"],
    ["me limits models/small-me.json", "The rate constants of an ME model too"],
  ],
  load: () => import("./run.js"),
});
