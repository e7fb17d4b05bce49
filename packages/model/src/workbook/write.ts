/** A table as an Excel workbook of one sheet. */
import { InputError, Quad } from "@me/lp";
import { strToU8, zipSync } from "fflate";
import { escapeXml } from "../files/xml.js";
import { MAX_COLUMNS, MAX_ROWS } from "./sheets.js";

export type WorkbookCell = string | number | boolean | Quad | null | undefined;

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAX_TEXT_LENGTH = 32_767;

/** Style 1 has the number format 49, "Text", in which an id such as SEPT2 stays as it is even when edited. */
const STYLES =
  `<styleSheet ${MAIN}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>' +
  '<cellXfs count="2"><xf xfId="0"/><xf numFmtId="49" xfId="0" applyNumberFormat="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

export function workbookOf(columns: readonly string[], rows: Iterable<readonly WorkbookCell[]>): Uint8Array {
  const all = [columns, ...rows];
  if (all.length > MAX_ROWS || columns.length > MAX_COLUMNS) {
    throw new InputError(
      `A sheet holds at most ${MAX_ROWS} rows and ${MAX_COLUMNS} columns. Write CSV instead.`,
    );
  }
  const data = all.map((cells, index) => {
    const content = cells.map((cell, column) => cellOf(cell, `${lettersOf(column)}${index + 1}`));
    return `<row r="${index + 1}">${content.join("")}</row>`;
  });
  const parts = {
    "[Content_Types].xml": contentTypes({
      workbook: "sheet.main",
      "worksheets/sheet1": "worksheet",
      styles: "styles",
    }),
    "_rels/.rels": links({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets><sheet name="Result" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
    "xl/styles.xml": STYLES,
    "xl/worksheets/sheet1.xml": `<worksheet ${MAIN}><sheetData>${data.join("")}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(([name, xml]) => [
    name,
    strToU8(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}`),
  ]);
  // A fixed date makes the same table the same file.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}

function contentTypes(types: Readonly<Record<string, string>>): string {
  const overrides = Object.entries(types).map(
    ([part, type]) =>
      `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const usual =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${usual}${overrides.join("")}</Types>`;
}

function links(targets: Readonly<Record<string, string>>): string {
  const items = Object.entries(targets).map(
    ([type, target]) => `<Relationship Id="${type}" Type="${LINKS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`;
}

function lettersOf(column: number): string {
  return (
    (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

function cellOf(cell: WorkbookCell, place: string): string {
  const value = cell instanceof Quad ? cell.hi : cell;
  if (value === null || value === undefined || value === "" || Number.isNaN(value)) return "";
  if (typeof value === "boolean") return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
  if (Number.isFinite(value)) return `<c r="${place}"><v>${value}</v></c>`;
  const text = typeof value === "string" ? value : String(value).replace("Infinity", "inf");
  if (text.length > MAX_TEXT_LENGTH) {
    throw new InputError(
      `Cell ${place} would have more than ${MAX_TEXT_LENGTH} characters. Write CSV instead.`,
    );
  }
  const content = escapeXml(text.replace(/_(?=x[\dA-F]{4}_)/gi, "_x005F_"));
  return `<c r="${place}" s="1" t="inlineStr"><is><t xml:space="preserve">${content}</t></is></c>`;
}
