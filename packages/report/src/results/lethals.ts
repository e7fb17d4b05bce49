import { inOrder, type LethalGroup, type LethalResult } from "@me/analysis/jobs/lethals";
import {
  type Cell,
  type Conclusion,
  type Fact,
  type Fields,
  type Result,
  type Row,
  type Table,
  tableResult,
} from "../result.js";
import { isOfViability, provedTable, unprovedLines } from "./knockout.js";

/** What a shard or a journal holds: a row for each first member, with each of its sets as JSON. */
export const LETHAL_GROUP_COLUMNS = ["first", "sets", "status", "unproved"] as const;
const SIZES = ["Essential", "Lethal pairs", "Lethal triples"];
const SIZES_OF_OTHERS = ["Singles that stop the objective", "Pairs that do", "Triples that do"];

export function groupRow({ first, sets, status, unproved = [] }: LethalGroup): Row {
  const [all, doubted] = [sets, unproved].map((list) => list.map((set) => JSON.stringify(set)));
  return [first, all, status, doubted];
}

export function presentLethals({ status, rows, ...fields }: LethalResult): Result {
  return { ...tableResult(status, provedTable(["ids"], rows), fields), command: "lethals" };
}

export function concludeLethals({ columns, rows }: Table, fields: Fields): Conclusion {
  const { order, wildType, mu } = fields;
  const sets = inOrder(rows.map(([, texts]) => (texts as readonly string[]).map((text) => JSON.parse(text))));
  const counts = (isOfViability(fields) ? SIZES : SIZES_OF_OTHERS)
    .slice(0, Number(order))
    .map((label, place): Fact => [label, sets.filter(({ length }) => length === place + 1).length]);
  const doubts = new Map(rows.map(([first, , , unproved]) => [first, unproved as readonly string[] | null]));
  const isProved = (ids: readonly string[]): Cell =>
    doubts.get(ids[0])?.every((text) => text !== JSON.stringify(ids)) ?? null;
  const table = columns.includes("unproved")
    ? { columns: ["ids", "proved"], rows: sets.map((ids) => [ids, isProved(ids)]) }
    : { columns: ["ids"], rows: sets.map((ids) => [ids]) };
  const start: Fact = mu ? ["Growth rate", mu as Cell, "(fixed)"] : ["Wild type", wildType as Cell];
  return {
    fields: { undecided: rows.filter(([, , status]) => status !== "optimal").map(([first]) => first) },
    table,
    summary: [{ facts: [start, ...counts] }, ...unprovedLines(table)],
  };
}
