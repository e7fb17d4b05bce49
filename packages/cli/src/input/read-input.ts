/** The one way from an input that the user named to its content: a file, `-` or `bigg:ID`. */

import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { isatty } from "node:tty";
import { InputError } from "@me/lp";
import { inContext, tableText } from "@me/model";
import { checkSize, decodeText } from "@me/model/files";
import { unzipBytes } from "@me/model/node";
import type { Listener } from "../session/session.js";
import { STANDARD_INPUT, withFile } from "../system/files.js";
import { whenReady } from "../system/standard-streams.js";
import { orBundled } from "./bundled.js";

const BIGG = /^bigg:/i;
const CHUNK_BYTES = 1 << 16;

let standardInputTaken = false;

/** What messages call an input. */
export function nameOf(source: string): string {
  return source === "-" ? "standard input" : source;
}

/** The bytes of an input, unzipped if they are gzipped. */
export async function readUnpacked(source: string, session: Listener): Promise<Uint8Array> {
  const given = session.files?.get(source);
  if (given !== undefined) return new TextEncoder().encode(given);
  if (BIGG.test(source)) {
    const { readBiggModel } = await import("./bigg.js");
    return inContext(source, () => readBiggModel(source.replace(BIGG, ""), session));
  }
  const path = orBundled(source, session);
  session.protect(path);
  const bytes = withFile("read", nameOf(source), () =>
    source === "-" ? readStandardInput() : readFile(path),
  );
  return inContext(nameOf(source), () => unzipBytes(bytes));
}

/** A workbook gives its first sheet as text. */
export async function readText(source: string, session: Listener): Promise<string> {
  const [bytes, name] = [await readUnpacked(source, session), nameOf(source)];
  return inContext(name, () => tableText(bytes, (message) => session.warn(`${name}: ${message}`)));
}

/** What `use` makes of a file's text. Its errors and warnings name the file. */
export async function useText<Meaning>(
  source: string,
  session: Listener,
  use: (text: string, warn: (message: string) => void) => Meaning,
): Promise<Awaited<Meaning>> {
  const [text, name] = [await readText(source, session), nameOf(source)];
  return await inContext(name, () => use(text, (message) => session.warn(`${name}: ${message}`)));
}

export function textOf(bytes: Uint8Array, source: string, session: Listener): string {
  const name = nameOf(source);
  return inContext(name, () => decodeText(bytes, (message) => session.warn(`${name}: ${message}`)));
}

function readStandardInput(): Uint8Array {
  if (isatty(STANDARD_INPUT)) throw new InputError('"-" is standard input, and nothing is piped into it');
  if (standardInputTaken)
    throw new InputError('"-" is given twice, and standard input can be read only once');
  standardInputTaken = true;
  return inContext(nameOf("-"), () => readToEnd(STANDARD_INPUT));
}

function readFile(path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    return inContext(path, () => readToEnd(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

/** A pipe does not tell its size, so it is counted as it comes. */
function readToEnd(descriptor: number): Uint8Array {
  const stat = fstatSync(descriptor);
  checkSize(stat.size);
  if (stat.isFile()) return readFileSync(descriptor);
  const chunks: Buffer[] = [];
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let size = 0; ; checkSize(size)) {
    const length = whenReady(() => readSync(descriptor, chunk));
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(chunk.subarray(0, length)));
    size += length;
  }
}
