import { timesPowerOfTwo } from "../quad/big-decimal.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";

/** Rational numbers over one positive denominator, not reduced. */
export interface Fractions {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** Enough for both halves of a Quad to be the nearest doubles, but for the rarest ties. */
const QUOTIENT_BITS = 200;

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** At most three bits too many. */
export function bitLength(value: bigint): number {
  return 4 * magnitude(value).toString(16).length;
}

/** In lowest terms: `p/q`, or `p` for an integer. */
export function formatFraction(numerator: bigint, denominator: bigint): string {
  let [divisor, rest] = [denominator, magnitude(numerator)];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  return divisor === denominator
    ? `${numerator / divisor}`
    : `${numerator / divisor}/${denominator / divisor}`;
}

export function fractionToQuad(numerator: bigint, denominator: bigint): Quad {
  if (numerator === 0n) return Quad.ZERO;
  const power = bitLength(numerator) - bitLength(denominator) - QUOTIENT_BITS;
  if (Math.abs(power) > 2000) return new Quad(power < 0 ? 0 : Number(numerator) * Infinity, 0);
  const quotient = (numerator << BigInt(Math.max(-power, 0))) / (denominator << BigInt(Math.max(power, 0)));
  const hi = Number(quotient);
  return new Quad(timesPowerOfTwo(hi, power), timesPowerOfTwo(Number(quotient - BigInt(hi)), power));
}

export function fractionsToQuads({ numerators, denominator }: Fractions): QuadArray {
  return QuadArray.from(numerators.map((numerator) => fractionToQuad(numerator, denominator)));
}
