import { define } from "../../running/define.js";
import { integer, real } from "../../running/options.js";

export default define({
  name: "robustness",
  question: "accuracy",
  rank: 2,
  summary: "How far the optimum moves when the data change slightly",
  options: {
    round: integer("Round the data to this many digits; 6 unless --perturb is given", { least: 1, most: 32 }),
    perturb: real("Move the data by random relative amounts of up to this, such as 1e-6", { above: 0 }),
    seed: { ...integer("Picks the random amounts of --perturb; 1 by default"), needs: "perturb" },
  },
  needsObjective: true,
  examples: [
    ["me robustness models/ecoli-central.json --round 3", "Keep three digits of every number"],
    ["me robustness models/ecoli-central.json --perturb 1e-6 --seed 7", "Move them at random"],
  ],
});
