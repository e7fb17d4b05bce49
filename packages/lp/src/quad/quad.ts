import { timesPowerOfTwo } from "./big-decimal.js";
import { decimalRemainder, formatDecimal, numberRemainder, shortestDecimal } from "./decimal.js";
import { productError, sumError } from "./error-free.js";
import { expTable, STEPS } from "./exp-table.js";

/** A number stands for its shortest decimal, and a string for the decimal that it spells. */
export type QuadLike = Quad | number | string;

/**
 * A double-double number, `hi + lo`: 106 bits, about 32 digits. `hi` is the nearest double.
 * Each operation allocates, so hot loops work on the two halves of a `QuadArray` instead.
 */
export class Quad {
  static readonly ZERO: Quad = new Quad(0, 0);
  static readonly ONE: Quad = new Quad(1, 0);

  constructor(
    readonly hi: number,
    readonly lo: number,
  ) {}

  /** Reads `value` as a decimal: `Quad.from(0.1)` is one tenth to 32 digits. */
  static from(value: QuadLike): Quad {
    if (typeof value === "object") return value;
    if (typeof value === "number" && (Number.isSafeInteger(value) || Math.abs(value) === Infinity)) {
      return new Quad(value + 0, 0);
    }
    const hi = Number(value) + 0;
    const lo = typeof value === "number" ? numberRemainder(value) : decimalRemainder(value, hi);
    if (Number.isNaN(lo)) throw new RangeError(`"${value}" is not a number`);
    return new Quad(hi, lo);
  }

  plus(other: Quad): Quad {
    const high = this.hi + other.hi;
    if (!Number.isFinite(high)) return new Quad(high, 0);
    const low = this.lo + other.lo;
    const carry = sumError(this.hi, other.hi, high) + low;
    const sum = high + carry;
    return normalized(sum, sumError(high, carry, sum) + sumError(this.lo, other.lo, low));
  }

  minus(other: Quad): Quad {
    return this.plus(other.negated());
  }

  times(other: Quad): Quad {
    const product = this.hi * other.hi;
    const error = productError(this.hi, other.hi, product) + (this.hi * other.lo + this.lo * other.hi);
    return Number.isFinite(error) ? normalized(product, error) : new Quad(product, 0);
  }

  dividedBy(other: Quad): Quad {
    const quotient = this.hi / other.hi;
    const product = quotient * other.hi;
    const remainder =
      this.hi - product - productError(quotient, other.hi, product) + this.lo - quotient * other.lo;
    return Number.isFinite(remainder) ? normalized(quotient, remainder / other.hi) : new Quad(quotient, 0);
  }

  /** One Newton step from the Double root. */
  sqrt(): Quad {
    const root = Math.sqrt(this.hi);
    if (!(root > 0 && root < Infinity)) return new Quad(root, 0);
    const square = root * root;
    return normalized(root, (this.hi - square - productError(root, root, square) + this.lo) / (2 * root));
  }

  exp(): Quad {
    if (!(Math.abs(this.hi) < 750)) return new Quad(Math.exp(this.hi), 0);
    const doublings = Math.round(this.hi / Math.LN2);
    return scaled(Quad.ONE.plus(expMinusOne(this, doublings)), doublings);
  }

  /** The natural logarithm: the Double one, y, corrected by `log(1 + d)` with `d = x exp(-y) - 1`. */
  log(): Quad {
    if (!(this.hi > 0 && this.hi < Infinity)) return new Quad(Math.log(this.hi), 0);
    const doublings = Math.round(Math.log2(this.hi));
    const mantissa = scaled(this, -doublings);
    const excess = mantissa.minus(Quad.ONE);
    const guess = new Quad(Math.log1p(excess.hi), 0);
    const d = excess.plus(mantissa.times(expMinusOne(guess.negated(), 0))).hi;
    const whole = new Quad(...expTable().ln2).times(new Quad(doublings, 0));
    return whole.plus(guess.plus(new Quad(d - (d * d) / 2, 0)));
  }

  /** As `**` does, gives NaN for a negative number to a power that is no integer. */
  pow(exponent: Quad): Quad {
    const estimate = this.hi ** exponent.hi;
    if (this.hi === 0 || !Number.isFinite(this.hi + exponent.hi)) return new Quad(estimate, 0);
    const isInteger = Number.isInteger(exponent.hi) && Number.isInteger(exponent.lo);
    const isModerate = Math.abs(Math.log10(Math.abs(estimate))) < 280;
    if (isInteger && Math.abs(exponent.hi) <= 64 && isModerate) return integerPower(this, exponent.hi);
    if (exponent.hi === 0.5 && exponent.lo === 0) return this.sqrt();
    const power = exponent.times((isInteger ? this.abs() : this).log()).exp();
    const isOdd = ((exponent.hi % 2) + (exponent.lo % 2)) % 2 !== 0;
    return this.hi < 0 && isOdd ? power.negated() : power;
  }

  negated(): Quad {
    return new Quad(0 - this.hi, 0 - this.lo);
  }

  abs(): Quad {
    return this.hi < 0 ? this.negated() : this;
  }

  /** Negative, zero or positive as this number is below, equal to or above `other`. */
  compare(other: Quad): number {
    return this.hi === other.hi ? this.lo - other.lo : this.hi - other.hi;
  }

  /** The nearest double. */
  valueOf(): number {
    return this.hi;
  }

  /** With `digits` significant digits; by default the shortest text that names the nearest double. */
  toString(digits?: number): string {
    return digits === undefined ? String(this.hi) : formatDecimal(this.hi, this.lo, digits);
  }

  /** The shortest decimal that `Quad.from` reads back as this very number. */
  toShortestString(): string {
    return shortestDecimal(this.hi, this.lo);
  }
}

function normalized(large: number, small: number): Quad {
  const hi = large + small;
  return new Quad(hi, small - (hi - large));
}

/** `value * 2 ** power`. */
function scaled(value: Quad, power: number): Quad {
  if (power === 0) return value;
  const hi = timesPowerOfTwo(value.hi, power);
  return new Quad(hi, Number.isFinite(hi) ? timesPowerOfTwo(value.lo, power) + 0 : 0);
}

/**
 * `exp(x - doublings * ln 2) - 1`, for an argument within `ln 2 / 2` of zero, to full relative precision.
 * A table takes out a multiple of `ln 2 / STEPS`, and Taylor's series does the rest (Tang 1989).
 */
function expMinusOne(x: Quad, doublings: number): Quad {
  const { step, powers, series } = expTable();
  const nearest = Math.round((x.hi / Math.LN2 - doublings) * STEPS);
  const steps = doublings * STEPS + nearest;
  const rest = new Quad(x.hi - steps * step[0], 0)
    .plus(new Quad(-steps * step[1], 0))
    .plus(new Quad(x.lo, 0))
    .minus(new Quad(steps, 0).times(new Quad(step[2], step[3])));
  let sum = Quad.ZERO;
  for (const term of series) sum = sum.plus(new Quad(term[0], term[1])).times(rest);
  const power = new Quad(...powers[nearest + STEPS / 2]);
  return power.plus(sum.plus(power.times(sum)));
}

/** By repeated squaring, which is exact for as long as the result fits. */
function integerPower(base: Quad, exponent: number): Quad {
  if (exponent < 0) return Quad.ONE.dividedBy(integerPower(base, -exponent));
  if (exponent <= 1) return exponent === 0 ? Quad.ONE : base;
  const half = integerPower(base, exponent >> 1);
  const square = half.times(half);
  return exponent % 2 === 0 ? square : square.times(base);
}
