/** The constants of `exp` and `log`, worked out in BigInt fixed point when first needed. */

/** The table divides each doubling into this many steps. */
export const STEPS = 256;
/** Terms of the series for `exp(r) - 1`: with `|r| <= ln 2 / 512`, the next is below 1e-36 of the sum. */
const TERMS = 10;

const BITS = 200n;
const ONE = 1n << BITS;

type Pair = readonly [hi: number, lo: number];

export interface ExpTable {
  /** `ln 2 / STEPS` in four parts. The first two have 32 bits, so that their multiples are exact. */
  readonly step: readonly [number, number, number, number];
  readonly ln2: Pair;
  /** `2 ** (j / STEPS) - 1` at index `j + STEPS / 2`, for `|j| <= STEPS / 2`. */
  readonly powers: readonly Pair[];
  /** `1 / n!` from `n = TERMS` down to 1, as Horner's rule takes them. */
  readonly series: readonly Pair[];
}

let table: ExpTable | undefined;

export function expTable(): ExpTable {
  table ??= buildTable();
  return table;
}

function buildTable(): ExpTable {
  // ln 2 is the sum of 1 / (n 2^n).
  let ln2 = 0n;
  for (let n = 1n; n <= BITS; n++) ln2 += (ONE >> n) / n;
  const step = ln2 / BigInt(STEPS);
  const first = keepBits(step, 40n);
  const second = keepBits(step - first, 72n);

  const series: Pair[] = [];
  for (let n = 1n, term = ONE; n <= TERMS; term /= ++n) series.unshift(toPair(term));

  const powers: Pair[] = [[0, 0]];
  const ratio = fixedExp(step);
  for (let j = 0, power = ratio; j < STEPS / 2; j++, power = (power * ratio) >> BITS) {
    powers.push(toPair(power - ONE));
    powers.unshift(toPair((ONE * ONE) / power - ONE));
  }
  return {
    step: [toDouble(first), toDouble(second), ...toPair(step - first - second)],
    ln2: toPair(ln2),
    powers,
    series,
  };
}

function fixedExp(x: bigint): bigint {
  let sum = 0n;
  for (let n = 1n, term = ONE; term > 0n; term = ((term * x) >> BITS) / n++) sum += term;
  return sum;
}

function keepBits(value: bigint, places: bigint): bigint {
  return (value >> (BITS - places)) << (BITS - places);
}

function toDouble(value: bigint): number {
  return Number(value) / Number(ONE);
}

function toPair(value: bigint): Pair {
  return [toDouble(value), toDouble(value - BigInt(Number(value)))];
}
