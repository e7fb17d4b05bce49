/** What the RHS, RANGES and BOUNDS sections mean. Numbers stay text, so that sums lose no digit. */
import { INFINITE_BOUND } from "../linear-program.js";
import { addDecimals, formatBigDecimal, parseBigDecimal } from "../quad/big-decimal.js";

export const INFINITY = String(INFINITE_BOUND);
export const MINUS_INFINITY = String(-INFINITE_BOUND);

export function isInfinite(decimal: string): boolean {
  return Math.abs(Number(decimal)) >= INFINITE_BOUND;
}

export function negate(decimal: string): string {
  return decimal[0] === "-" ? decimal.slice(1) : `-${decimal.replace(/^\+/, "")}`;
}

export function addExactly(a: string, b: string): string {
  return formatBigDecimal(addDecimals(parseBigDecimal(a), parseBigDecimal(b)));
}

/** A range reaches up from a G row, down from an L row, and from an E row the way that its sign points. */
export function rowBounds(type: string, rhs: string, range?: string): [lower: string, upper: string] {
  if (range === undefined || isInfinite(rhs)) {
    return [type === "L" ? MINUS_INFINITY : rhs, type === "G" ? INFINITY : rhs];
  }
  const width = range.replace(/^[+-]/, "");
  return type === "G" || (type === "E" && range[0] !== "-")
    ? [rhs, isInfinite(width) ? INFINITY : addExactly(rhs, width)]
    : [isInfinite(width) ? MINUS_INFINITY : addExactly(rhs, `-${width}`), rhs];
}

interface BoundType {
  readonly takesValue: boolean;
  readonly bounds: (value: string) => { lower?: string; upper?: string };
}

export const BOUND_TYPES: ReadonlyMap<string, BoundType> = new Map<string, BoundType>([
  ["LO", { takesValue: true, bounds: (value) => ({ lower: value }) }],
  ["UP", { takesValue: true, bounds: (value) => ({ upper: value }) }],
  ["FX", { takesValue: true, bounds: (value) => ({ lower: value, upper: value }) }],
  ["FR", { takesValue: false, bounds: () => ({ lower: MINUS_INFINITY, upper: INFINITY }) }],
  ["MI", { takesValue: false, bounds: () => ({ lower: MINUS_INFINITY }) }],
  ["PL", { takesValue: false, bounds: () => ({ upper: INFINITY }) }],
]);

/** Bound types that no linear program can hold. */
export const DISCRETE_TYPES: ReadonlyMap<string, string> = new Map([
  ["BV", "binary"],
  ["LI", "integer"],
  ["UI", "integer"],
  ["SC", "semi-continuous"],
  ["SI", "semi-integer"],
]);
