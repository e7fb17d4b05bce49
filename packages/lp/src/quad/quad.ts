import { decimalRemainder, formatDecimal, numberRemainder, shortestDecimal } from "./decimal.js";
import { productError, sumError } from "./error-free.js";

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
      return new Quad(value, 0);
    }
    const hi = Number(value);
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
