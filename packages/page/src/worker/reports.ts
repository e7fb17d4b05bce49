/** Results as data that can be posted to the page. */
import { diagnose, explainFailure, fba } from "@me/analysis";
import { Quad } from "@me/lp";
import { type Model, valueOfQuad } from "@me/model";
import { cellText, figureOf, isNumeric, type Setting, type Table } from "@me/report";
import { present } from "@me/report/present";
import { delimitedText } from "@me/report/text/delimited";
import type { Findings, Report, ShownSection, ShownTable } from "../core/messages.js";

function shown({ columns, rows }: Table): ShownTable {
  return {
    columns,
    rows: rows.map((row) =>
      row.map((cell) => (isNumeric(cell) ? Number(cell) : cell === null ? null : cellText(cell))),
    ),
  };
}

export async function reportOf(given: object, setting?: Setting): Promise<Report> {
  const result = present(given, setting);
  return {
    status: result.status,
    table: shown(result.shown ?? result.table),
    csv: delimitedText([result.table.columns, ...result.table.rows], "csv"),
    svg: await figureOf(result),
  };
}

export function findingsOf(model: Model, original: Model): Findings {
  const failed = model.growthSymbol === undefined ? fba(model) : undefined;
  const [title, ...lines] = failed ? explainFailure(model, failed.solution, { original }) : [];
  const failure: ShownSection[] = title === undefined ? [] : [{ title, lines }];
  if (failed?.status === "unbounded") return { sections: failure, remedies: [] };
  const diagnosis = diagnose(model, { original });
  // The page has its own heading for the verdict, and a button for each remedy.
  const sections = present(diagnosis, { model })
    .summary.filter(({ title, table, lines }) => (table || lines?.length) && !title?.startsWith("Remedies"))
    .map(({ title, lines = [], table }) => ({ title, lines, table: table && shown(table) }));
  return {
    sections: [...failure, ...sections],
    remedies: diagnosis.remedies.map(({ uptakes, growth }) => ({
      uptakes: Array.from(uptakes, ([id, limit]) => [id, valueOfQuad(Quad.from(limit))]),
      growth: Number(growth),
    })),
  };
}
