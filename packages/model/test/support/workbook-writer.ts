/** Writes workbooks of several sheets for tests. */
import { strToU8, zipSync } from "fflate";
import { escapeXml } from "../../src/files/xml.js";

export type Rows = readonly (readonly (string | number)[])[];

function sheetOf(rows: Rows | string): string {
  const cell = (value: string | number): string => `<c t="str"><v>${escapeXml(String(value))}</v></c>`;
  const data =
    typeof rows === "string" ? rows : rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
  return `<worksheet><sheetData>${data}</sheetData></worksheet>`;
}

/** A sheet is its rows, or their XML. */
export function workbook(sheets: Readonly<Record<string, Rows | string>>, level: 0 | 1 = 1): Uint8Array {
  const names = Object.keys(sheets);
  const listed = names.map((name) => `<sheet name="${name}" id="${name}"/>`);
  const links = names.map((name) => `<Relationship Id="${name}" Type="/worksheet" Target="${name}.xml"/>`);
  const parts = [
    ["xl/workbook.xml", `<workbook><sheets>${listed.join("")}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links.join("")}</Relationships>`],
    ...names.map((name) => [`xl/${name}.xml`, sheetOf(sheets[name])]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, text]) => [path, strToU8(text)])), { level });
}
