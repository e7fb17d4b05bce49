import { choice, flag } from "../../running/options.js";

export const PROCEDURE_OPTIONS = {
  procedure: choice(
    "dqq, or one of the methods that Ma et al. (2017) set beside it",
    ["dqq", "drr", "zoom"],
    "dqq",
  ),
  exact: flag("Prove the answer in rational arithmetic, and give the optimum as a fraction"),
};
