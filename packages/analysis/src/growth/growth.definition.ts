import { define } from "../running/define.js";
import { EXPRESSION_OPTIONS, SEARCH_OPTIONS } from "./options.js";

export default define({
  name: "growth",
  question: "fluxes",
  rank: 2,
  summary: "The largest growth rate of an ME model",
  options: {
    ...SEARCH_OPTIONS,
    ...EXPRESSION_OPTIONS,
  },
  features: ["basisIn", "basisOut", "plot", "escher"],
  examples: [
    ["me growth models/small-me.json", "A feasible and an infeasible rate, at most 1e-9 apart"],
    ["me growth models/small-me.json --tolerance 1e-15 --out growth.json", "More digits, and every flux"],
    ["me growth models/small-me.json --delete enzA", "The growth of a mutant"],
  ],
});
