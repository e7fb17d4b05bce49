/**
 * Annotations and notes are two thirds of a published model, and cost most of the time to parse. This cuts them out
 * of the bytes, but only those that it has found to be sound JSON: whatever is in doubt is left for the parser.
 */

const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_LIST = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_LIST = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
const SPACE = 0x20;
const LAST_ASCII = 0x7f;

/** In place of a position. No byte stands there, so each step that follows fails too. */
const DOUBTFUL = -1;
const MOST_KEYS = 64;

const [ANNOTATION, NOTES, ...SBO_KEYS] = ['"annotation"', '"notes"', '"sbo"', '"SBO"'].map((key) =>
  new TextEncoder().encode(key),
);
const SBO_LENGTH = SBO_KEYS[0].length;

/** The same JSON, with most annotations and notes cut down to their SBO term. Any other file is returned as it is. */
export function skipAnnotations(bytes: Uint8Array): Uint8Array {
  const start = afterSpace(bytes, 0);
  // A zero would be that of UTF-16.
  if (bytes[start] !== OPEN_OBJECT || bytes[start + 1] === 0) return bytes;
  // Not one of Node's buffers, whose own `indexOf` and `subarray` are slower for short stretches.
  return new Skipper(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)).run();
}

class Skipper {
  private readonly kept: Uint8Array;
  private keptLength = 0;
  /** Of the keys of the last object. Two that agree may be a repeated key. */
  private readonly hashes = new Int32Array(MOST_KEYS);
  /** Where the last object has its SBO term, key and all. */
  private termStart = 0;
  private termEnd = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.kept = new Uint8Array(bytes.length);
  }

  run(): Uint8Array {
    const { bytes } = this;
    let copied = 0;
    for (let open = bytes.indexOf(OPEN_OBJECT); open >= 0; open = bytes.indexOf(OPEN_OBJECT, open + 1)) {
      const close = isDescription(bytes, open) ? this.closeOf(open) : DOUBTFUL;
      if (close === DOUBTFUL) continue;
      this.keep(copied, open + 1);
      this.keep(this.termStart, this.termEnd);
      copied = close;
      open = close;
    }
    this.keep(copied, bytes.length);
    return this.kept.subarray(0, this.keptLength);
  }

  private keep(start: number, end: number): void {
    if (start < end) this.kept.set(this.bytes.subarray(start, end), this.keptLength);
    this.keptLength += end - start;
  }

  /** The closing brace of an object whose keys differ, and whose values are plain strings or lists of them. */
  private closeOf(open: number): number {
    const { bytes, hashes } = this;
    this.termStart = 0;
    this.termEnd = 0;
    let at = open;
    for (let count = 0; count === 0 || bytes[at] === COMMA; count++) {
      const key = afterSpace(bytes, at + 1);
      const keyEnd = afterString(bytes, key);
      const colon = afterSpace(bytes, keyEnd);
      if (bytes[colon] !== COLON || count === MOST_KEYS) return DOUBTFUL;
      const hash = hashOf(bytes, key, keyEnd);
      for (let other = 0; other < count; other++) if (hashes[other] === hash) return DOUBTFUL;
      hashes[count] = hash;
      at = afterSpace(bytes, afterValue(bytes, afterSpace(bytes, colon + 1)));
      if (keyEnd - key === SBO_LENGTH && isTermKey(bytes, keyEnd)) {
        if (this.termEnd > 0) return DOUBTFUL;
        this.termStart = key;
        this.termEnd = at;
      }
    }
    return bytes[at] === CLOSE_OBJECT ? at : DOUBTFUL;
  }
}

/**
 * Whether the brace follows one of the two keys. In sound JSON their letters lie in a string, which the quote after
 * them ends, so the brace is in none. Other JSON stays unsound, as its first fault is not cut.
 */
function isDescription(bytes: Uint8Array, open: number): boolean {
  let colon = open - 1;
  while (isSpace(bytes[colon])) colon--;
  return bytes[colon] === COLON && (endsAt(bytes, colon, ANNOTATION) || endsAt(bytes, colon, NOTES));
}

function isTermKey(bytes: Uint8Array, end: number): boolean {
  return endsAt(bytes, end, SBO_KEYS[0]) || endsAt(bytes, end, SBO_KEYS[1]);
}

function endsAt(bytes: Uint8Array, end: number, word: Uint8Array): boolean {
  let left = word.length;
  for (let at = end - 1; left > 0 && bytes[at] === word[left - 1]; at--) left--;
  return left === 0;
}

function isSpace(byte: number): boolean {
  return byte === SPACE || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

function afterSpace(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at] <= SPACE && isSpace(bytes[at])) at++;
  return at;
}

/** Only a string of ASCII without escapes, which needs no further check. */
function afterString(bytes: Uint8Array, start: number): number {
  if (bytes[start] !== QUOTE) return DOUBTFUL;
  for (let at = start + 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) return at + 1;
    if (byte < SPACE || byte > LAST_ASCII || byte === BACKSLASH) break;
  }
  return DOUBTFUL;
}

function afterValue(bytes: Uint8Array, start: number): number {
  if (bytes[start] !== OPEN_LIST) return afterString(bytes, start);
  let at = start;
  do at = afterSpace(bytes, afterString(bytes, afterSpace(bytes, at + 1)));
  while (bytes[at] === COMMA);
  return bytes[at] === CLOSE_LIST ? at + 1 : DOUBTFUL;
}

/** From the length and three of the letters, which tell nearly all databases apart. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  return ((end - start) << 21) ^ (bytes[start + 1] << 14) ^ (bytes[(start + end) >> 1] << 7) ^ bytes[end - 2];
}
