/** JSON by hand, because `JSON.stringify` can write neither 32 digits nor a Map in its order. */
import type { Field } from "../result.js";
import { cellText, isNumeric, printable } from "./cells.js";

/** Values nested this deep, such as the rows of a table, take one line each. */
const INLINE_DEPTH = 2;
const PLAIN_TEXT = /^\w*$/;

export function jsonText(field: Field, digits?: number, depth = 0): string {
  if (field === null || field === undefined) return "null";
  if (isNumeric(field)) return numberJson(cellText(field, digits));
  if (typeof field !== "object") return typeof field === "string" ? stringJson(field) : String(field);
  const inner = (value: Field): string => jsonText(value, digits, depth + 1);
  if (Symbol.iterator in field && !(field instanceof Map)) {
    return enclose("[", Array.from(field as Iterable<Field>, inner), "]", depth);
  }
  const members: string[] = [];
  (field instanceof Map ? field : new Map(Object.entries(field))).forEach((value: Field, key: string) => {
    if (value !== undefined) members.push(`${stringJson(key)}: ${inner(value)}`);
  });
  return enclose("{", members, "}", depth);
}

function stringJson(text: string): string {
  return PLAIN_TEXT.test(text) ? `"${text}"` : printable(JSON.stringify(text));
}

function numberJson(text: string): string {
  return text.endsWith("inf") ? `"${text}"` : text || "null";
}

function enclose(open: string, items: readonly string[], close: string, depth: number): string {
  if (items.length === 0 || depth >= INLINE_DEPTH) return open + items.join(", ") + close;
  const margin = `\n${"  ".repeat(depth)}`;
  return `${open}${margin}  ${items.join(`,${margin}  `)}${margin}${close}`;
}
