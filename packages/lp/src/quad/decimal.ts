/**
 * Conversions between decimals and the two doubles of a Quad. `hi` is the double nearest to the decimal,
 * and `lo` the double nearest to what is left, so one value gives one Quad however it is spelled.
 */
import {
  addDecimals,
  type BigDecimal,
  decimalToDouble,
  expandDouble,
  formatBigDecimal,
  parseBigDecimal,
  subtractDecimals,
} from "./big-decimal.js";
import { productError, sumError } from "./error-free.js";

/** Integers of this many digits are exact in a double, and those of twice as many in two. */
const DOUBLE_DIGITS = 15;
/** The largest powers of ten that are exact in one double, and in two. */
const SINGLE_POWER = 22;
const PAIR_POWER = 45;
const TEN_HI = Float64Array.from({ length: PAIR_POWER + 1 }, (_, power) => Number(`1e${power}`));
const TEN_LO = TEN_HI.map((hi, power) => Number(10n ** BigInt(power) - BigInt(hi)));

const [PLUS, MINUS, POINT, ZERO] = Array.from("+-.0", (character) => character.charCodeAt(0));
const EXPONENT = /^e[+-]?\d+$/i;

/** What is left of the shortest decimal of `value` after `value` itself. */
export function numberRemainder(value: number): number {
  // Most coefficients are short. Only one decimal of 15 digits can round to a given double.
  const power = Math.min(DOUBLE_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value))), SINGLE_POWER);
  if (power > 0) {
    const digits = Math.round(value * TEN_HI[power]);
    if (digits / TEN_HI[power] === value) return quotientRemainder(digits, 0, power, value);
  }
  return decimalRemainder(String(value), value);
}

/** What is left of the decimal `text` after `hi`, its nearest double. NaN if `text` is no decimal. */
export function decimalRemainder(text: string, hi: number): number {
  const first = text.charCodeAt(0);
  let position = first === PLUS || first === MINUS ? 1 : 0;
  // The significant digits are those of `head`, then those of `tail`; `zeros` wait for a digit to follow.
  let head = 0;
  let tail = 0;
  let count = 0;
  let zeros = 0;
  let seen = 0;
  let point = -1;
  for (; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === POINT && point < 0) {
      point = seen;
      continue;
    }
    if (code < ZERO || code > ZERO + 9) break;
    seen++;
    if (count > 0 || code !== ZERO) zeros++;
    if (code === ZERO) continue;
    for (; zeros > 0; zeros--) {
      const digit = zeros === 1 ? code - ZERO : 0;
      if (count++ < DOUBLE_DIGITS) head = 10 * head + digit;
      else tail = 10 * tail + digit;
    }
  }
  const suffix = text.slice(position);
  if (seen === 0 || (suffix !== "" && !EXPONENT.test(suffix))) return Number.NaN;
  if (hi === 0 || !Number.isFinite(hi)) return 0;
  const exponent = (suffix === "" ? 0 : Number(suffix.slice(1))) + zeros - (point < 0 ? 0 : seen - point);
  const remainder = shortRemainder(head, tail, count, exponent, Math.abs(hi));
  if (Number.isNaN(remainder)) {
    return decimalToDouble(subtractDecimals(parseBigDecimal(text), expandDouble(hi))) + 0;
  }
  return hi < 0 ? 0 - remainder : remainder;
}

/** The remainder of a positive decimal without BigInt, or NaN if its digits or exponent are too large. */
function shortRemainder(head: number, tail: number, count: number, exponent: number, hi: number): number {
  if (count <= DOUBLE_DIGITS && exponent >= 0 && exponent <= SINGLE_POWER) {
    return productError(head, TEN_HI[exponent], hi);
  }
  if (count > 2 * DOUBLE_DIGITS || exponent > 0 || exponent < -PAIR_POWER) return Number.NaN;
  const shift = TEN_HI[Math.max(count - DOUBLE_DIGITS, 0)];
  const shifted = head * shift;
  const digitsHi = shifted + tail;
  const digitsLo = productError(head, shift, shifted) + sumError(shifted, tail, digitsHi);
  return quotientRemainder(digitsHi, digitsLo, -exponent, hi);
}

/** `digits / 10 ** power - hi`, as `(digits - hi * 10 ** power) / 10 ** power` with an exact numerator. */
function quotientRemainder(digitsHi: number, digitsLo: number, power: number, hi: number): number {
  const tenHi = TEN_HI[power];
  const product = hi * tenHi;
  const excess = digitsHi - product + digitsLo;
  const error = -productError(hi, tenHi, product);
  const rest = excess + error;
  if (power <= SINGLE_POWER) return rest / tenHi + 0;

  const tenLo = TEN_LO[power];
  const small = hi * tenLo;
  const numeratorHi = rest - small;
  const numeratorLo =
    sumError(excess, error, rest) + sumError(rest, -small, numeratorHi) - productError(hi, tenLo, small);
  const quotient = (numeratorHi + numeratorLo) / tenHi;
  const back = quotient * tenHi;
  const missing = numeratorHi - back + numeratorLo - productError(quotient, tenHi, back) - quotient * tenLo;
  return quotient + missing / tenHi + 0;
}

/** `hi + lo` to `digits` significant digits, without trailing zeros; a JSON number if finite. */
export function formatDecimal(hi: number, lo: number, digits: number): string {
  if (!Number.isInteger(digits) || digits < 1) throw new RangeError(`Cannot print ${digits} digits`);
  if (hi === 0 || !Number.isFinite(hi)) return String(hi);
  const isShort = numberRemainder(hi) === lo;
  return formatBigDecimal(isShort ? parseBigDecimal(String(hi)) : expandQuad(hi, lo), digits);
}

/** The shortest decimal that reads back as `hi + lo`. */
export function shortestDecimal(hi: number, lo: number): string {
  if (!Number.isFinite(hi) || numberRemainder(hi) === lo) return String(hi);
  const value = expandQuad(hi, lo);
  const readsBack = (digits: number): boolean => {
    const text = formatBigDecimal(value, digits);
    return Number(text) === hi && decimalRemainder(text, hi) === lo;
  };
  const all = String(value.digits).length;
  let tooFew = 0;
  let enough = 34;
  while (enough < all && !readsBack(enough)) [tooFew, enough] = [enough, 2 * enough];
  while (enough - tooFew > 1) {
    const middle = (tooFew + enough) >> 1;
    if (readsBack(middle)) enough = middle;
    else tooFew = middle;
  }
  return formatBigDecimal(value, enough);
}

/** Whether `text` is sure to be the shortest decimal of its Quad, whose low part underflows below 1e-280. */
export function isShortDecimal(text: string): boolean {
  if (text.length > 2 * DOUBLE_DIGITS) return false;
  return !/e-0*[1-9]\d\d/i.test(text) || Math.abs(Number(text)) > 1e-280;
}

function expandQuad(hi: number, lo: number): BigDecimal {
  return addDecimals(expandDouble(hi), expandDouble(lo));
}
