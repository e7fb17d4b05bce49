/** Conversions between decimal text and the two doubles of a Quad. */

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/** A finite double as numerator and denominator. */
function binaryFraction(value: number): [bigint, bigint] {
  let numerator = value;
  let shift = 0n;
  for (; !Number.isInteger(numerator); shift += 32n) numerator *= 2 ** 32;
  return [BigInt(numerator), 1n << shift];
}

/** What is left of the decimal `text` after `hi`, its nearest double. NaN if `text` is no decimal. */
export function decimalRemainder(text: string, hi: number): number {
  const match = DECIMAL.exec(text);
  if (!match) return Number.NaN;
  if (!Number.isFinite(hi) || Math.abs(hi) < 1e-280) return 0;
  const exponent = Number(match[4] ?? 0) - match[3].length;
  const power = 10n ** BigInt(Math.abs(exponent));
  const digits = BigInt(match[1] + match[2] + match[3]);
  const [numerator, denominator] = exponent < 0 ? [digits, power] : [digits * power, 1n];
  const [hiNumerator, hiDenominator] = binaryFraction(hi);
  const relative =
    ((numerator * hiDenominator - hiNumerator * denominator) << 200n) / (hiNumerator * denominator);
  return Number(relative) * 2 ** -200 * hi + 0;
}

/** `hi + lo` to `digits` significant digits, without trailing zeros, as a JSON number. */
export function formatDecimal(hi: number, lo: number, digits: number): string {
  if (hi === 0 || !Number.isFinite(hi)) return String(hi);
  const [a, b] = binaryFraction(Math.abs(hi));
  const [c, d] = binaryFraction(Math.sign(hi) * lo);
  const shift = 360;
  const all = (((a * d + c * b) * 10n ** BigInt(shift)) / (b * d)).toString();
  const rounded = ((BigInt(all.slice(0, digits + 1)) + 5n) / 10n).toString();
  const exponent = all.length - shift - 1 + rounded.length - digits;
  const mantissa = `${rounded[0]}.${rounded.slice(1)}`.replace(/\.?0*$/, "");
  return `${hi < 0 ? "-" : ""}${mantissa}${exponent === 0 ? "" : `e${exponent}`}`;
}
