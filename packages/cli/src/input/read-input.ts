import { readFileSync } from "node:fs";
import { InputError } from "@me/lp";
import { withFile } from "../output/files.js";
import type { Listener } from "../session.js";

/** The bytes of an input that the user named. */
export async function readInput(source: string, session: Listener): Promise<Uint8Array> {
  session.protect(source);
  return withFile("read", source, () => readFileSync(source));
}

/** The bytes of an input, unzipped if they are gzipped. */
export async function readUnpacked(source: string, session: Listener): Promise<Uint8Array> {
  const bytes = await readInput(source, session);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const { gunzipSync } = await import("node:zlib");
  try {
    return gunzipSync(bytes);
  } catch (cause) {
    throw new InputError(`${source}: the gzipped file is cut short or damaged`, { cause });
  }
}

export async function readText(source: string, session: Listener): Promise<string> {
  return new TextDecoder().decode(await readUnpacked(source, session));
}
