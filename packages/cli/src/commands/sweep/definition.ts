import { defineCommand } from "../../command-line/command.js";
import { SEARCH_OPTIONS } from "../../options/growth.js";
import { repeated, text } from "../../options/kinds.js";
import { PLOT_OPTIONS } from "../../options/pictures.js";
import { BASIS_OPTIONS, MODEL_OPTIONS } from "../../options/shared.js";
import { TABLE_OPTIONS } from "../../options/table.js";

export const SWEEP_OPTIONS = {
  ...MODEL_OPTIONS,
  vary: repeated(
    "NAME=FROM:TO:POINTS or NAME=A,B,C, where NAME is ID.lb, ID.ub, ID.flux, ID.keff, ID.keff-factor or mu. Twice for a grid",
  ),
  track: text("Also report these fluxes, or GENE.share or rnaToProtein: ID,ID or a file of ids"),
  ...SEARCH_OPTIONS,
  "basis-in": BASIS_OPTIONS["basis-in"],
  ...TABLE_OPTIONS,
  ...PLOT_OPTIONS,
};

export const sweep = defineCommand({
  name: "sweep",
  summary: "Solve at many values of one or two bounds or rate constants, or of the growth rate",
  options: SWEEP_OPTIONS,
  examples: [
    [
      "me sweep models/ecoli-central.json --vary EX_o2_e.lb=0:-20:11 --track EX_ac_e",
      "Growth and acetate against oxygen",
    ],
    [
      "me sweep models/ecoli-central.json --vary EX_o2_e.lb=0:-20:11 --vary EX_glc__D_e.lb=0:-10:11 --plot plane.svg",
      "A phase plane",
    ],
    [
      "me sweep models/ecoli-central.json --vary BIOMASS.flux=0:1:11 --objective EX_ac_e",
      "The top of a production envelope",
    ],
    [
      "me sweep models/small-me.json --vary EX_food.lb=-1,-2,-5,-10",
      "An ME model's growth rate against its food",
    ],
  ],
  load: () => import("./run.js"),
});
