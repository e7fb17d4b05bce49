/**
 * HDF5 through jsfive. Its public classes follow no references and read no compact data, and MATLAB uses both,
 * so we work with its object headers. Those are no promised interface, which is why its version is pinned.
 */
import { InputError } from "@me/lp";
import adler32 from "adler-32";
import { unzlibSync } from "fflate";
import { File, Filters, type ObjectHeader } from "jsfive";
import { checkSize, MAX_ITEMS } from "../files/limits.js";
import { damaged } from "./elements.js";

/** MATLAB's own header. Addresses count from its end. */
const USER_BLOCK = 512;
const LAYOUT_MESSAGE = 8;
const ATTRIBUTE_MESSAGE = 12;
/** From the third byte of the message: the length of the name, two more sizes, perhaps an encoding, and the name. */
const WANTED_ATTRIBUTE = /^[\r\cN]\0.{4,5}MATLAB_(?:class|empty|sparse)/s;
const [COMPACT, CONTIGUOUS] = [0, 1];
const DEFLATE_FILTER = 1;
/** jsfive holds a dataset as a list of numbers. A dense S of 4,000 by 12,000 fits. */
const MAX_NUMBERS = 25 * MAX_ITEMS;

const VIEWS: Readonly<Record<string, new (buffer: ArrayBuffer) => ArrayLike<number | bigint>>> = {
  "<f8": Float64Array,
  "<f4": Float32Array,
  "<i1": Int8Array,
  "<u1": Uint8Array,
  "<i2": Int16Array,
  "<u2": Uint16Array,
  "<i4": Int32Array,
  "<u4": Uint32Array,
  "<i8": BigInt64Array,
  "<u8": BigUint64Array,
  "REFERENCE,8": BigUint64Array,
};

/** A group or a dataset. */
export interface HdfObject {
  readonly attributes: Readonly<Record<string, unknown>>;
  /** Only a dataset has one. */
  readonly shape?: readonly number[];
  /** The addresses of a group's members. */
  links(): ReadonlyMap<string, number>;
  /** The numbers of a dataset, or the addresses that it refers to. */
  values(): readonly number[];
}

export class HdfFile {
  readonly root: HdfObject;
  private readonly buffer: ArrayBuffer;
  private readonly Header: new (
    buffer: ArrayBuffer,
    address: number,
  ) => ObjectHeader;
  private readonly objects = new Map<number, HdfObject>();
  private visits = 0;
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.buffer = new Uint8Array(bytes.subarray(USER_BLOCK)).buffer;
    const header = guarded(() => new File(this.buffer)._dataobjects);
    this.Header = header.constructor as typeof this.Header;
    this.root = this.objectOf(header);
  }

  /** Cells may share their contents, or hold themselves, so the visits are counted. */
  objectAt(address: number): HdfObject {
    if (++this.visits > 2 * MAX_ITEMS)
      throw new InputError(`The MAT file has more than ${2 * MAX_ITEMS} cells.`);
    const object =
      this.objects.get(address) ?? guarded(() => this.objectOf(new this.Header(this.buffer, address)));
    this.objects.set(address, object);
    return object;
  }

  private objectOf(header: ObjectHeader): HdfObject {
    const shape = header.is_dataset ? header.shape : undefined;
    const count = shape?.reduce((product, length) => product * length, 1) ?? 0;
    let links: Map<string, number> | undefined;
    const { offset } = header;
    const reread = (): ObjectHeader => new this.Header(this.buffer, offset);
    const attributes = this.attributesOf(header);
    // A header is large, so the many small datasets are read at once, and the others' headers again on demand.
    const small =
      count > 0 && count < 1000 && !attributes.MATLAB_empty ? this.plainValues(header, count) : undefined;
    return {
      attributes,
      shape,
      links: () => (links ??= guarded(() => new Map(Object.entries(reread().get_links())))),
      values: () => {
        if (count > MAX_NUMBERS)
          throw new InputError(`An array has more than ${MAX_NUMBERS} numbers, which is the limit.`);
        this.unpacked += count;
        checkSize(this.unpacked);
        return (
          small ?? guarded(() => this.plainValues(reread(), count) ?? this.chunkedValues(reread(), count))
        );
      },
    };
  }

  /** Only those that tell an array's kind, each a single value. A damaged count would have jsfive fill the memory. */
  private attributesOf(header: ObjectHeader): Record<string, unknown> {
    const readValues = header._attr_value;
    header._attr_value = (type, buffer, count, start) =>
      count === 1 && typeof type === "string" ? readValues.call(header, type, buffer, count, start) : [];
    const starts = header
      .find_msg_type(ATTRIBUTE_MESSAGE)
      .map((message) => message.get("offset_to_message") ?? 0);
    const isWanted = (start: number): boolean =>
      WANTED_ATTRIBUTE.test(String.fromCharCode(...new Uint8Array(this.buffer, start + 2, 20)));
    return Object.fromEntries(starts.filter(isWanted).map((start) => header.unpack_attribute(start)));
  }

  /** Undefined unless the data lie in one piece (HDF5 File Format Specification, "Data Layout Message"). */
  private plainValues(header: ObjectHeader, count: number): number[] | undefined {
    const start = header.find_msg_type(LAYOUT_MESSAGE)[0].get("offset_to_message") ?? 0;
    const message = new DataView(this.buffer, start);
    const [version, layout] = [message.getUint8(0), message.getUint8(1)];
    const type = typeOf(header);
    if (version < 3 || layout > CONTIGUOUS || !VIEWS[type]) return undefined;
    const first = layout === COMPACT ? start + 4 : Number(message.getBigUint64(2, true));
    const end = first + count * Number(type.at(-1));
    if (end > this.buffer.byteLength) throw damaged("an array lies beyond its end");
    return Array.from(new VIEWS[type](this.buffer.slice(first, end)), Number);
  }

  private chunkedValues(header: ObjectHeader, count: number): number[] {
    if (!/^(?:[<>][fiu]\d|REFERENCE,8)$/.test(typeOf(header))) {
      throw new InputError(
        "An array of the MAT file holds something other than real numbers, such as complex ones.",
      );
    }
    const chunk = header.chunks?.reduce((product, length) => product * length, 1) ?? 0;
    if (chunk > MAX_NUMBERS) throw damaged("a chunk is too large");
    // Unlike jsfive's own, this filter stops at the size of a chunk.
    Filters.set(DEFLATE_FILTER, (packed, width) => {
      this.unpacked += chunk * width;
      checkSize(this.unpacked);
      const content = unzlibSync(new Uint8Array(packed), { out: new Uint8Array(chunk * width + 4) });
      // fflate passes over the checksum with which zlib's data end.
      if (adler32.buf(content) !== new DataView(packed).getInt32(packed.byteLength - 4))
        throw damaged("a chunk fails its checksum");
      return content.slice().buffer;
    });
    const values = header.get_data();
    // A chunk that was never written holds zeros.
    return Array.from({ length: count }, (_, index) => Number(values[index] ?? 0));
  }
}

function typeOf(header: ObjectHeader): string {
  try {
    return String(header.dtype);
  } catch {
    return "unsupported";
  }
}

/** jsfive throws texts and range errors at what it cannot follow. */
function guarded<Content>(read: () => Content): Content {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError(
      "The MAT file is cut short or damaged, or uses HDF5 in a way that MATLAB does not.",
      { cause },
    );
  }
}
