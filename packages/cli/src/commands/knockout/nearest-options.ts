import { NEAREST_NAMES } from "@me/analysis/nearest-methods";
import { choice, text } from "../../options/kinds.js";

export const NEAREST_OPTIONS = {
  nearest: choice("Find the fluxes nearest to the reference, in place of the optimum", NEAREST_NAMES),
  reference: text("A result of `me fba`; by default the parsimonious fluxes before any deletion"),
};
