import { inOrder, type LethalResult } from "@me/analysis/deletions/lethals/sets";
import type { Presenter } from "../presenter.js";
import { type Cell, type Conclude, type Fact, type Result, tableResult } from "../result.js";
import { isOfViability, provedTable, unprovedLines } from "../results/screen.js";

const SIZES = ["Essential", "Lethal pairs", "Lethal triples"];
const SIZES_OF_OTHERS = ["Singles that stop the objective", "Pairs that do", "Triples that do"];

function present({ status, rows, searchesRate, ...fields }: LethalResult): Result {
  return tableResult(status, provedTable(["ids"], rows, searchesRate), fields);
}

/** The job's table has a row for each first member, with each of its sets as JSON. */
const conclude: Conclude = ({ columns, rows }, fields) => {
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
  const undecided = rows.filter(([, , status]) => status !== "optimal").map(([first]) => first);
  const gap: Fact[] = undecided.length > 0 ? [["Undecided", undecided.length, "(so there may be more)"]] : [];
  return {
    fields: { undecided },
    table,
    summary: [{ facts: [start, ...counts, ...gap] }, ...unprovedLines(table)],
  };
};

export default { present, conclude, replacesRows: true } satisfies Presenter;
