import type { KnockoutResult, KnockoutRow } from "@me/analysis";
import { LETHAL_SHARE } from "@me/analysis/choices/lethals/share";
import {
  type Cell,
  type Conclusion,
  type Fact,
  type Fields,
  type Result,
  type Row,
  type Table,
  tableOf,
  tableResult,
} from "../result.js";

export const KNOCKOUT_COLUMNS = ["ids", "growth", "status"] as const;
export const NEAREST_COLUMNS = [...KNOCKOUT_COLUMNS, "distance"] as const;

export function presentKnockouts({ status, wildType, rows }: KnockoutResult): Result {
  const columns = rows.some((row) => "distance" in row) ? NEAREST_COLUMNS : KNOCKOUT_COLUMNS;
  const table = tableOf(columns, rows as readonly (KnockoutRow & { distance: Cell })[]);
  return { ...tableResult(status, table, { wildType }, concludeKnockouts), command: "knockout" };
}

export function concludeKnockouts({ rows }: Table, { kind = "deletion", wildType, mu }: Fields): Conclusion {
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
  facts.push(["Essential", `${share} (${meaning})`]);
  const pairCount = rows.length - singles.length;
  if (pairCount > 0) {
    const synthetic = rows.filter((row) => isLethal(row) && !idsOf(row).some((id) => essential.has(id)));
    facts.push(["Synthetic lethal", `${synthetic.length} of ${pairCount} pairs`]);
  }
  return { summary: [{ facts }] };
}
