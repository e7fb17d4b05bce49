import { choice, decimal } from "./kinds.js";

/** How the largest growth rate is sought. */
export const SEARCH_OPTIONS = {
  "min-mu": decimal("Seek the growth rate only from here up", { least: 0 }),
  "max-mu": decimal("Seek the growth rate only up to here", { least: 0 }),
  tolerance: decimal("Widest bracket for the growth rate", { least: 1e-15, fallback: "1e-9" }),
  method: choice("auto takes Newton steps; bisection is the binary search", ["auto", "bisection"], "auto"),
};
