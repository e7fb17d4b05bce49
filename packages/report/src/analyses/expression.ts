/** An ME model's solution in a biologist's terms. */

import { type ExpressionSummary, summarizeExpression } from "@me/analysis/growth/summary";
import type { Quad } from "@me/lp";
import { isMeModel } from "@me/model";
import type { Presenter } from "../presenter.js";
import { type Fields, listed, type Result, type Section, type Setting, type Table } from "../result.js";
import { fluxesOf } from "../text/escher.js";

type ExpressionTable = "net" | "proteome" | "transcription" | "biomass";

const MOST_SHOWN = 10;

function expressionTable(summary: ExpressionSummary, name: ExpressionTable): Table {
  const { netFluxes, proteome, proteinGroups, transcription, biomass } = summary;
  if (name === "net") return { columns: ["reaction", "netFlux"], rows: [...netFluxes] };
  if (name === "transcription") return { columns: ["gene", "transcription"], rows: [...transcription] };
  if (name === "biomass") return { columns: ["component", "share"], rows: [...biomass] };
  const rows = Array.from(proteome, ([gene, share]) => [gene, share, proteinGroups.get(gene) ?? ""]);
  return { columns: ["gene", "share", "group"], rows };
}

function expressionFields({ analysis: _, ...summary }: ExpressionSummary): Fields {
  return summary;
}

function expressionSections(summary: ExpressionSummary): Section[] {
  const { rnaToProtein } = summary;
  const largest = (title: string, name: ExpressionTable, most = MOST_SHOWN): Section[] => {
    const { columns, rows } = expressionTable(summary, name);
    const size = ([, value]: Table["rows"][number]): number => Math.abs((value as Quad).hi);
    const active = rows.filter((row) => size(row) > 0).sort((one, other) => size(other) - size(one));
    return listed(title, { columns, rows: active }, most, `${most} largest`);
  };
  return [
    ...largest("Net fluxes", "net"),
    ...largest("Proteome, by mass", "proteome"),
    ...largest("Transcription", "transcription", 5),
    ...largest("Biomass", "biomass", Infinity),
    ...(rnaToProtein ? [{ facts: [["RNA to protein", rnaToProtein] as const] }] : []),
  ];
}

function present(summary: ExpressionSummary): Result {
  return {
    status: "optimal",
    fields: expressionFields(summary),
    table: expressionTable(summary, "proteome"),
    summary: expressionSections(summary),
  };
}

/** What `growth` and `fba` add for an ME model: net fluxes, the proteome, transcription and biomass. */
export function withExpression(
  result: Result,
  mu: Quad | undefined,
  { model, options = {} }: Setting,
): Result {
  if (!model || !isMeModel(model)) return result;
  const { table = "", groups } = options as {
    table?: ExpressionTable | "fluxes";
    groups?: ReadonlyMap<string, string>;
  };
  const fluxes = fluxesOf(result);
  const summary = summarizeExpression(model, fluxes ?? new Map(), { mu: mu ?? 1, groups });
  const chosen = table === "" || table === "fluxes" ? undefined : expressionTable(summary, table);
  if (!fluxes) return chosen ? { ...result, table: { columns: chosen.columns, rows: [] } } : result;
  const lack =
    chosen?.rows.length === 0 ? [`--table ${table} is empty: the model names no such reactions`] : [];
  return {
    ...result,
    warnings: [...(result.warnings ?? []), ...lack],
    fields: { ...result.fields, ...expressionFields(summary) },
    table:
      chosen ?? (table === "fluxes" ? { columns: ["reaction", "flux"], rows: [...fluxes] } : result.table),
    summary: [...result.summary, ...expressionSections(summary)],
  };
}

export default {
  present,
  figure: async (result) => (await import("../figures/fluxes.js")).drawFluxes(result),
} satisfies Presenter;
