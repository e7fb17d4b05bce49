import { Quad, type QuadLike } from "./quad.js";

/** Quad numbers with their high and low parts apart: `hi` alone is the same vector in Double. */
export class QuadArray {
  constructor(
    readonly hi: Float64Array,
    readonly lo: Float64Array,
  ) {}

  static zeros(length: number): QuadArray {
    return new QuadArray(new Float64Array(length), new Float64Array(length));
  }

  static from(values: ArrayLike<QuadLike>): QuadArray {
    const array = QuadArray.zeros(values.length);
    for (let index = 0; index < values.length; index++) array.set(index, Quad.from(values[index]));
    return array;
  }

  get length(): number {
    return this.hi.length;
  }

  get(index: number): Quad {
    return new Quad(this.hi[index], this.lo[index]);
  }

  set(index: number, value: Quad): void {
    this.hi[index] = value.hi;
    this.lo[index] = value.lo;
  }

  equals({ hi, lo }: QuadArray): boolean {
    for (let index = 0; index < hi.length; index++) {
      if (this.hi[index] !== hi[index] || this.lo[index] !== lo[index]) return false;
    }
    return this.length === hi.length;
  }

  negated(): QuadArray {
    return this.scaled(-1);
  }

  /** `factor` is a power of two, or the negative of one. */
  scaled(factor: number): QuadArray {
    const scale = (part: number): number => part * factor + 0;
    return new QuadArray(this.hi.map(scale), this.lo.map(scale));
  }

  /** A copy of the entries at these places. */
  select(places: ArrayLike<number>): QuadArray {
    const selected = QuadArray.zeros(places.length);
    for (let place = 0; place < places.length; place++) {
      selected.hi[place] = this.hi[places[place]];
      selected.lo[place] = this.lo[places[place]];
    }
    return selected;
  }

  /** A copy of the entries from `start` up to `end`. */
  slice(start?: number, end?: number): QuadArray {
    return new QuadArray(this.hi.slice(start, end), this.lo.slice(start, end));
  }
}
