import type { SampleResult } from "@me/analysis";
import type { Presenter } from "../presenter.js";
import { type Fact, type Result, rowsOf, type Setting } from "../result.js";
import { stopReasonOf } from "../results/solution.js";
import { counted } from "../text/cells.js";

/** The summary has a line for each flux, and the table a row for each sample. */
function present({ samples, reactions, ...found }: SampleResult, setting: Setting): Result {
  const { status, dimension, effectiveSize, rHat, imbalance, mu } = found;
  const table = { columns: reactions, rows: samples.map((fluxes) => Array.from(fluxes)) };
  const facts: Fact[] = [
    [
      "Samples",
      samples.length > 0 ? `${samples.length}, of a space of ${counted(dimension, "dimension")}` : 0,
    ],
    ...(mu ? [["Growth rate", mu] as const] : []),
    ...(effectiveSize === null || rHat === null
      ? []
      : [
          [
            "Mixing",
            `effective size ${Math.floor(effectiveSize)} or more, R-hat ${rHat.toFixed(3)} or less`,
          ] as const,
        ]),
    ["Accuracy", `in Double, not certified; within ${imbalance.toExponential(1)} of steady state`],
  ];
  const spread = (reaction: string, place: number) => {
    const values = Float64Array.from(samples, (fluxes) => fluxes[place]).sort();
    const mean = values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
    const variance =
      values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / Math.max(1, values.length - 1);
    const below = (share: number): number => values[Math.round(share * (values.length - 1))];
    return [reaction, mean, Math.sqrt(variance), below(0.05), below(0.5), below(0.95)];
  };
  const spreads = {
    columns: ["reaction", "mean", "deviation", "5%", "median", "95%"],
    rows: samples.length > 0 ? reactions.map(spread) : [],
  };
  return {
    status,
    warnings: doubtsOf(found, samples.length, setting),
    fields: { ...found, seconds: undefined, rows: rowsOf(table) },
    table,
    shown: spreads,
    summary: [...(samples.length > 0 ? [{ table: spreads }] : []), { facts }],
  };
}

function doubtsOf(
  { status, isMixed, rHat }: Omit<SampleResult, "samples" | "reactions">,
  count: number,
  setting: Setting,
): string[] {
  if (status === "limit") return [`${stopReasonOf(setting)} after ${count} samples`];
  if (status === "uncertified") return ["the extent of the flux space could not be certified"];
  if (isMixed) return [];
  return rHat === null
    ? ["the chains are too short to tell whether they have mixed"]
    : ["the chains have not mixed, so the samples may not be uniform; raise --count or --thinning"];
}

export default {
  present,
  figure: async (result) => (await import("../figures/samples.js")).drawSamples(result),
} satisfies Presenter;
