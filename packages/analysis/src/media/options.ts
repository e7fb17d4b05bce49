import { decimal, integer, required } from "../running/options.js";

export const GROWING_OPTIONS = {
  growth: required(decimal("The growth to reach: the objective, or an ME model's rate", { above: 0 })),
  alternatives: integer("Give up to this many sets, the best first", { least: 1, fallback: 1 }),
};
