import { choice, decimal, file } from "../running/options.js";

/** How the largest growth rate is sought. */
export const SEARCH_OPTIONS = {
  minMu: decimal("Seek the growth rate only from here up", { least: 0 }),
  maxMu: decimal("Seek the growth rate only up to here", { least: 0 }),
  tolerance: decimal("Widest bracket for the growth rate", { least: 1e-15, fallback: "1e-9" }),
  method: choice("auto takes Newton steps; bisection is the binary search", ["auto", "bisection"], "auto"),
};

/** How an ME model's solution is shown. */
export const EXPRESSION_OPTIONS = {
  table: choice("The table of an ME model's solution that CSV, a workbook or a report holds", [
    "fluxes",
    "net",
    "proteome",
    "transcription",
    "biomass",
  ]),
  groups: file("A table of gene and group, for the figure of the proteome", async (text, _, warn) =>
    (await import("@me/model/tables")).readGroups(text, warn),
  ),
};
