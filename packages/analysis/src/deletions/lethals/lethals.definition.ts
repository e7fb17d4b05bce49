import { define } from "../../running/define.js";
import { integer, someOrAll } from "../../running/options.js";

export default define({
  name: "lethals",
  question: "deletions",
  rank: 2,
  summary: "Minimal lethal sets of genes or reactions",
  options: {
    order: integer("The most members of a set", { least: 1, most: 3, fallback: 2 }),
    genes: someOrAll("gene", "Sets of genes (the default)"),
    reactions: someOrAll("reaction", "Sets of reactions"),
  },
  features: ["basisIn", "basisOut", "shards"],
  examples: [
    ["me lethals models/ecoli-central.json", "Essential genes and synthetic lethal pairs"],
    ["me lethals models/ecoli-central.json --reactions --order 3", "Sets of up to three reactions"],
  ],
});
