import { defineCommand } from "../../command-line/command.js";
import { flag } from "../../options/kinds.js";
import { FLUX_PICTURE_OPTIONS } from "../../options/pictures.js";
import { PROCEDURE_OPTIONS } from "../../options/procedure.js";
import { BASIS_OPTIONS, MODEL_OPTIONS } from "../../options/shared.js";
import { NEAREST_OPTIONS } from "../knockout/nearest-options.js";

export const FBA_OPTIONS = {
  ...MODEL_OPTIONS,
  parsimonious: flag("Of all optimal fluxes, choose those with the least total"),
  loopless: flag("Remove internal cycles from the fluxes (CycleFreeFlux)"),
  ...NEAREST_OPTIONS,
  ...PROCEDURE_OPTIONS,
  ...BASIS_OPTIONS,
  steps: flag("Show the solver's steps in the summary"),
  ...FLUX_PICTURE_OPTIONS,
};

export const fba = defineCommand({
  name: "fba",
  summary: "Flux balance analysis",
  options: FBA_OPTIONS,
  examples: [
    ["me fba models/ecoli-central.json", "Growth, uptake and secretion"],
    ["me fba models/ecoli-central.json --bound EX_o2_e=0:", "The same without oxygen"],
    ["me fba models/ecoli-central.json --out fluxes.csv", "Every flux, for a spreadsheet"],
    ["me fba models/ecoli-central.json --parsimonious", "The best growth with the least total flux"],
    ["me fba models/ecoli-central.json --exact", "The growth rate as a fraction"],
  ],
  load: async () => ({
    run: async (args, session) =>
      (await (args.nearest || args.reference ? import("./nearest.js") : import("./run.js"))).run(
        args,
        session,
      ),
  }),
});
