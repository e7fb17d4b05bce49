/** An ME model's solution in a biologist's terms. */
import type { ExpressionSummary } from "@me/analysis";
import type { Quad } from "@me/lp";
import type { Fields, Result, Section, Table } from "../result.js";

export type ExpressionTable = "net" | "proteome" | "transcription" | "biomass";

const MOST_SHOWN = 10;

export function expressionTable(summary: ExpressionSummary, name: ExpressionTable): Table {
  const { netFluxes, proteome, proteinGroups, transcription, biomass } = summary;
  if (name === "net") return { columns: ["reaction", "netFlux"], rows: [...netFluxes] };
  if (name === "transcription") return { columns: ["gene", "transcription"], rows: [...transcription] };
  if (name === "biomass") return { columns: ["component", "share"], rows: [...biomass] };
  const rows = Array.from(proteome, ([gene, share]) => [gene, share, proteinGroups.get(gene) ?? ""]);
  return { columns: ["gene", "share", "group"], rows };
}

export function expressionFields(summary: ExpressionSummary): Fields {
  return { ...summary };
}

export function expressionSections(summary: ExpressionSummary): Section[] {
  const { rnaToProtein } = summary;
  const largest = (title: string, name: ExpressionTable, most = MOST_SHOWN): Section[] => {
    const { columns, rows } = expressionTable(summary, name);
    const size = ([, value]: Table["rows"][number]): number => Math.abs((value as Quad).hi);
    const active = rows.filter((row) => size(row) > 0).sort((one, other) => size(other) - size(one));
    const remark = active.length > most ? ` (the ${most} largest of ${active.length})` : "";
    return active.length === 0
      ? []
      : [{ title: title + remark, table: { columns, rows: active.slice(0, most) } }];
  };
  return [
    ...largest("Net fluxes", "net"),
    ...largest("Proteome, by mass", "proteome"),
    ...largest("Transcription", "transcription", 5),
    ...largest("Biomass", "biomass", Infinity),
    ...(rnaToProtein ? [{ facts: [["RNA to protein", rnaToProtein] as const] }] : []),
  ];
}

export function presentExpression(summary: ExpressionSummary): Result {
  return {
    status: "optimal",
    command: "growth",
    fields: expressionFields(summary),
    table: expressionTable(summary, "proteome"),
    summary: expressionSections(summary),
  };
}
