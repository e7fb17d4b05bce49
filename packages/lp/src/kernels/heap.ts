import { InputError } from "../input-error.js";
import type { SparseMatrix } from "../linear-program.js";
import { QuadArray } from "../quad/quad-array.js";
import { type Address, type Compiled, instantiate } from "./compiled.js";
import type { Kernels } from "./kernels.js";

/** A page costs nothing until it is written, while growing the memory costs a garbage collection. */
const PAGE_BYTES = 2 ** 16;
const FIRST_BYTES_PER_ENTRY = 1000;
const FEWEST_PAGES = 16;
const MOST_FIRST_PAGES = 2 ** 13;
const MOST_PAGES = 2 ** 16;

export interface HeapMatrix extends SparseMatrix {
  readonly address: Address;
}

/**
 * The memory of one simplex, with the compiled code that works in it. The arrays made here are views of
 * it, so both languages see the same numbers, and `byteOffset` is an array's address. Nothing is freed
 * before the whole is collected.
 */
export class Heap {
  readonly code: Compiled;
  private readonly memory: WebAssembly.Memory;

  constructor(
    /** Its precision. In Double, low parts stay zero and lie outside. */
    readonly kernels: Kernels,
    /** The entries of the matrix, by which its first size is chosen. */
    entryCount = 0,
  ) {
    const pages = FEWEST_PAGES + Math.floor((entryCount * FIRST_BYTES_PER_ENTRY) / PAGE_BYTES);
    this.memory = reserveMemory(Math.min(pages, MOST_FIRST_PAGES));
    this.code = instantiate(kernels.wide, this.memory);
  }

  bytes(length: number): Uint8Array {
    return this.view(Uint8Array, this.code.newBytes(length), length);
  }

  integers(length: number): Int32Array {
    return this.view(Int32Array, this.code.newIntegers(length), length);
  }

  doubles(length: number): Float64Array {
    return this.view(Float64Array, this.code.newDoubles(length), length);
  }

  /** The address is that of the high parts. */
  reals(length: number): QuadArray {
    const { wide } = this.kernels;
    const parts = this.view(Float64Array, this.code.newReals(length), wide ? 2 * length : length);
    return new QuadArray(parts.subarray(0, length), wide ? parts.subarray(length) : new Float64Array(length));
  }

  matrix(rowCount: number, columnCount: number, entryCount: number): HeapMatrix {
    const start = this.integers(columnCount + 1);
    const index = this.integers(entryCount);
    const value = this.reals(entryCount);
    const address = this.code.newMatrix(
      rowCount,
      columnCount,
      start.byteOffset,
      index.byteOffset,
      value.hi.byteOffset,
    );
    return { rowCount, columnCount, start, index, value, address };
  }

  /** Copies are rounded to this precision. */
  copy(source: QuadArray): QuadArray {
    const target = this.reals(source.length);
    this.kernels.copy(target, source);
    return target;
  }

  copyMatrix({ rowCount, columnCount, start, index, value }: SparseMatrix): HeapMatrix {
    const matrix = this.matrix(rowCount, columnCount, index.length);
    matrix.start.set(start);
    matrix.index.set(index);
    this.kernels.copy(matrix.value, value);
    return matrix;
  }

  view<View>(
    kind: new (buffer: ArrayBuffer, offset: number, length: number) => View,
    address: Address,
    length: number,
  ): View {
    return new kind(this.memory.buffer, address >>> 0, length);
  }
}

function reserveMemory(initial: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial, maximum: MOST_PAGES, shared: true });
  } catch (cause) {
    throw new InputError(
      "The solver could not reserve its memory. Under a limit on virtual memory (ulimit -v), " +
        "set NODE_OPTIONS=--disable-wasm-trap-handler, which makes Node reserve less.",
      { cause },
    );
  }
}
