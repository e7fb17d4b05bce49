/** A model as a file, whose name tells its format. */
import { gzipSync } from "node:zlib";
import type { ModelFormat, WrittenBytes, WrittenModel } from "@me/model";
import type { Session } from "../session/session.js";

export const MODEL_EXTENSION = /\.(json|xml|sbml|ya?ml|mps|mat|xlsx)(\.gz)?$/i;
const ALIASES: Readonly<Record<string, ModelFormat>> = { xml: "sbml", yml: "yaml" };

export function formatNamedBy(path: string): ModelFormat | "mps" | "xlsx" | undefined {
  const extension = MODEL_EXTENSION.exec(path)?.[1].toLowerCase();
  return ALIASES[extension ?? ""] ?? extension;
}

export function saveModel(path: string, written: WrittenModel | WrittenBytes, session: Session): void {
  for (const warning of written.warnings)
    session.warn(`${path === "-" ? "standard output" : path}: ${warning}`);
  const content = "text" in written ? written.text : written.bytes;
  session.writeFile(path, /\.gz$/i.test(path) ? gzipSync(content) : content);
}
