import { define } from "../../running/define.js";
import { ids } from "../../running/options.js";

export default define({
  name: "consistency",
  question: "inspection",
  rank: 3,
  summary: "Whether the internal reactions conserve mass and charge",
  options: {
    exclude: ids("reaction", "Further reactions that are not meant to balance"),
  },
  examples: [
    ["me consistency models/ecoli-central.json", "Look for leaks and unbalanced reactions"],
    ["me consistency models/ecoli-central.json --out faults.csv", "Every fault, for a spreadsheet"],
  ],
});
