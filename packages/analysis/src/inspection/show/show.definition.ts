import { define } from "../../running/define.js";
import { flag, positional, text } from "../../running/options.js";

export default define({
  name: "show",
  question: "inspection",
  rank: 2,
  summary: "Find reactions, metabolites and genes, and show what they do",
  options: {
    term: positional(
      text("An id, or part of an id or a name; a formula, an EC number or another annotation"),
    ),
    unsolved: flag("Leave out the fluxes, and so solve nothing"),
  },
  features: ["basisIn"],
  examples: [
    ["me show models/ecoli-central.json PGI", "A reaction's equation, bounds, genes and flux"],
    ["me show models/ecoli-central.json atp_c", "What makes and uses ATP"],
    ["me show models/ecoli-central.json kinase", "Everything with that in its name"],
  ],
});
