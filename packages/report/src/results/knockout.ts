import type { KnockoutResult } from "@me/analysis";
import { LETHAL_SHARE } from "@me/analysis/deletions/lethals/share";
import {
  type Cell,
  type Conclusion,
  type Fact,
  type Fields,
  isOfGrowth,
  type Result,
  type Row,
  type Section,
  type Table,
  tableOf,
  tableResult,
} from "../result.js";
import { counted } from "../text/cells.js";

export const KNOCKOUT_COLUMNS = ["ids", "growth", "status"] as const;
export const NEAREST_COLUMNS = [...KNOCKOUT_COLUMNS, "distance"] as const;

/** With the column `proved`, if the rows have it. */
export function provedTable<Column extends string>(
  columns: readonly Column[],
  rows: readonly object[],
): Table {
  const all = rows.some((row) => "proved" in row) ? [...columns, "proved"] : columns;
  return tableOf<string>(all, rows as readonly Record<string, Cell>[]);
}

/** Whether a deletion that the screen counts is lethal, and does not merely stop some other objective. */
export function isOfViability(fields: Fields): boolean {
  return isOfGrowth(fields) || Boolean(fields.mu);
}

export function unprovedLines({ columns, rows }: Table): Section[] {
  const [proved, status] = [columns.indexOf("proved"), columns.indexOf("status")];
  const { length } = rows.filter(
    (row) => row[proved] === false && row[status] !== "limit" && row[status] !== "uncertified",
  );
  const line = `For ${counted(length, "mutant")}, "cannot grow" rests only on the rates that were tried (proved is false).`;
  return length > 0 ? [{ lines: [line] }] : [];
}

export function presentKnockouts({ status, rows, ...fields }: KnockoutResult): Result {
  const table = provedTable(rows.some((row) => "distance" in row) ? NEAREST_COLUMNS : KNOCKOUT_COLUMNS, rows);
  return { ...tableResult(status, table, fields, concludeKnockouts), command: "knockout" };
}

export function concludeKnockouts(table: Table, fields: Fields): Conclusion {
  const { rows } = table;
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
}
