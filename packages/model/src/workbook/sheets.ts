/** The cells of an Excel workbook (ECMA-376, Office Open XML), as text. */
import { InputError } from "@me/lp";
import { MAX_ITEMS } from "../files/limits.js";
import { childOf, findAll, type XmlElement } from "../files/xml.js";
import type { Line } from "../tables/cells.js";
import { Archive } from "./archive.js";

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** The rows that hold anything. They are read on demand. */
  lines(): Line[];
}

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

export function readSheets(bytes: Uint8Array): Sheet[] {
  const archive = new Archive(bytes);
  const path = archive.names.find((name) => /(?:^|\/)workbook\d*\.xml$/i.test(name));
  if (path === undefined) {
    throw new InputError(
      "This is a zip archive, and no Excel workbook. Unpack it, or save the sheet as .xlsx or CSV.",
    );
  }
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const links = archive.xml(`${folder}_rels/${path.slice(folder.length)}.rels`, "Relationships").children;
  const targetOf = (link?: XmlElement): string => {
    const target = link?.attributes.get("Target") ?? "";
    return target.startsWith("/") ? target.slice(1) : folder + target;
  };
  const isOfType = (link: XmlElement | undefined, type: string): boolean =>
    link?.attributes.get("Type")?.endsWith(type) === true;
  const stringLink = links.find((link) => isOfType(link, "/sharedStrings"));
  const strings = stringLink ? sharedStrings(archive, targetOf(stringLink)) : [];
  const linksById = new Map(links.map((link) => [link.attributes.get("Id"), link]));
  return findAll(archive.xml(path, "workbook"), "sheet").flatMap(({ attributes }) => {
    const link = linksById.get(attributes.get("id"));
    if (!isOfType(link, "/worksheet")) return [];
    let lines: Line[] | undefined;
    return {
      name: attributes.get("name") ?? "",
      isHidden: /hidden/i.test(attributes.get("state") ?? ""),
      lines: () => (lines ??= linesOf(archive, targetOf(link), strings)),
    };
  });
}

function sharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  archive.xml(path, "sst", (element) => {
    if (element.name === "si") checkCount(strings.push(textIn(element)));
    return element.name === "si";
  });
  return strings;
}

/** Text in several styles comes in runs. `_x000D_` stands for a character that XML cannot hold. */
function textIn(element: XmlElement | undefined): string {
  const runs = [element, ...(element?.children.filter(({ name }) => name === "r") ?? [])];
  const text = runs.map((run) => childOf(run, "t")?.text ?? "").join("");
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

function linesOf(archive: Archive, path: string, strings: readonly string[]): Line[] {
  const lines: Line[] = [];
  let [number, count] = [0, 0];
  archive.xml(path, "worksheet", (row) => {
    if (row.name !== "row") return false;
    number = Number(row.attributes.get("r") ?? number + 1);
    if (!(number >= 1 && number <= MAX_ROWS))
      throw new InputError("The workbook is damaged: a row has no valid number.");
    const cells: string[] = [];
    let column = -1;
    for (const cell of row.children) {
      column = columnOf(cell.attributes.get("r")) ?? column + 1;
      const text = valueIn(cell, strings)
        .replace(/[\u00ad\u200b\u2060\ufeff]/g, "")
        .trim();
      if (text === "") continue;
      while (cells.length < column) cells.push("");
      cells[column] = text;
    }
    count += cells.length;
    checkCount(count);
    if (cells.length > 0) lines.push({ number, cells });
    return true;
  });
  return lines;
}

function checkCount(cells: number): void {
  if (cells > MAX_ITEMS)
    throw new InputError(`A sheet has more than ${MAX_ITEMS} cells, which is the limit.`);
}

/** 0 for `A7`, and 26 for `AA7`. */
function columnOf(reference = ""): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

/** A failed or never computed formula gives a text that passes for neither a number nor a comment. */
function valueIn(cell: XmlElement, strings: readonly string[]): string {
  const type = cell.attributes.get("t");
  if (type === "inlineStr") return textIn(childOf(cell, "is"));
  const value = childOf(cell, "v")?.text ?? "";
  if (type === "str") return value;
  if (value === "") return childOf(cell, "f") ? "(a formula without a saved value)" : "";
  if (type === "e") return `(error ${value})`;
  if (type === "b") return value === "0" ? "false" : "true";
  // A number is a binary double, which Excel spells with 17 digits.
  if (type !== "s") return Number.isFinite(Number(value)) ? String(Number(value)) : value;
  const text = strings[Number(value)];
  if (text === undefined) throw new InputError("The workbook is damaged: a cell's text is missing.");
  return text;
}
