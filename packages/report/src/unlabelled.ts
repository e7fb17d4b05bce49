/**
 * Earlier versions did not label their results, so a script may hand in one that it put together itself, or only its
 * rows. These are known by their keys. A row with any other key is the script's own, and is shown as it is.
 */
import { isRecord } from "./results/plain.js";

/** The keys that only one kind of result has together. */
const RESULTS: Readonly<Record<string, string>> = {
  sample: "samples reactions",
  gapfill: "fills status",
  medium: "media status",
  lethals: "order undecided rows",
  "nearest-fba": "distance fluxes reference",
  expression: "proteinGroups proteome",
  diagnose: "remedies missing",
  fva: "ranges fraction",
  knockout: "wildType rows",
  blocked: "blocked undecided",
  fba: "shadowPrices fluxes solution",
  growth: "trials solves",
  details: "kind id reactions",
};

/** The keys that such a row must have, and those that it may. */
const ROWS: Readonly<Record<string, readonly [needed: string, optional: string]>> = {
  sweep: ["point status objective fluxes", "mu fault"],
  compare: ["model doubleStatus doubleObjective quadStatus quadObjective difference", ""],
  envelope: ["at minimum maximum status", "minimumYield maximumYield lowestYield highestYield"],
  limits: ["kind id value derivative elasticity degenerate below above", ""],
  essential: ["ids essential status", "proved"],
};

export function analysisOf(data: object): string | undefined {
  const has = (record: object, keys: string): boolean => keys.split(" ").every((key) => key in record);
  const [row] = "rows" in data && Array.isArray(data.rows) ? data.rows : [];
  const fits = ([needed, optional]: readonly [string, string]): boolean =>
    isRecord(row) &&
    has(row, needed) &&
    Object.keys(row).every((key) => `${needed} ${optional}`.split(" ").includes(key));
  return (
    Object.keys(RESULTS).find((name) => has(data, RESULTS[name])) ??
    Object.keys(ROWS).find((name) => fits(ROWS[name]))
  );
}
