import type { KnockoutResult } from "@me/analysis";
import { LETHAL_SHARE } from "@me/analysis/deletions/lethals/share";
import type { Presenter } from "../presenter.js";
import { type Cell, type Conclude, type Fact, type Result, type Row, tableResult } from "../result.js";
import { isOfViability, provedTable, unprovedLines } from "../results/screen.js";
import verdicts from "./essential.js";

const KNOCKOUT_COLUMNS = ["ids", "growth", "status"] as const;
const NEAREST_COLUMNS = [...KNOCKOUT_COLUMNS, "distance"] as const;

function present({ status, rows, ...fields }: KnockoutResult): Result {
  const table = provedTable(rows.some((row) => "distance" in row) ? NEAREST_COLUMNS : KNOCKOUT_COLUMNS, rows);
  return tableResult(status, table, fields, conclude);
}

const conclude: Conclude = (table, fields) => {
  const { columns, rows } = table;
  if (columns.includes("essential")) return verdicts.conclude(table, fields);
  const { kind = "deletion", wildType, mu, objectiveKind } = fields;
  if (objectiveKind === "none" && !mu) return { summary: [{ lines: ["The model has no objective."] }] };
  const facts: Fact[] = [["Wild type", wildType as Cell]];
  // At a fixed rate the objective is not the growth, and a mutant lives if it is feasible.
  const isAtRate = mu !== undefined && mu !== null;
  if (!isAtRate && !(Number(wildType) > 0)) return { summary: [{ facts }] };
  const idsOf = (row: Row): readonly string[] => row[0] as readonly string[];
  const isLethal = ([, growth, status]: Row): boolean =>
    status === "infeasible" ||
    (!isAtRate && status === "optimal" && Number(growth) < LETHAL_SHARE * Number(wildType));
  const singles = rows.filter((row) => idsOf(row).length === 1);
  const essential = new Set(singles.filter(isLethal).map((row) => idsOf(row)[0]));
  const share = `${essential.size} of ${singles.length} ${kind}s`;
  const meaning = isAtRate ? "infeasible" : `infeasible, or under ${100 * LETHAL_SHARE}% of the wild type`;
  facts.push([isOfViability(fields) ? "Essential" : "Stop the objective", `${share} (${meaning})`]);
  const pairCount = rows.length - singles.length;
  if (pairCount > 0) {
    const synthetic = rows.filter((row) => isLethal(row) && !idsOf(row).some((id) => essential.has(id)));
    facts.push([
      isOfViability(fields) ? "Synthetic lethal" : "Only together",
      `${synthetic.length} of ${pairCount} pairs`,
    ]);
  }
  return { summary: [{ facts }, ...unprovedLines(table)] };
};

export default {
  present,
  conclude,
  figure: async (result) =>
    result.table.columns.includes("essential")
      ? verdicts.figure(result)
      : (await import("../figures/knockouts.js")).drawKnockouts(result),
} satisfies Presenter;
