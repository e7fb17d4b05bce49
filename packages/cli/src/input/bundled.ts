import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Listener } from "../session/session.js";

/**
 * The examples name `models/...`, which only a checkout has at hand. In a folder with no `models` of its own,
 * such a path stands for the copy that came with the package. Any other path is returned as it is.
 */
export function orBundled(path: string, session: Listener): string {
  if (!/^models(\/[\w-]+(\.\w+)+)?$/.test(path) || existsSync("models")) return path;
  // This code runs from dist/, which lies beside models/.
  const bundled = fileURLToPath(new URL(`../${path}`, import.meta.url));
  if (!existsSync(bundled)) return path;
  session.note(`There is no ${path} here; using the one that came with ME Toolbox.`);
  return bundled;
}
