import { InputError } from "@me/lp";
import { checkSize, MAX_BYTES, tooLarge } from "./limits.js";

/** A server or a browser may zip a zipped file once more. */
const MAX_LAYERS = 3;

export type Gunzip = (bytes: Uint8Array) => Uint8Array | Promise<Uint8Array>;

/** The bytes of a file with any gzip taken off, within the limit on size. */
export async function unzip(
  bytes: Uint8Array,
  gunzip: Gunzip = (zipped) => inflate(zipped, "gzip", MAX_BYTES),
): Promise<Uint8Array> {
  checkSize(bytes.length);
  let content = bytes;
  for (let layers = 0; content[0] === 0x1f && content[1] === 0x8b; layers++) {
    if (layers === MAX_LAYERS)
      throw new InputError(`The file is gzipped more than ${MAX_LAYERS} times over.`);
    content = await gunzip(content);
  }
  return content;
}

/** Stops as soon as more than `room` bytes have come out. */
export async function inflate(
  bytes: Uint8Array,
  format: CompressionFormat,
  room: number,
): Promise<Uint8Array> {
  const stream = new DecompressionStream(format);
  const writer = stream.writable.getWriter();
  // A fault in the data fails the reader too, and is reported there.
  Promise.allSettled([writer.write(new Uint8Array(bytes)), writer.close()]);
  const reader = stream.readable.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= room; ) {
    const { value } = await reader.read().catch((cause: unknown) => Promise.reject(damagedZip(cause)));
    if (value === undefined) return joined(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw tooLarge();
}

export function damagedZip(cause: unknown): InputError {
  return new InputError("The compressed data are cut short or damaged.", { cause });
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let position = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, position);
    position += chunk.length;
  }
  return bytes;
}
