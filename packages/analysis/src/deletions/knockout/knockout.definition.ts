import { NEAREST_OPTIONS } from "../../fluxes/fba/options.js";
import { define } from "../../running/define.js";
import { file, flag, someOrAll } from "../../running/options.js";

export default define({
  name: "knockout",
  question: "deletions",
  rank: 1,
  summary: "Growth after deleting genes or reactions",
  options: {
    genes: someOrAll("gene", "Delete genes (the default)"),
    reactions: someOrAll("reaction", "Delete reactions"),
    pairs: flag("Delete every two of them together, and then each alone"),
    essential: flag("Say only whether each deletion stops growth, which is faster on an ME model"),
    observed: file("Score --essential against a table of `gene` and `essential`", async (text, _, warn) =>
      (await import("@me/model/tables")).readObserved(text, warn),
    ),
    ...NEAREST_OPTIONS,
  },
  features: ["basisIn", "basisOut", "shards", "plot"],
  needsObjective: true,
  variant({ nearest, reference, essential, observed }) {
    if (nearest || reference) return "nearest-knockout";
    return essential || observed ? "essential" : undefined;
  },
  examples: [
    ["me knockout models/ecoli-central.json --genes", "Each gene in turn"],
    ["me knockout models/ecoli-central.json --reactions PGI,G6PDH,PFK --pairs", "Pairs of three reactions"],
    [
      "me knockout models/small-me.json --essential --mu 0.1",
      "The genes that an ME model needs at that rate",
    ],
  ],
});
