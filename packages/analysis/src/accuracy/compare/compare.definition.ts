import { define } from "../../running/define.js";

export default define({
  name: "compare",
  question: "accuracy",
  rank: 1,
  summary: "Double against Quad, a row per file",
  options: {},
  features: ["shards", "plot"],
  examples: [
    ["me compare models/ecoli-central.json", "Is Double enough for this model?"],
    ["me compare models --mu 0.1 --out compared.csv", "A whole folder; ME models at this growth rate"],
  ],
});
