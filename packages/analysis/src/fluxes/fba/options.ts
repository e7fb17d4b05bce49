import { choice, file, flag } from "../../running/options.js";

export const PROCEDURE_OPTIONS = {
  procedure: choice(
    "dqq, or one of the methods that Ma et al. (2017) set beside it",
    ["dqq", "drr", "zoom"],
    "dqq",
  ),
  exact: flag("Prove the answer in rational arithmetic, and give the optimum as a fraction"),
};

const NEAREST_NAMES = ["moma", "linear-moma", "room"] as const;

export type NearestName = (typeof NEAREST_NAMES)[number];

export const NEAREST_OPTIONS = {
  nearest: choice("Find the fluxes nearest to the reference, in place of the optimum", NEAREST_NAMES),
  reference: file(
    "A result of `me fba`; by default the parsimonious fluxes before any deletion",
    async (...given) => (await import("./reference-file.js")).readReference(...given),
  ),
};
