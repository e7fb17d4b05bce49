/**
 * Error-free transformations: what a rounded sum or product of two doubles left out.
 * They return plain numbers, so that the compiler inlines them and a hot loop allocates nothing.
 */

/** 2^27 + 1 splits a double into two halves whose products are exact (Veltkamp). */
const SPLITTER = 134217729;

/** `a + b - sum` exactly, where `sum` is the rounded `a + b` (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const share = sum - a;
  return a - (sum - share) + (b - share);
}

/** The leading 26 bits of `a`. Overflows beyond 1e300. */
export function upperHalf(a: number): number {
  const spread = SPLITTER * a;
  return spread - (spread - a);
}

/** `a * b - product` exactly, where `product` is the rounded `a * b` (Dekker). */
export function productError(a: number, b: number, product: number): number {
  const aUpper = upperHalf(a);
  const aLower = a - aUpper;
  const bUpper = upperHalf(b);
  const bLower = b - bUpper;
  return aUpper * bUpper - product + aUpper * bLower + aLower * bUpper + aLower * bLower;
}
