/** Minimal media and gap fills. With `isNumbered`, the table holds every alternative, and a column that tells them apart. */
import type { GapfillResult, MinimalMedium } from "@me/analysis";
import { type Fact, type Fields, type Result, type Row, rowsOf, type Table } from "../result.js";

export function presentMedium(found: MinimalMedium, isNumbered = found.media.length > 1): Result {
  const { media, bound } = found;
  const [medium] = media;
  const table = joined(
    ["reaction", "limit"],
    media.map((each) => [...each]),
    isNumbered && "medium",
  );
  const total = medium && Number([...medium.values()].reduce((sum, limit) => sum + limit, 0).toPrecision(12));
  const facts: Fact[] = medium
    ? [
        ["Components", medium.size],
        ["Total uptake", total],
      ]
    : [];
  // `--medium` reads the key `medium` of the JSON.
  return resultOf(found, "medium", table, { total, bound, medium, supplies: found.supplies }, facts);
}

export function presentGapfill(found: GapfillResult, isNumbered = found.fills.length > 1): Result {
  const { fills, bound } = found;
  const [best] = fills;
  const table = joined(
    ["reaction"],
    fills.map(({ reactions }) => reactions.map((id) => [id])),
    isNumbered && "fill",
  );
  const facts: Fact[] = best
    ? [
        ["Added", best.reactions.length],
        ["Cost", best.cost],
        ["Growth", best.growth],
      ]
    : [];
  const all = isNumbered
    ? fills.map(({ reactions, cost, growth }) => ({ reactions, cost, growth }))
    : undefined;
  return resultOf(
    found,
    "gapfill",
    table,
    { growth: best?.growth ?? null, cost: best?.cost, bound, fills: all },
    facts,
  );
}

function joined(
  columns: readonly string[],
  parts: readonly (readonly Row[])[],
  heading: string | false,
): Table {
  if (!heading) return { columns, rows: parts[0] ?? [] };
  return {
    columns: [heading, ...columns],
    rows: parts.flatMap((rows, place) => rows.map((row) => [place + 1, ...row])),
  };
}

function resultOf(
  { status, bound, explanation, seconds }: MinimalMedium | GapfillResult,
  command: string,
  table: Table,
  fields: Fields,
  facts: readonly Fact[],
): Result {
  const gap: Fact[] = status !== "optimal" && bound !== undefined ? [["None is below", bound]] : [];
  return {
    status,
    command,
    fields: { status, ...fields, explanation, seconds, rows: rowsOf(table) },
    table,
    summary: [
      ...(table.rows.length > 0 ? [{ table }] : []),
      { facts: [["Status", status], ...facts, ...gap] },
      { lines: explanation ?? [] },
    ],
  };
}
