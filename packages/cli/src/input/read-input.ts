import { readFileSync } from "node:fs";
import { withFile } from "../output/files.js";
import type { Session } from "../session.js";

/** The bytes of an input that the user named. */
export async function readInput(source: string, session: Session): Promise<Uint8Array> {
  session.protect(source);
  return withFile("read", source, () => readFileSync(source));
}
