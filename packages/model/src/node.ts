import { readFile } from "node:fs/promises";
import { gunzipSync } from "node:zlib";
import { InputError } from "@me/lp";
import type { Model } from "./core/model.js";
import { MAX_BYTES, tooLarge } from "./files/limits.js";
import { damagedZip, unzip } from "./files/unzip.js";
import { type ReadOptions, readModel } from "./read.js";

const SMALLEST_CHUNK = 2 ** 16;
const LARGEST_CHUNK = 2 ** 26;

/** Reads the model in a file. Bad input, a missing file included, throws an `InputError`. */
export async function loadModel(path: string, options: ReadOptions = {}): Promise<Model> {
  const bytes = await readFile(path).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === "ENOENT" ? "there is no such file" : cause.message;
    throw new InputError(`Cannot read ${path}: ${reason}.`, { cause });
  });
  return readModel(bytes, { name: path, ...options });
}

/** The bytes of a file with any gzip taken off. Node's zlib starts and runs faster than the web's streams. */
export function unzipBytes(bytes: Uint8Array): Promise<Uint8Array> {
  return unzip(bytes, gunzip);
}

function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES, chunkSize: chunkSizeFor(bytes) });
  } catch (cause) {
    throw cause instanceof RangeError ? tooLarge() : damagedZip(cause);
  }
}

/** A gzip file ends with the size of its content, and one chunk that holds it all is not copied. The size is only a hint. */
function chunkSizeFor(bytes: Uint8Array): number {
  const stated = bytes.subarray(-4).reduceRight((size, byte) => 256 * size + byte, 0);
  return Math.min(Math.max(stated + 1, SMALLEST_CHUNK), LARGEST_CHUNK);
}
