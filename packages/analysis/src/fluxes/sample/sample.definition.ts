import { define } from "../../running/define.js";
import { ids, integer, share } from "../../running/options.js";

export default define({
  name: "sample",
  question: "fluxes",
  rank: 4,
  summary: "Uniform samples of the flux space",
  options: {
    count: integer("How many samples", { least: 1, fallback: 1000 }),
    seed: integer("The same seed gives the same samples", { least: 0, fallback: 0 }),
    fraction: share("Keep this share of the optimum; by default none, so the objective plays no part"),
    reactions: ids("reaction", "Report and draw only these"),
    chains: integer("How many walks share the samples; each can have a thread", { least: 1, fallback: 4 }),
    thinning: integer("Moves of a walk from one sample to the next", { least: 1, fallback: 2 }),
  },
  features: ["plot"],
  examples: [
    ["me sample models/ecoli-central.json --count 1000 --seed 1 --out samples.csv", "A row for each sample"],
    [
      "me sample models/ecoli-central.json --fraction 0.9 --reactions PGI,CS --plot fluxes.svg",
      "Two fluxes near the optimum",
    ],
  ],
});
