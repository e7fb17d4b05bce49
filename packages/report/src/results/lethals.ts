import { inOrder, type LethalGroup, type LethalResult } from "@me/analysis/jobs/lethals";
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

/** What a shard or a journal holds: a row for each first member, with each of its sets as JSON. */
export const LETHAL_GROUP_COLUMNS = ["first", "sets", "status"] as const;
const SIZES = ["Essential", "Lethal pairs", "Lethal triples"];

export function groupRow({ first, sets, status }: LethalGroup): Row {
  return [first, sets.map((set) => JSON.stringify(set)), status];
}

export function presentLethals({ status, rows, ...fields }: LethalResult): Result {
  return { ...tableResult(status, tableOf(["ids"], rows), fields), command: "lethals" };
}

export function concludeLethals({ rows }: Table, { order, wildType, mu }: Fields): Conclusion {
  const sets = inOrder(rows.map(([, texts]) => (texts as readonly string[]).map((text) => JSON.parse(text))));
  const counts = SIZES.slice(0, Number(order)).map(
    (label, place): Fact => [label, sets.filter(({ length }) => length === place + 1).length],
  );
  return {
    fields: { undecided: rows.filter(([, , status]) => status !== "optimal").map(([first]) => first) },
    table: { columns: ["ids"], rows: sets.map((ids) => [ids]) },
    summary: [
      { facts: [mu ? ["Growth rate", mu as Cell, "(fixed)"] : ["Wild type", wildType as Cell], ...counts] },
    ],
  };
}
