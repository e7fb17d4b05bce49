import { define } from "../../running/define.js";
import { flag } from "../../running/options.js";
import { GROWING_OPTIONS } from "../options.js";

export default define({
  name: "medium",
  question: "media",
  rank: 1,
  summary: "The least medium that gives a growth",
  options: {
    ...GROWING_OPTIONS,
    fewest: flag("The fewest components, in place of the least total uptake"),
    openExchanges: flag("Choose among all exchanges, and not just the model's medium"),
  },
  examples: [
    ["me medium models/ecoli-central.json --growth 0.1 --out least.csv", "A file for --medium"],
    ["me medium models/ecoli-central.json --growth 0.1 --fewest --alternatives 3", "The smallest media"],
  ],
});
