import { EXPRESSION_OPTIONS } from "../../growth/options.js";
import { define } from "../../running/define.js";
import { flag } from "../../running/options.js";
import { NEAREST_OPTIONS, PROCEDURE_OPTIONS } from "./options.js";

export default define({
  name: "fba",
  question: "fluxes",
  rank: 1,
  summary: "Flux balance analysis",
  options: {
    parsimonious: flag("Of all optimal fluxes, choose those with the least total"),
    loopless: flag("Remove internal cycles from the fluxes (CycleFreeFlux)"),
    ...NEAREST_OPTIONS,
    ...PROCEDURE_OPTIONS,
    steps: flag("Show the solver's steps in the summary"),
    ...EXPRESSION_OPTIONS,
  },
  features: ["basisIn", "basisOut", "plot", "escher"],
  needsObjective: true,
  variant: ({ nearest, reference }) => (nearest || reference ? "nearest-fba" : undefined),
  examples: [
    ["me fba models/ecoli-central.json", "Growth, uptake and secretion"],
    ["me fba models/ecoli-central.json --bound EX_o2_e=0:", "The same without oxygen"],
    ["me fba models/ecoli-central.json --out fluxes.csv", "Every flux, for a spreadsheet"],
    ["me fba models/ecoli-central.json --parsimonious", "The best growth with the least total flux"],
    ["me fba models/ecoli-central.json --exact", "The growth rate as a fraction"],
  ],
});
