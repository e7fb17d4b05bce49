import { SEARCH_OPTIONS } from "../../growth/options.js";
import { define } from "../../running/define.js";
import { ids, list } from "../../running/options.js";

export default define({
  name: "sweep",
  question: "conditions",
  rank: 1,
  summary: "Solve at many values of one or two bounds or rate constants, or of the growth rate",
  options: {
    vary: list(
      "NAME=FROM:TO:POINTS or NAME=A,B,C, where NAME is ID.lb, ID.ub, ID.flux, ID.keff, ID.keff-factor or mu. Twice for a grid",
    ),
    track: ids("track", "Also report these fluxes, or GENE.share or rnaToProtein"),
    ...SEARCH_OPTIONS,
  },
  features: ["basisIn", "shards", "plot"],
  needsObjective: true,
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
});
