import { homedir } from "node:os";
import { join } from "node:path";

export function cacheFolder(): string {
  const { ME_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const system = process.platform === "darwin" ? join("Library", "Caches") : ".cache";
  return ME_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), system), "me-toolbox");
}
