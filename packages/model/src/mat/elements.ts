/** The tagged data elements of which a MAT file of version 5 to 7 is made (MathWorks, "MAT-File Format"). */
import { InputError } from "@me/lp";
import { MAX_ITEMS } from "../files/limits.js";

export const MATRIX = 14;
export const COMPRESSED = 15;
const UINT16 = 4;
const UTF8 = 16;
const UTF16 = 17;
const UTF32 = 18;
const TAG_BYTES = 8;

type NumberReader = (view: DataView, offset: number, littleEndian: boolean) => number;

/** The width and the reader of each type of number. MATLAB stores an array in the narrowest that fits. */
const NUMBER_TYPES = new Map<number, readonly [bytes: number, read: NumberReader]>([
  [1, [1, (view, offset) => view.getInt8(offset)]],
  [2, [1, (view, offset) => view.getUint8(offset)]],
  [3, [2, (view, offset, order) => view.getInt16(offset, order)]],
  [UINT16, [2, (view, offset, order) => view.getUint16(offset, order)]],
  [5, [4, (view, offset, order) => view.getInt32(offset, order)]],
  [6, [4, (view, offset, order) => view.getUint32(offset, order)]],
  [7, [4, (view, offset, order) => view.getFloat32(offset, order)]],
  [9, [8, (view, offset, order) => view.getFloat64(offset, order)]],
  [12, [8, (view, offset, order) => Number(view.getBigInt64(offset, order))]],
  [13, [8, (view, offset, order) => Number(view.getBigUint64(offset, order))]],
  [UTF32, [4, (view, offset, order) => view.getUint32(offset, order)]],
]);

const DECODERS = {
  utf8: new TextDecoder(),
  little: new TextDecoder("utf-16le"),
  big: new TextDecoder("utf-16be"),
};

export function damaged(cause: string): InputError {
  return new InputError(`The MAT file is cut short or damaged: ${cause}.`);
}

/** A typed run of bytes, which are neither copied nor decoded until they are asked for. */
export class DataElement {
  constructor(
    readonly type: number,
    private readonly view: DataView,
    private readonly start: number,
    readonly size: number,
    private readonly littleEndian: boolean,
  ) {}

  static of(bytes: Uint8Array, littleEndian: boolean): DataElement {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return new DataElement(MATRIX, view, 0, bytes.length, littleEndian);
  }

  /** The elements inside this one. */
  *parts(): Generator<DataElement, undefined> {
    const { view, littleEndian } = this;
    const end = this.start + this.size;
    for (let position = this.start; position < end; ) {
      if (position + TAG_BYTES > end) throw damaged("it ends within a tag");
      const word = view.getUint32(position, littleEndian);
      // Up to four bytes of data share the tag, and then their size shares a word with the type.
      const isSmall = word >>> 16 !== 0;
      const size = isSmall ? word >>> 16 : view.getUint32(position + 4, littleEndian);
      const start = position + (isSmall ? 4 : TAG_BYTES);
      if (start + size > end || (isSmall && size > 4))
        throw damaged("an element is longer than the room for it");
      yield new DataElement(word & 0xffff, view, start, size, littleEndian);
      if (isSmall) position += TAG_BYTES;
      else position = start + (word === COMPRESSED ? size : Math.ceil(size / TAG_BYTES) * TAG_BYTES);
    }
    return undefined;
  }

  bytes(): Uint8Array {
    return new Uint8Array(this.view.buffer, this.view.byteOffset + this.start, this.size);
  }

  /** How many numbers it holds. */
  get length(): number {
    return Math.floor(this.size / this.numberType()[0]);
  }

  at(index: number): number {
    const [width, read] = this.numberType();
    if (!(index >= 0 && (index + 1) * width <= this.size)) throw damaged("an array has too few numbers");
    return read(this.view, this.start + index * width, this.littleEndian);
  }

  text(): string {
    if (this.type === UTF8) return DECODERS.utf8.decode(this.bytes());
    if (this.type === UINT16 || this.type === UTF16)
      return DECODERS[this.littleEndian ? "little" : "big"].decode(this.bytes());
    if (this.length > MAX_ITEMS) throw damaged("a text is too long");
    const characters = Array.from({ length: this.length }, (_, index) => {
      const code = this.at(index);
      if (!Number.isInteger(code) || code < 0 || code > 0x10ffff) throw damaged("a text holds no characters");
      return String.fromCodePoint(code);
    });
    return characters.join("");
  }

  private numberType(): readonly [number, NumberReader] {
    const type = NUMBER_TYPES.get(this.type);
    if (!type) throw damaged(`${this.type} is no type of number`);
    return type;
  }
}
