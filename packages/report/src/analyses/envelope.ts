import type { Envelope } from "@me/analysis";
import type { Presenter } from "../presenter.js";
import { type Result, type Setting, tableOf, tableResult } from "../result.js";

const YIELDS = ["minimumYield", "maximumYield", "lowestYield", "highestYield"] as const;

/** The command heads its first column `growth`, unless another flux was asked for. */
function present({ status, rows, ...fields }: Envelope, { model, options }: Setting): Result {
  const { product, substrate } = fields;
  const along = options?.along;
  const { columns, rows: cells } = tableOf(
    ["at", "minimum", "maximum", "status", ...(substrate ? YIELDS : [])],
    rows,
  );
  const table = { columns: model && !along ? columns.with(0, "growth") : columns, rows: cells };
  const lines = [
    `Yields are moles of ${product} per mole of ${substrate}. They range from lowestYield to highestYield.`,
    "minimumYield and maximumYield are only those of one solution with the least and the most product.",
  ];
  const lack = `there is no envelope: the search for the range of ${along ?? "growth"} ended with the status ${status}`;
  return {
    ...tableResult(status, table, fields, () => ({ summary: substrate ? [{ lines }] : [] })),
    warnings: rows.length === 0 ? [lack] : [],
  };
}

export default {
  present,
  figure: async (result) => (await import("../figures/envelope.js")).drawEnvelope(result),
} satisfies Presenter;
