/** Plain BigInt fractions for tests. They share no code with what they check. */
import type { Quad } from "../../src/index.js";

export type Fraction = [numerator: bigint, denominator: bigint];

export const add = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d + c * b, b * d];
export const subtract = (x: Fraction, [c, d]: Fraction): Fraction => add(x, [-c, d]);
export const multiply = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d];
export const divide = (x: Fraction, [c, d]: Fraction): Fraction => multiply(x, c < 0n ? [-d, -c] : [d, c]);

export function ofDouble(value: number): Fraction {
  let denominator = 1n;
  for (; !Number.isInteger(value); denominator <<= 16n) value *= 65536;
  return [BigInt(value), denominator];
}

export const ofQuad = ({ hi, lo }: Quad): Fraction => add(ofDouble(hi), ofDouble(lo));

export function ofDecimal(text: string): Fraction {
  const [, whole, part, power = "0"] = /^([+-]?\d*)\.?(\d*)(?:e(.+))?$/i.exec(text) ?? [];
  const exponent = Number(power) - part.length;
  const digits = BigInt(whole + part);
  return exponent < 0 ? [digits, 10n ** BigInt(-exponent)] : [digits * 10n ** BigInt(exponent), 1n];
}

/** The nearest double, by way of 1200 decimal places. */
export const toDouble = ([a, b]: Fraction): number => Number(`${(a * 10n ** 1200n) / b}e-1200`) + 0;

export function relativeError(value: Fraction, expected: Fraction): number {
  return Math.abs(toDouble(expected[0] === 0n ? value : divide(subtract(value, expected), expected)));
}
