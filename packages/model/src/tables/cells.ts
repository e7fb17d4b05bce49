/** Cuts text into cells, whichever way a spreadsheet or a person wrote it. */

import { InputError } from "@me/lp";
import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { MAX_TABLE_LENGTH } from "../files/limits.js";
import { refuseWebPage } from "../files/signatures.js";

export interface Line {
  /** Counted from 1, as an editor does. */
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Grid {
  readonly separator: string;
  /** Without empty lines and comments. */
  readonly lines: readonly Line[];
}

/** The separator of a grid that comes from a workbook: ASCII's unit separator, which nobody types. */
export const WORKBOOK_SEPARATOR = "\x1f";

/** A comma comes late, since it may be a decimal mark in a file with another separator. */
const SEPARATORS = ["\t", ";", ",", "|", " "];
const STATED_SEPARATOR = /^"?sep=(.)"?[ \t]*$/im;
/** Text that is pasted from a web page or a PDF brings these along. */
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;
/** The apostrophe that keeps a cell from being run as a formula, and the formula that keeps it text. */
const PROTECTED = /^'(?=\s*[=+\-@])|^="(.*)"$/;

/** The text as cut by commas and by each other separator that it holds, the likeliest first. */
export function* gridsOf(source: string): Generator<Grid> {
  if (source.length > MAX_TABLE_LENGTH) {
    throw new InputError(
      `The file holds more than ${MAX_TABLE_LENGTH / 1e6} MB, which is the limit for a table.`,
    );
  }
  refuseWebPage(source);
  const stated = STATED_SEPARATOR.exec(source)?.[1];
  const text = source.replace(STATED_SEPARATOR, "").replace(INVISIBLE, "").replace(/\r\n?/g, "\n");
  const zero = text.indexOf("\0");
  if (zero >= 0) {
    throw new InputError(
      `Line ${text.slice(0, zero).split("\n").length} holds a zero byte, so this is not text.`,
    );
  }
  const present = stated
    ? [stated]
    : SEPARATORS.filter((separator) => separator === "," || text.includes(separator));
  for (const separator of present) {
    yield { separator, lines: linesOf(text, separator) };
  }
}

function linesOf(text: string, separator: string): Line[] {
  const lines: Line[] = [];
  const keep = (record: string[], { lines: number }: { lines: number }): null => {
    const all = record.map(tidy);
    const cells = separator === " " ? all.filter((cell) => cell !== "") : all;
    if (cells.some((cell) => cell !== "") && !cells[0].startsWith("#")) lines.push({ number, cells });
    return null;
  };
  try {
    parse(separator === "\t" ? text : text.replaceAll("\t", " "), {
      delimiter: separator,
      record_delimiter: "\n",
      comment: "#",
      comment_no_infix: true,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: keep,
    });
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const after = lines.at(-1)?.number;
    throw new InputError(`A quotation mark${after ? ` after line ${after}` : ""} is never closed.`, {
      cause,
    });
  }
  return lines;
}

function tidy(cell: string): string {
  return cell
    .trim()
    .replace(/^["“](.*)["”]$/, "$1")
    .replace(PROTECTED, "$1")
    .trim();
}

/** One spelling for `Lower bound`, `lower_bound` and `lowerBound (mmol/gDW/h)`. */
export function headingKey(heading: string): string {
  return heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[([].*/s, "")
    .replace(/[\s_.:-]/g, "");
}
