import { decimal, type Option } from "./kinds.js";

/** A share from 0 to 1, or the word `none`. */
export function fraction(describe: string, fallback?: string): Option<string | undefined> {
  const share = decimal(describe, { least: 0, most: 1, ...(fallback && { fallback }) });
  return { ...share, read: (found, label) => (found === "none" ? found : share.read(found, label)) };
}
