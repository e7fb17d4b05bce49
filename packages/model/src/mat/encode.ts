/** MATLAB arrays as the bytes of a MAT file of version 7 (MathWorks, "MAT-File Format"). */
import { zlibSync } from "fflate";
import { joined } from "../files/unzip.js";
import { COMPRESSED, MATRIX } from "./elements.js";

/** One array, tagged. */
export type Encoded = Uint8Array;

const CLASS = { cell: 1, struct: 2, text: 4, sparse: 5, double: 6 };
const TYPE = { int8: 1, int32: 5, uint32: 6, double: 9, utf8: 16, utf16: 17 };
const NAME_BYTES = 32;
const ASCII = new TextEncoder();

function tagged(type: number, data: ArrayBufferView): Uint8Array {
  const size = data.byteLength;
  // Up to four bytes share the tag. Some readers insist on that for the length of field names.
  const isSmall = size > 0 && size <= 4;
  const bytes = new Uint8Array(isSmall ? 8 : 8 + (type === COMPRESSED ? size : Math.ceil(size / 8) * 8));
  const view = new DataView(bytes.buffer);
  view.setUint32(0, isSmall ? type | (size << 16) : type, true);
  if (!isSmall) view.setUint32(4, size, true);
  bytes.set(new Uint8Array(data.buffer, data.byteOffset, size), isSmall ? 4 : 8);
  return bytes;
}

function array(
  code: number,
  shape: readonly number[],
  content: readonly Uint8Array[],
  name = "",
  entries = 0,
): Encoded {
  const header = [
    tagged(TYPE.uint32, Uint32Array.of(code, entries)),
    tagged(TYPE.int32, Int32Array.from(shape)),
    tagged(TYPE.int8, ASCII.encode(name)),
  ];
  return tagged(MATRIX, joined([...header, ...content]));
}

export function column(values: readonly number[]): Encoded {
  return array(CLASS.double, [values.length, 1], [tagged(TYPE.double, Float64Array.from(values))]);
}

/** Doubles that are stored as integers, as MATLAB stores whole numbers. COBRApy needs that of an index. */
export function wholeColumn(values: readonly number[]): Encoded {
  return array(CLASS.double, [values.length, 1], [tagged(TYPE.int32, Int32Array.from(values))]);
}

/** A row of characters, or a column. SciPy fails on one that takes two UTF-16 units, so it is replaced. */
export function text(source = "", isColumn = false): Encoded {
  const letters = source.replace(/[\u{10000}-\u{10ffff}]/gu, "\ufffd");
  const { length } = letters;
  const data = /^[ -~]*$/.test(letters)
    ? tagged(TYPE.utf8, ASCII.encode(letters))
    : tagged(
        TYPE.utf16,
        Uint16Array.from(letters, (letter) => letter.charCodeAt(0)),
      );
  const other = Math.min(length, 1);
  return array(CLASS.text, isColumn ? [length, other] : [other, length], [data]);
}

export function texts(items: readonly (string | undefined)[]): Encoded {
  return array(
    CLASS.cell,
    [items.length, 1],
    items.map((item) => text(item)),
  );
}

export function sparse(rows: number, columns: readonly (readonly [row: number, value: number])[][]): Encoded {
  const sorted = columns.map((entries) =>
    entries.filter(([, value]) => value !== 0).sort(([a], [b]) => a - b),
  );
  const starts = [0];
  for (const [index, entries] of sorted.entries()) starts.push(starts[index] + entries.length);
  const entries = sorted.flat();
  const content = [
    tagged(
      TYPE.int32,
      Int32Array.from(entries, ([row]) => row),
    ),
    tagged(TYPE.int32, Int32Array.from(starts)),
    tagged(
      TYPE.double,
      Float64Array.from(entries, ([, value]) => value),
    ),
  ];
  return array(CLASS.sparse, [rows, columns.length], content, "", Math.max(entries.length, 1));
}

/** A file that holds one struct. A field without content is left out. */
export function matFile(name: string, fields: Readonly<Record<string, Encoded | undefined>>): Uint8Array {
  const present = Object.entries(fields).filter(
    (field): field is [string, Encoded] => field[1] !== undefined,
  );
  const names = ASCII.encode(present.map(([field]) => field.padEnd(NAME_BYTES, "\0")).join(""));
  const content = [
    tagged(TYPE.int32, Int32Array.of(NAME_BYTES)),
    tagged(TYPE.int8, names),
    ...present.map(([, field]) => field),
  ];
  const header = ASCII.encode(`${"MATLAB 5.0 MAT-file, written by ME Toolbox".padEnd(124)}\0\x01IM`);
  return joined([header, tagged(COMPRESSED, zlibSync(array(CLASS.struct, [1, 1], content, name)))]);
}
