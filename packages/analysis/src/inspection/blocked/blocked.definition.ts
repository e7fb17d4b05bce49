import { define } from "../../running/define.js";
import { flag, ids } from "../../running/options.js";

export default define({
  name: "blocked",
  question: "inspection",
  rank: 4,
  summary: "Reactions that cannot carry flux",
  options: {
    reactions: ids("reaction", "Only these reactions"),
    openExchanges: flag("Let every exchange run both ways, to find the gaps that no medium fills"),
  },
  features: ["basisIn", "basisOut", "shards"],
  examples: [
    ["me blocked models/ecoli-central.json", "On the model's own medium"],
    ["me blocked models/ecoli-central.json --bound EX_o2_e=0:", "Without oxygen"],
  ],
});
