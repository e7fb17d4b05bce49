import type { ComparisonResult } from "@me/analysis";
import type { Presenter } from "../presenter.js";
import { type Conclude, type Fact, type Result, tableOf, tableResult } from "../result.js";
import { counted, errorText } from "../text/cells.js";

const COMPARISON_COLUMNS = [
  "model",
  "doubleStatus",
  "doubleObjective",
  "quadStatus",
  "quadObjective",
  "difference",
] as const;

function present({ status, rows }: ComparisonResult): Result {
  const table = tableOf(COMPARISON_COLUMNS, rows);
  return tableResult(status, table, {}, conclude);
}

const conclude: Conclude = ({ rows }) => {
  const results = rows.map(([model, doubleStatus, , quadStatus, objective, difference]) => ({
    model,
    agrees: doubleStatus === quadStatus,
    feasible: quadStatus === "optimal" || quadStatus === "unbounded",
    grows: quadStatus === "optimal" && Number(objective) > 0,
    difference: typeof difference === "number" ? difference : -1,
  }));
  const count = (key: "agrees" | "feasible" | "grows"): number =>
    results.filter((result) => result[key]).length;
  const worst = results.toSorted((one, other) => other.difference - one.difference).at(0);
  const maxDifference = worst && worst.difference >= 0 ? worst.difference : null;
  const facts: Fact[] = [
    ["Compared", counted(rows.length, "file")],
    ["Feasible", count("feasible")],
    ["Growing", count("grows"), "(objective above zero)"],
    ["Status differs", rows.length - count("agrees")],
    ["Largest difference", maxDifference === null ? "none" : `${errorText(maxDifference)} (${worst?.model})`],
  ];
  return {
    fields: { feasible: count("feasible"), growing: count("grows"), maxDifference },
    summary: [{ facts }],
  };
};

export default {
  present,
  conclude,
  figure: async (result) => (await import("../figures/comparison.js")).drawComparison(result),
} satisfies Presenter;
