import { InputError } from "@me/lp";

/** Files that people hand in by mistake, by their first bytes. */
const NOT_TEXT: readonly (readonly [start: string, advice: string])[] = [
  ["PK\x03\x04", "a zip archive or an Excel workbook, where text is needed"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook in the old format, or one with a password. Save it as .xlsx"],
  ["BZh9", "compressed with bzip2. Unpack it, or use gzip"],
  ["\xfd7zXZ", "compressed with xz. Unpack it, or use gzip"],
  ["\x28\xb5\x2f\xfd", "compressed with Zstandard. Unpack it, or use gzip"],
  ["\x89HDF", "an HDF5 file, and no MAT file"],
  ["# Created by Octave", "in Octave's text format. Save it again with the option -v7"],
  ["%PDF-", "a PDF document"],
  ["\xff\xfe\0\0", "text in UTF-32. Save it as UTF-8"],
  ["\0\0\xfe\xff", "text in UTF-32. Save it as UTF-8"],
  ["version https://git-lfs", "a Git LFS pointer, not the file itself. Run `git lfs pull`"],
  ...["\x80\x02", "\x80\x03", "\x80\x04", "\x80\x05"].map(
    (start) => [start, "a Python pickle, which is never opened. Save the model as JSON"] as const,
  ),
];

const DECLARED_ENCODING = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/;

/** The first bytes of a file, one character each. */
export function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 256));
}

/**
 * The text of a file, without its byte-order mark: UTF-16 or UTF-8, or else the encoding that XML declares,
 * or else Windows-1252. The last is a guess, which `onWarning` hears.
 */
export function decodeText(bytes: Uint8Array, onWarning: (message: string) => void): string {
  const head = headOf(bytes);
  const mistake = NOT_TEXT.find(([start]) => head.startsWith(start));
  if (mistake) throw new InputError(`This is ${mistake[1]}.`);
  const marked = markedEncoding(head);
  const text = decodeAs(marked ?? "utf-8", bytes);
  if (text !== undefined) return text.replace(/^\uFEFF+/, "");
  if (marked) throw new InputError(`The text is cut short or damaged: it is not valid ${marked}.`);
  const declared = DECLARED_ENCODING.exec(head)?.[1];
  const legacy = declared && !/^utf/i.test(declared) ? decodeAs(declared, bytes) : undefined;
  if (legacy !== undefined) return legacy;
  const lenient = new TextDecoder().decode(bytes);
  // In another encoding, bytes beyond ASCII hardly ever make a valid sequence.
  const count = (pattern: RegExp): number => lenient.length - lenient.replace(pattern, "").length;
  if (count(/[\u0080-\ufffc]+/g) >= count(/\ufffd+/g)) {
    onWarning("Some bytes of the text are not valid UTF-8, and were replaced");
    return lenient;
  }
  onWarning("The text is not UTF-8, and was read as Windows-1252");
  return decodeAs("windows-1252", bytes) ?? "";
}

/** Without a mark, UTF-16 shows itself by a zero in every other byte. */
function markedEncoding(head: string): string | undefined {
  if (head.startsWith("\xef\xbb\xbf")) return "UTF-8";
  if (/^(?:\xff\xfe|(?:[^\0]\0){2})/.test(head)) return "UTF-16LE";
  if (/^(?:\xfe\xff|(?:\0[^\0]){2})/.test(head)) return "UTF-16BE";
  return undefined;
}

/** Undefined if the encoding is unknown, or the bytes are not valid in it. */
function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (decoder.encoding === "utf-8") return decoder.decode(bytes);
    // Unless they stream, some releases of Node take Windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
