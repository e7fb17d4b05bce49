import { Quad } from "@me/lp";

/**
 * The short decimals on which a bracket ends. So it can be printed exactly, and every method finds the same one.
 * They are at most half the tolerance apart, which keeps a bracket within it even when read as doubles.
 */
export class Grid {
  readonly spacing: Quad;
  private readonly digit: bigint;
  private readonly exponent: number;

  constructor(tolerance: Quad) {
    const [mantissa, exponent] = (tolerance.hi / 2).toExponential().split("e").map(Number);
    this.digit = BigInt([5, 2].find((digit) => digit <= mantissa) ?? 1);
    this.exponent = exponent;
    this.spacing = this.point(1n);
  }

  /** The highest point at or below `rate`. */
  floor(rate: Quad): Quad {
    return this.point(this.indexOf(rate));
  }

  /** The lowest point above `rate`. */
  above(rate: Quad): Quad {
    return this.point(this.indexOf(rate) + 1n);
  }

  /** The point nearest to the middle, or undefined if none lies strictly between. */
  between(low: Quad, high: Quad): Quad | undefined {
    const middle = this.floor(low.plus(high).dividedBy(Quad.from(2)));
    const point = middle.compare(low) > 0 ? middle : this.above(low);
    return point.compare(high) < 0 ? point : undefined;
  }

  private indexOf(rate: Quad): bigint {
    const { hi, lo } = rate.dividedBy(this.spacing);
    const nearest = BigInt(Math.round(hi)) + BigInt(Math.round(hi - Math.round(hi) + lo));
    return this.point(nearest).compare(rate) > 0 ? nearest - 1n : nearest;
  }

  private point(index: bigint): Quad {
    return Quad.from(`${index * this.digit}e${this.exponent}`);
  }
}
