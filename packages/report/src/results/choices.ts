/** What minimal media and gap fills share: one set, or several that a first column numbers. */
import type { GapfillResult, MinimalMedium } from "@me/analysis";
import { type Fact, type Fields, type Result, type Row, rowsOf, type Setting } from "../result.js";
import { stopReasonOf } from "./solution.js";

export interface Sets {
  /** The first heads the numbers. */
  readonly columns: readonly string[];
  readonly sets: readonly (readonly Row[])[];
  readonly fields: Fields;
  readonly facts: readonly Fact[];
}

export function isNumbered(count: number, { options }: Setting): boolean {
  return Number(options?.alternatives ?? count) > 1;
}

export function presentSets(
  found: MinimalMedium | GapfillResult,
  { columns, sets, fields, facts }: Sets,
  setting: Setting,
): Result {
  const { status, bound, explanation, seconds } = found;
  const table = isNumbered(sets.length, setting)
    ? { columns, rows: sets.flatMap((rows, place) => rows.map((row) => [place + 1, ...row])) }
    : { columns: columns.slice(1), rows: sets[0] ?? [] };
  const gap: Fact[] = status !== "optimal" && bound !== undefined ? [["None is below", bound]] : [];
  const reason = status === "limit" ? stopReasonOf(setting) : "an LP failed its check";
  const known =
    sets.length > 0
      ? "what is listed gives the growth, but a better or a further set may exist"
      : "no set was found";
  return {
    status,
    warnings: status === "limit" || status === "uncertified" ? [`${reason}: ${known}`] : [],
    fields: { status, ...fields, bound, explanation, seconds, rows: rowsOf(table) },
    table,
    summary: [
      ...(table.rows.length > 0 ? [{ table }] : []),
      { facts: [["Status", status], ...facts, ...gap] },
      { lines: explanation ?? [] },
    ],
  };
}
