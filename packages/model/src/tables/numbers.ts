/** Numbers as spreadsheets in any country write them. */

import { InputError } from "@me/lp";
import type { Value } from "../core/model.js";
import { parseValue } from "../core/value.js";
import { WORKBOOK_SEPARATOR } from "./cells.js";

/** `1,000` is one thousand to some and one to others, and so is `1.000`. */
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const DECIMAL = /^[+-]?\d*([.,])\d+(?:e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*([.,]\d+)?$/;

/** Reads the numbers of one table, all of whose cells help to tell its decimal mark. `place` opens a message. */
export function numberReader(
  cells: readonly string[],
  separator: string,
  onWarning: (message: string) => void,
): (cell: string, place: string) => Value {
  const clearMarks = new Set(
    cells.flatMap((cell) => (DOUBTFUL.test(cell) ? [] : (DECIMAL.exec(cell)?.[1] ?? []))),
  );
  const isDecimalMark = (mark: string, text: string): boolean => {
    // A number in a workbook has no zeros at its end, so `1.000` was typed as text and is in doubt.
    if (separator === WORKBOOK_SEPARATOR && mark === ".") return !text.endsWith("0");
    if (clearMarks.size > 0) return clearMarks.size === 1 && clearMarks.has(mark);
    // Semicolons come from lands of decimal commas and thousands points. There, round numbers are in doubt.
    return separator === ";" ? !text.endsWith("0") : mark === ".";
  };
  // Beside `8`, with no sure decimal anywhere, `1.000` is more likely a thousand than written to three places.
  let isSuspect = clearMarks.size === 0 && cells.some((cell) => /^[+-]?[1-9]\d*$/.test(cell));
  return (cell, place) => {
    const text = cell.normalize("NFKC").replace(/[−–]/g, "-").replace("∞", "inf");
    const mark = DOUBTFUL.exec(text)?.[1];
    if (mark !== undefined && !isDecimalMark(mark, text)) {
      const [whole, decimal] = [text.replace(mark, ""), Number(text.replace(mark, "."))];
      throw new InputError(
        `${place} "${cell}" may mean ${whole} or ${decimal}. Use no thousands marks, and one decimal mark throughout.`,
      );
    }
    if (isSuspect && mark === "." && text.endsWith("0")) {
      onWarning(
        `${place} "${cell}" was read as ${Number(text)}: a point is a decimal mark, and no thousands mark`,
      );
      isSuspect = false;
    }
    const value = parseValue((mark === undefined ? withoutGrouping(text) : text).replace(",", "."));
    if (value === undefined) throw new InputError(`${place} "${cell}" is not a number.`);
    return value;
  };
}

/** For marks that cannot be decimal ones: `1,000.5`, `1.000,5`, `1,000,000`, `1 000` and `1'000`. */
function withoutGrouping(text: string): string {
  const [, mark, decimals] = GROUPED.exec(text) ?? [];
  return mark === undefined || decimals?.startsWith(mark) ? text : text.replaceAll(mark, "");
}
