/** Any result of the library as a file's content, in one call. */
import { InputError, type Precision } from "@me/lp";
import manifest from "../../../package.json" with { type: "json" };
import type { PageOptions } from "./page/page.js";
import { present } from "./present.js";
import { figureOf, RENDERERS } from "./render.js";
import type { Result } from "./result.js";
import { delimitedTable } from "./text/delimited.js";

export interface ReportOptions {
  /** Significant digits, from 1 to 32. */
  readonly digits?: number;
  /** The heading of a page. */
  readonly title?: string;
  /** For a page's account of the accuracy, if the result does not record it, as that of a bare LP does not. */
  readonly precision?: Precision;
  readonly warnings?: readonly string[];
}

function prepared(result: object, options: ReportOptions = {}): [Result, PageOptions] {
  const { digits, title = "ME Toolbox", precision, warnings = [] } = options;
  if (digits !== undefined && !(Number.isInteger(digits) && digits >= 1 && digits <= 32)) {
    throw new InputError(`The digits must be a whole number from 1 to 32, not ${digits}.`);
  }
  const origin = [["Program", `ME Toolbox ${manifest.version}`] as const];
  const shown = present(result);
  return [
    { ...shown, precision: precision === "double" ? precision : (shown.precision ?? precision) },
    { digits, title, warnings, origin },
  ];
}

/** Aligned text, for a person. */
export function toText(result: object, options?: ReportOptions): string {
  return RENDERERS.table(...prepared(result, options));
}

export function toCsv(result: object, options?: ReportOptions): string {
  const [{ table }, { digits }] = prepared(result, options);
  return delimitedTable(table, "csv", digits);
}

export function toTsv(result: object, options?: ReportOptions): string {
  const [{ table }, { digits }] = prepared(result, options);
  return delimitedTable(table, "tsv", digits);
}

export function toJson(result: object, options?: ReportOptions): string {
  return RENDERERS.json(...prepared(result, options));
}

/** One page that loads nothing else: the summary, the figure, a table to sort and filter, and the accuracy. */
export async function toHtml(result: object, options?: ReportOptions): Promise<string> {
  return RENDERERS.html(...prepared(result, options));
}

/** The table as the bytes of an Excel workbook. */
export async function toXlsx(result: object, options?: ReportOptions): Promise<Uint8Array> {
  return RENDERERS.xlsx(...prepared(result, options));
}

/** Throws an `InputError` if the result has nothing to draw, as when the model is infeasible. */
export async function toSvg(result: object): Promise<string> {
  const figure = await figureOf(present(result));
  if (figure === undefined) throw new InputError("This result has nothing to draw.");
  return figure;
}
