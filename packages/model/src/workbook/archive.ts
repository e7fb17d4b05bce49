/** The parts of a workbook, which is a zip archive (PKWARE, "APPNOTE.TXT") of XML files. */
import { InputError } from "@me/lp";
import crc32 from "crc-32";
import { type UnzipFileInfo, unzipSync } from "fflate";
import { decodeText } from "../files/decode.js";
import { checkSize, MAX_WORKBOOK_ELEMENTS } from "../files/limits.js";
import { readXml, type XmlElement } from "../files/xml.js";

const MAX_PARTS = 10_000;
const [DIRECTORY_END, ZIP64_LOCATOR] = [0x06054b50, 0x07064b50];
const [OPEN_TAG, SLASH] = [0x3c, 0x2f];

export class Archive {
  readonly names: string[] = [];
  private readonly checksums: readonly number[];
  private unpacked = 0;
  private elements = 0;

  constructor(private readonly bytes: Uint8Array) {
    let size = 0;
    this.unzip(({ name, originalSize }) => {
      size += originalSize;
      checkSize(size);
      if (this.names.push(name) > MAX_PARTS)
        throw new InputError(`The workbook has more than ${MAX_PARTS} parts.`);
      return false;
    });
    this.checksums = guarded(() => checksumsIn(bytes, this.names.length));
  }

  xml(path: string, root: string, take: (element: XmlElement) => boolean = () => false): XmlElement {
    const [content] = Object.values(this.unzip(({ name }) => name === path));
    if (!content) throw new InputError(`The workbook is damaged: it has no part "${path}".`);
    // Many sheets may name one part.
    this.unpacked += content.length;
    checkSize(this.unpacked);
    this.countElements(content);
    if (crc32.buf(content) !== this.checksums[this.names.lastIndexOf(path)])
      throw new InputError(`The workbook is damaged: its part "${path}" fails its checksum.`);
    return readXml(
      decodeText(content, () => {}),
      root,
      take,
    );
  }

  /** An empty cell costs as much to parse as a full one, and far less to count. */
  private countElements(content: Uint8Array): void {
    for (let place = 0; place < content.length; place++) {
      if (content[place] !== OPEN_TAG || content[place + 1] === SLASH) continue;
      if (++this.elements > MAX_WORKBOOK_ELEMENTS) {
        throw new InputError(
          `The workbook has more than ${MAX_WORKBOOK_ELEMENTS} XML elements, which is the limit. ` +
            "Empty cells count too: copy the filled ones to a new workbook.",
        );
      }
    }
  }

  /** No part is unpacked beyond the size that it declares. */
  private unzip(filter: (file: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
    return guarded(() => unzipSync(this.bytes, { filter }));
  }
}

/** The CRC-32 of each part, from the central directory. fflate neither checks nor tells them. */
function checksumsIn(bytes: Uint8Array, count: number): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (place: number): number => view.getUint32(place, true);
  let end = bytes.length - 22;
  while (word(end) !== DIRECTORY_END) end--;
  const isZip64 = end >= 20 && word(end - 20) === ZIP64_LOCATOR;
  let next = word(isZip64 ? word(end - 12) + 48 : end + 16);
  return Array.from({ length: count }, () => {
    const entry = next;
    // After the fixed fields come a name, extra fields and a comment.
    next += [28, 30, 32].reduce((size, field) => size + view.getUint16(entry + field, true), 46);
    return view.getInt32(entry + 16, true);
  });
}

function guarded<Content>(read: () => Content): Content {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof InputError
      ? cause
      : new InputError("This zip archive or Excel workbook is cut short or damaged.", { cause });
  }
}
