/** A result as one HTML file that loads nothing else. */
import type { Cell, Fact, Result, Row, Section, Table } from "../result.js";
import { cellText, isNumeric } from "../text/cells.js";
import { escapeMarkup } from "../text/markup.js";
import { accuracySections, runSection } from "./provenance.js";
import { STYLE } from "./style.js";
import { enlivenTable } from "./table-script.js";

const DIGITS = 10;
/** A browser lays out this many rows at ease. The rest wait as data, and still sort and filter. */
const PAGE_ROWS = 3000;
const SCRIPT = `(${enlivenTable})();`;

export interface PageOptions {
  readonly title: string;
  readonly digits?: number;
  readonly warnings: readonly string[];
  /** How the run was made. */
  readonly origin: readonly Fact[];
}

export function reportPage(result: Result, figure: string | undefined, options: PageOptions): string {
  const { summary, shown: table = result.table } = result;
  const { digits = DIGITS, warnings, origin } = options;
  const title = htmlOf(options.title);
  const sections = (list: readonly Section[]): string[] =>
    list.map((section) => sectionHtml(section, digits));
  // Should a name ever slip through as markup, the browser still runs and fetches nothing for it.
  const nonce = btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(18))));
  return [
    '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'nonce-${nonce}'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>\n<style>${STYLE}</style>\n</head>\n<body>\n<h1>${title}</h1>`,
    ...warnings.map((warning) => `<p class="warning">${htmlOf(warning)}</p>`),
    ...sections(summary.filter((section) => section.table !== table)),
    ...(figure ? [`<figure>${figure}</figure>`] : []),
    ...(table.rows.length > 0 ? [liveTableHtml(table, digits, nonce)] : []),
    ...sections([...accuracySections(result), runSection(origin)]),
    "</body>\n</html>\n",
  ].join("\n");
}

function htmlOf(cell: Cell, digits?: number): string {
  return escapeMarkup(cellText(cell, digits));
}

function sectionHtml({ title, facts = [], lines = [], table }: Section, digits: number): string {
  const items = facts.map(
    ([label, ...value]) =>
      `<dt>${htmlOf(label)}</dt><dd>${value.map((cell) => htmlOf(cell, digits)).join(" ")}</dd>`,
  );
  return [
    ...(title === undefined ? [] : [`<h2>${htmlOf(title)}</h2>`]),
    ...(items.length > 0 ? [`<dl>${items.join("\n")}</dl>`] : []),
    ...lines.map((line) => `<p>${htmlOf(line)}</p>`),
    ...(table
      ? [`<div class="scroll"><table>${tableContent(table, table.rows, digits, htmlOf)}</table></div>`]
      : []),
  ].join("\n");
}

function tableContent(
  { columns, rows }: Table,
  shown: readonly Row[],
  digits: number,
  header: (name: string) => string,
): string {
  const kinds = columns.map((_, index) =>
    rows.some((row) => isNumeric(row[index])) ? ' class="number"' : "",
  );
  const head = columns.map((name, index) => `<th${kinds[index]}>${header(name)}</th>`).join("");
  const body = shown.map(
    (row) =>
      `<tr>${row.map((cell, index) => `<td${kinds[index]}>${htmlOf(cell, digits)}</td>`).join("")}</tr>\n`,
  );
  return `<thead><tr>${head}</tr></thead>\n<tbody>\n${body.join("")}</tbody>`;
}

function liveTableHtml(table: Table, digits: number, nonce: string): string {
  const shown = table.rows.slice(0, PAGE_ROWS);
  const further = table.rows.slice(PAGE_ROWS).map((row) => row.map((cell) => cellText(cell, digits)));
  const button = (name: string): string => `<button type="button">${htmlOf(name)}</button>`;
  return `<h2>Table</h2>
<input id="filter" type="search" placeholder="Filter rows" aria-label="Filter rows">
<span id="count" role="status">${shown.length} of ${table.rows.length} rows</span>
<div class="scroll"><table id="rows">${tableContent(table, shown, digits, button)}</table></div>
<button id="more" type="button"${further.length > 0 ? "" : " hidden"}>Show more rows</button>
<script id="further-rows" type="application/json">${JSON.stringify(further).replaceAll("<", "\\u003c")}</script>
<script nonce="${nonce}">${SCRIPT}</script>`;
}
