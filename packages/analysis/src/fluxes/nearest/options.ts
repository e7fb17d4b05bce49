import { choice, file } from "../../running/options.js";
import { NEAREST_NAMES } from "./methods.js";

export const NEAREST_OPTIONS = {
  nearest: choice("Find the fluxes nearest to the reference, in place of the optimum", NEAREST_NAMES),
  reference: file(
    "A result of `me fba`; by default the parsimonious fluxes before any deletion",
    async (...given) => (await import("./reference-file.js")).readReference(...given),
  ),
};
