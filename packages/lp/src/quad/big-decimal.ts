/** Decimals of any length, in BigInt: slow and exact. */

/** `digits * 10 ** exponent`. */
export interface BigDecimal {
  readonly digits: bigint;
  readonly exponent: number;
}

const BITS = new DataView(new ArrayBuffer(8));

/** The value of a well-formed decimal, without trailing zeros in its digits. */
export function parseBigDecimal(text: string): BigDecimal {
  const [mantissa, power = "0"] = text.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const all = whole + fraction;
  const significant = withoutTrailingZeros(all);
  if (!/\d/.test(significant)) return { digits: 0n, exponent: 0 };
  return {
    digits: BigInt(significant),
    exponent: Number(power) - fraction.length + all.length - significant.length,
  };
}

/** The integer `mantissa` and the `power` with `value = mantissa * 2 ** power`. */
export function binaryParts(value: number): [mantissa: bigint, power: number] {
  if (value === 0) return [0n, 0];
  BITS.setFloat64(0, value);
  const power = Math.max((BITS.getUint16(0) >> 4) & 0x7ff, 1) - 1075;
  return [BigInt(timesPowerOfTwo(value, -power)), power];
}

/** `value * 2 ** power`, for a power of up to 2000 either way. */
export function timesPowerOfTwo(value: number, power: number): number {
  const half = power >> 1;
  return value * powerOfTwo(half) * powerOfTwo(power - half);
}

/** From its bits, since `**` is slow and need not be exact. */
function powerOfTwo(power: number): number {
  BITS.setUint32(0, (power + 1023) << 20);
  BITS.setUint32(4, 0);
  return BITS.getFloat64(0);
}

/** Every digit of a finite double. */
export function expandDouble(value: number): BigDecimal {
  const [mantissa, power] = binaryParts(value);
  return power >= 0
    ? { digits: mantissa << BigInt(power), exponent: 0 }
    : { digits: mantissa * 5n ** BigInt(-power), exponent: power };
}

export function addDecimals(a: BigDecimal, b: BigDecimal): BigDecimal {
  if (a.exponent < b.exponent) return addDecimals(b, a);
  return { digits: a.digits * 10n ** BigInt(a.exponent - b.exponent) + b.digits, exponent: b.exponent };
}

export function subtractDecimals(a: BigDecimal, b: BigDecimal): BigDecimal {
  return addDecimals(a, { digits: -b.digits, exponent: b.exponent });
}

/** The nearest double. */
export function decimalToDouble({ digits, exponent }: BigDecimal): number {
  return Number(`${digits}e${exponent}`);
}

/**
 * Spelled as JavaScript spells numbers, without trailing zeros. With `precision`, rounded to that many
 * significant digits, halves away from zero.
 */
export function formatBigDecimal({ digits, exponent }: BigDecimal, precision = Infinity): string {
  if (digits === 0n) return "0";
  let text = String(digits < 0n ? -digits : digits);
  let point = text.length + exponent;
  if (text.length > precision) {
    const kept = text.slice(0, precision);
    text = text[precision] < "5" ? kept : String(BigInt(kept) + 1n);
    point += text.length - precision;
  }
  return (digits < 0n ? "-" : "") + placePoint(withoutTrailingZeros(text), point);
}

/** `0.digits * 10 ** point`, by the rules of `Number.prototype.toString`. */
function placePoint(digits: string, point: number): string {
  if (point > 21 || point <= -6) {
    return `${placePoint(digits, 1)}e${point > 0 ? "+" : ""}${point - 1}`;
  }
  if (point <= 0) return `0.${"0".repeat(-point)}${digits}`;
  if (point >= digits.length) return digits.padEnd(point, "0");
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}
