/** What the first bytes of a file tell of its format. */
import { InputError } from "@me/lp";
import { headOf } from "./decode.js";

/** A header of 128 bytes opens with free text, and closes with the version and a mark of the byte order. */
export function looksLikeMat(bytes: Uint8Array): boolean {
  const head = headOf(bytes);
  return /^MATLAB \d/.test(head) || ["\0\x01IM", "\x01\0MI"].includes(head.slice(124, 128));
}

/** False for what is plainly another format, which then need not be decoded to find that out. */
export function mayBeMps(bytes: Uint8Array): boolean {
  return !looksLikeMat(bytes) && !looksLikeWorkbook(bytes) && !/^[^!-~]*[{<]/.test(headOf(bytes));
}

/** A workbook is a zip archive. */
export function looksLikeWorkbook(bytes: Uint8Array): boolean {
  return headOf(bytes).startsWith("PK\x03\x04");
}

export function looksLikeYaml(text: string): boolean {
  return /^ {0,4}(?:- )?["']?(?:metabolites|reactions)["']? *:/m.test(text);
}

/** What a server sends in place of a file: a page that shows it, a login form, or an error. */
export function refuseWebPage(text: string): void {
  const firstTag = /^\s*</.test(text)
    ? /<(?:!doctype\s+)?([a-z][\w:]*)/i.exec(text.slice(0, 4096).replace(/<!--.*?-->/gs, ""))?.[1]
    : undefined;
  if (/^(?:html|head|body|meta|title|script|div)$/i.test(firstTag ?? "")) {
    throw new InputError(
      'This is a web page: the download gave a page in place of the file. Download it again by its direct link ("Raw" on GitHub), and log in first if the site asks for that.',
    );
  }
}
