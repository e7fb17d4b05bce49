/** Cells as text. */
import { Quad } from "@me/lp";
import type { Cell } from "../result.js";

/** Control characters, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out whatever a terminal would obey, as JSON does. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function isNumeric(cell: unknown): cell is number | Quad {
  return typeof cell === "number" || cell instanceof Quad;
}

/** A number that rounding would make untrue, such as an end of a certified bracket. */
export class Unrounded extends Quad {}

/** Without `digits`, the shortest text that names the nearest double. A count is never rounded. */
function numberText(value: number | Quad, digits?: number): string {
  if (value instanceof Unrounded) return value.toShortestString();
  const nearest = typeof value === "number" ? value : value.hi;
  if (Number.isNaN(nearest)) return "";
  if (!Number.isFinite(nearest)) return nearest > 0 ? "inf" : "-inf";
  if (digits === undefined || Number.isSafeInteger(value)) return String(nearest);
  if (typeof value === "number") return String(Number(value.toPrecision(digits)));
  return value.toString(digits);
}

export function cellText(cell: Cell, digits?: number): string {
  if (cell === null) return "";
  if (isNumeric(cell)) return numberText(cell, digits);
  return printable(typeof cell === "object" ? cell.join(" ") : String(cell));
}

export function errorText(error: number): string {
  return error === 0 ? "0" : error.toExponential(1);
}

/** `1 gene`, `1,367 genes`. */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}
