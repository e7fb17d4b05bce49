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
/** The collector is slow to notice these memories, so a few small ones are used again. */
const MOST_SPARES = 4;
const LARGEST_SPARE_BYTES = 2 ** 25;

const spares: { readonly memory: WebAssembly.Memory; readonly usedBytes: number }[] = [];

export interface HeapMatrix extends SparseMatrix {
  readonly address: Address;
}

/**
 * The memory of one simplex, with the compiled code that works in it. The arrays made here are views of
 * it, so both languages see the same numbers, and `byteOffset` is an array's address. Nothing is freed
 * before the whole is released.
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
    this.memory = spareMemory(pages) ?? reserveMemory(Math.min(pages, MOST_FIRST_PAGES));
    this.code = instantiate(kernels.wide, this.memory);
  }

  /** Once, after the last use of any of its arrays. */
  release(): void {
    const usedBytes = this.code.newBytes(0) >>> 0;
    if (usedBytes > LARGEST_SPARE_BYTES) return;
    if (spares.push({ memory: this.memory, usedBytes }) > MOST_SPARES) spares.shift();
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
      entryCount,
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

function spareMemory(pages: number): WebAssembly.Memory | undefined {
  const place = spares.findLastIndex(({ memory }) => memory.buffer.byteLength >= pages * PAGE_BYTES);
  if (place < 0) return undefined;
  const [{ memory, usedBytes }] = spares.splice(place, 1);
  new Float64Array(memory.buffer, 0, Math.ceil(usedBytes / Float64Array.BYTES_PER_ELEMENT)).fill(0);
  return memory;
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
