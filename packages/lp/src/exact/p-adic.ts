/**
 * Exact solutions of integer systems by p-adic lifting (Dixon 1982). One factorisation modulo p gives the
 * solution digit by digit in base p, and rational reconstruction turns enough digits into fractions. The
 * work follows the size of the answer, which for a metabolic network is far below that of the determinant.
 */
import { bitLength, type Fractions, magnitude } from "./fraction.js";

/** A square, nonsingular integer matrix B. */
export interface IntegerSystem {
  readonly prime: number;
  /** `B^-1 right` modulo the prime. */
  solveModular(right: Float64Array): Float64Array;
  /** `target -= B x`. */
  subtractProduct(target: bigint[], x: readonly bigint[]): void;
}

const FIRST_DIGITS = 6;
/** More digits by this factor, after each failed reconstruction. */
const GROWTH = 1.5;
/** Fractions must be shorter than the digits allow by this much, so that few false ones reach the check. */
const SPARE_BITS = 12;

/** `B^-1 right`, checked by multiplying back. `checkLimits` is called often, and may throw. */
export function solveByLifting(
  system: IntegerSystem,
  right: readonly bigint[],
  checkLimits: () => void,
): Fractions {
  const prime = BigInt(system.prime);
  const residual = [...right];
  const known = right.map(() => 0n);
  let modulus = 1n;
  for (let done = 0, count = FIRST_DIGITS; ; done += count, count = Math.ceil(done * (GROWTH - 1))) {
    const digits = liftDigits(system, residual, count, checkLimits);
    for (let index = 0; index < known.length; index++) {
      if (digits[index] !== 0n) known[index] += digits[index] * modulus;
    }
    modulus *= prime ** BigInt(count);
    const solution = reconstructAll(known, modulus, checkLimits);
    if (solution && solves(system, solution, right)) return solution;
  }
}

/** The next `count` digits of each unknown, as one number. Halving keeps the cost of joining them low. */
function liftDigits(
  system: IntegerSystem,
  residual: bigint[],
  count: number,
  checkLimits: () => void,
): bigint[] {
  const prime = BigInt(system.prime);
  if (count > 1) {
    const low = liftDigits(system, residual, count >> 1, checkLimits);
    const high = liftDigits(system, residual, count - (count >> 1), checkLimits);
    const shift = prime ** BigInt(count >> 1);
    return low.map((value, index) => (high[index] === 0n ? value : value + high[index] * shift));
  }
  checkLimits();
  const residues = new Float64Array(residual.length);
  for (let index = 0; index < residual.length; index++) {
    if (residual[index] !== 0n) residues[index] = Number(residual[index] % prime);
  }
  const solved = system.solveModular(residues);
  const digits = residual.map((_, index) => (solved[index] === 0 ? 0n : BigInt(solved[index])));
  system.subtractProduct(residual, digits);
  for (let index = 0; index < residual.length; index++) if (residual[index] !== 0n) residual[index] /= prime;
  return digits;
}

/** The unknowns share most of their denominator, so each is first tried with the one found so far. */
function reconstructAll(
  residues: readonly bigint[],
  modulus: bigint,
  checkLimits: () => void,
): Fractions | undefined {
  const bound = 1n << BigInt(bitLength(modulus) / 2 - SPARE_BITS);
  let denominator = 1n;
  const parts: [numerator: bigint, denominator: bigint][] = [];
  for (const residue of residues) {
    checkLimits();
    const [numerator, factor] = reconstruct((residue * denominator) % modulus, modulus, bound);
    if (factor !== 1n) denominator *= factor;
    if (denominator > bound) return undefined;
    parts.push([numerator, denominator]);
  }
  return { numerators: parts.map(([top, bottom]) => top && top * (denominator / bottom)), denominator };
}

/** A fraction congruent to `residue` whose numerator is within `bound`, by Euclid's algorithm (Wang 1981). */
function reconstruct(
  residue: bigint,
  modulus: bigint,
  bound: bigint,
): [numerator: bigint, denominator: bigint] {
  let [before, remainder] = [modulus, magnitude(residue)];
  let [factorBefore, factor] = [0n, residue < 0n ? -1n : 1n];
  while (remainder > bound) {
    const quotient = before / remainder;
    [before, remainder] = [remainder, before - quotient * remainder];
    [factorBefore, factor] = [factor, factorBefore - quotient * factor];
  }
  return factor < 0n ? [-remainder, -factor] : [remainder, factor];
}

function solves(
  system: IntegerSystem,
  { numerators, denominator }: Fractions,
  right: readonly bigint[],
): boolean {
  const residual = right.map((value) => value * denominator);
  system.subtractProduct(residual, numerators);
  return residual.every((value) => value === 0n);
}
