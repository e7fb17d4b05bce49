/** Arrays that are bare addresses: zeroed when made, never freed, and not checked for bounds. */

/** The address of entry `at` of an array of `T`. */
export function addressOf<T>(array: usize, at: i32): usize {
  return array + ((<usize>at) << alignof<T>());
}

@unmanaged
export class List<T> {
  [key: number]: T;

  @operator("[]")
  get(at: i32): T {
    return load<T>(addressOf<T>(changetype<usize>(this), at));
  }

  @operator("[]=")
  set(at: i32, value: T): void {
    store<T>(addressOf<T>(changetype<usize>(this), at), value);
  }

  /** Sets every byte of the first `count` entries: 0 gives 0, and 255 gives -1 in integers. */
  fillBytes(byte: u8, count: i32): void {
    memory.fill(changetype<usize>(this), byte, addressOf<T>(0, count));
  }

  copyFrom(source: List<T>, count: i32): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), addressOf<T>(0, count));
  }
}

export type Bytes = List<u8>;
export type Integers = List<i32>;
export type Doubles = List<f64>;

export function newList<T>(length: i32): List<T> {
  return changetype<List<T>>(heap.alloc(addressOf<T>(0, length)));
}

export function newBytes(length: i32): Bytes {
  return newList<u8>(length);
}

export function newIntegers(length: i32): Integers {
  return newList<i32>(length);
}

export function newDoubles(length: i32): Doubles {
  return newList<f64>(length);
}

export function swap<T>(list: List<T>, first: i32, second: i32): void {
  const kept = list[first];
  list[first] = list[second];
  list[second] = kept;
}

/** Unlike `max`, this spends no time on NaN and signed zeros. */
export function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}
