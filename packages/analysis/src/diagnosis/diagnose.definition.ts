import { define } from "../running/define.js";
import { integer } from "../running/options.js";

export default define({
  name: "diagnose",
  question: "limits",
  rank: 2,
  summary: "Why a model does not grow, and what would let it",
  options: {
    remedies: integer("The most sets of uptakes to seek; by default 3, and 1 for an ME model", { least: 0 }),
  },
  needsObjective: true,
  examples: [
    ["me diagnose models/ecoli-central.json --bound EX_nh4_e=0:", "What is missing without ammonium"],
    ["me diagnose models/ecoli-central.json", "Whether a model that grows makes energy from nothing"],
  ],
});
