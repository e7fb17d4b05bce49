import { addExactly, Quad } from "@me/lp";
import type { Value } from "./model.js";

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const INFINITY = /^[+-]?inf(?:inity)?$/i;

/** Every decimal with this many digits is the shortest name of its nearest double. */
const SAFE_DIGITS = 15;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** Whether the value depends on the growth rate. */
export function isExpression(value: Value): value is string {
  return typeof value === "string" && !isDecimal(value);
}

export function isZero(value: Value): boolean {
  return Number(value) === 0;
}

/** The number that `text` spells: a string where a double would lose digits, undefined if it spells none. */
export function parseValue(text: string): Value | undefined {
  const trimmed = text.trim();
  if (INFINITY.test(trimmed)) return trimmed.startsWith("-") ? -Infinity : Infinity;
  if (!isDecimal(trimmed)) return undefined;
  const number = Number(trimmed);
  if (trimmed.length <= SAFE_DIGITS && !/e/i.test(trimmed)) return number;
  return magnitudeOf(trimmed) === magnitudeOf(String(number)) ? number : trimmed;
}

/** The value for a computed number: the shortest decimal that reads back as the same Quad. */
export function valueOfQuad(quad: Quad): Value {
  if (Quad.from(quad.hi).compare(quad) === 0) return quad.hi;
  return parseValue(quad.toShortestString()) ?? quad.hi;
}

export function negated(value: Value): Value {
  if (typeof value === "number") return 0 - value;
  if (!isDecimal(value)) return `-(${value})`;
  return value.startsWith("-") ? value.slice(1) : `-${value.replace("+", "")}`;
}

/** The exact sum of two decimals, so that 0.1 and 0.2 make 0.3. */
export function sumOfValues(first: Value, second: Value): Value {
  const isOrdinary = (value: Value): boolean => Number.isFinite(Number(value)) && !isZero(value);
  if (isOrdinary(first) && isOrdinary(second))
    return parseValue(addExactly(String(first), String(second))) ?? Number.NaN;
  if (isZero(first)) return second;
  return isZero(second) ? first : Number(first) + Number(second);
}

/** Terms for the same id add up. */
export function addTerm(terms: Map<string, Value>, id: string, value: Value): void {
  const earlier = terms.get(id);
  const sum = earlier === undefined ? value : sumOfValues(earlier, value);
  if (earlier !== undefined && sum === 0) terms.delete(id);
  else terms.set(id, sum);
}

export function quotient(numerator: Value, denominator: Value): Value {
  const rough = Number(numerator) / Number(denominator);
  if (!Number.isFinite(rough) || rough === 0) return rough;
  return valueOfQuad(Quad.from(numerator).dividedBy(Quad.from(denominator)));
}

/** One spelling for all decimals of the same magnitude: `0.0120` and `-12e-3` both give `12e-1`. */
function magnitudeOf(text: string): string {
  const [, whole, fraction = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return text;
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  if (first < 0) return "0";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return `${digits.slice(first, end)}e${Number(exponent) + whole.length - first}`;
}
