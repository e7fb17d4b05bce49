import { define } from "../../running/define.js";
import { flag, ids, share } from "../../running/options.js";

export default define({
  name: "fva",
  question: "fluxes",
  rank: 3,
  summary: "Flux variability analysis: the range of each flux",
  options: {
    fraction: share("Share of the optimum to keep, or none; on an ME model, of the largest growth rate", "1"),
    reactions: ids("reaction", "Only these reactions"),
    loopless: flag("Only fluxes with no internal cycle"),
  },
  features: ["basisIn", "basisOut", "shards", "plot"],
  needsObjective: true,
  variant: ({ loopless }) => (loopless ? "loopless-fva" : undefined),
  examples: [
    ["me fva models/ecoli-central.json --fraction 0.9", "Every range, at 90% of the best growth or more"],
    ["me fva models/ecoli-central.json --reactions PGI,PFK", "Two ranges, at the optimum"],
    [
      "me fva models/ecoli-central.json --fraction 0.9 --plot ranges.svg --out ranges.html",
      "A figure and a report",
    ],
  ],
});
