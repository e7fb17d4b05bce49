/** What the first bytes of a file tell of its format. */
import { headOf } from "./decode.js";

/** A header of 128 bytes opens with free text, and closes with the version and a mark of the byte order. */
export function looksLikeMat(bytes: Uint8Array): boolean {
  const head = headOf(bytes);
  return /^MATLAB \d/.test(head) || ["\0\x01IM", "\x01\0MI"].includes(head.slice(124, 128));
}

/** False for what is plainly another format, which then need not be decoded to find that out. */
export function mayBeMps(bytes: Uint8Array): boolean {
  return !looksLikeMat(bytes) && !/^[^!-~]*[{<]/.test(headOf(bytes));
}
