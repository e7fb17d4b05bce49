import { SEARCH_OPTIONS } from "../growth/options.js";
import { define } from "../running/define.js";
import { flag, ids } from "../running/options.js";

export default define({
  name: "limits",
  question: "limits",
  rank: 1,
  summary: "What limits growth, and by how much",
  options: {
    closed: flag("Also report what opening each closed uptake would gain"),
    reactions: ids("reaction", "Also report the bounds at zero of these"),
    ...SEARCH_OPTIONS,
  },
  features: ["basisIn", "plot"],
  needsObjective: true,
  examples: [
    ["me limits models/ecoli-central.json --bound EX_o2_e=-5:", "The bounds that hold growth back"],
    ["me limits models/ecoli-central.json --closed", "What each further nutrient would gain"],
    ["me limits models/small-me.json", "The rate constants of an ME model too"],
  ],
});
