import { addressOf, Doubles } from "../arrays";
import { loadReal, minusProduct, PARTS, Real, storeReal, times } from "./precision";

/** Keeps the alignment, and holds the size of the high parts in its last word. */
const HEADER_BYTES = 16;

/** An array in the module's precision: all the high parts, and in Quad then all the low parts. */
@unmanaged
export class Reals {
  [key: number]: Real;

  @operator("[]")
  get(at: i32): Real {
    return loadReal(changetype<usize>(this), at);
  }

  @operator("[]=")
  set(at: i32, value: Real): void {
    storeReal(changetype<usize>(this), at, value);
  }

  /** Choices are made from these alone. */
  get hi(): Doubles {
    return changetype<Doubles>(this);
  }

  subtract(at: i32, a: Real, b: Real): void {
    this[at] = minusProduct(this[at], a, b);
  }

  scale(from: i32, to: i32, factor: Real): void {
    for (let at = from; at < to; at++) this[at] = times(this[at], factor);
  }

  swap(first: i32, second: i32): void {
    const kept = this[first];
    this[first] = this[second];
    this[second] = kept;
  }

  clear(from: i32, to: i32): void {
    for (let part = 0; part < PARTS; part++) {
      memory.fill(addressOf<f64>(changetype<usize>(this.part(part)), from), 0, addressOf<f64>(0, to - from));
    }
  }

  copyFrom(source: Reals, count: i32): void {
    for (let part = 0; part < PARTS; part++) this.part(part).copyFrom(source.part(part), count);
  }

  private part(part: i32): Doubles {
    const address = changetype<usize>(this);
    return changetype<Doubles>(address + <usize>part * load<usize>(address - sizeof<usize>()));
  }
}

export function newReals(length: i32): Reals {
  const bytes = addressOf<f64>(0, length);
  const address = heap.alloc(HEADER_BYTES + <usize>PARTS * bytes) + HEADER_BYTES;
  store<usize>(address - sizeof<usize>(), bytes);
  return changetype<Reals>(address);
}
