import { define } from "../../running/define.js";

export default define({
  name: "info",
  question: "inspection",
  rank: 1,
  summary: "Size, objective, medium, range of coefficients, and anything suspicious",
  options: {},
  examples: [
    ["me info models/ecoli-central.json", "A first look at a model"],
    ["me info models/ecoli-central.json --out medium.csv", "Its medium, to edit and give to --medium"],
  ],
});
