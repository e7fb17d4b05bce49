/** A result in each format. The code of a large one loads only when it is asked for. */
import { loadPresenter } from "./load.js";
import type { PageOptions } from "./page/page.js";
import type { Result } from "./result.js";
import { jsonText } from "./text/json.js";
import { summaryText } from "./text/layout.js";

type Renderer = (result: Result, options: PageOptions) => string | Promise<string | Uint8Array>;

const delimited =
  (format: "csv" | "tsv") =>
  async ({ table }: Result, { digits }: PageOptions): Promise<string> => {
    const { delimitedTable } = await import("./text/delimited.js");
    return delimitedTable(table, format, digits);
  };

export const RENDERERS = {
  table: ({ summary }, { digits }): string => summaryText(summary, digits),
  csv: delimited("csv"),
  tsv: delimited("tsv"),
  json: ({ fields }, { digits, warnings }): string => `${jsonText({ ...fields, warnings }, digits)}\n`,
  async html(result, options): Promise<string> {
    const { reportPage } = await import("./page/page.js");
    return reportPage(result, await figureOf(result), options);
  },
  async xlsx({ table }, { digits }): Promise<Uint8Array> {
    const { workbookOf } = await import("./text/workbook.js");
    return workbookOf(table, digits);
  },
} satisfies Record<string, Renderer>;

/** An SVG document, or undefined if the result has nothing to show. */
export async function figureOf(result: Result): Promise<string | undefined> {
  const figure = await (await loadPresenter(result.command ?? ""))?.figure?.(result);
  return figure && (await import("./figures/svg.js")).svgOf(figure);
}
