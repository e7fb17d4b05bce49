/** The bytes of the file, which end in a zero. A place in them is an address. */

export const QUOTE: u8 = 0x22;
export const SPACE: u8 = 0x20;
const BACKSLASH: u8 = 0x5c;
const POINT: u8 = 0x2e;
const LANES = 16;
const SAFE_DIGITS: usize = 15;

/** The caller's function, which throws to leave the file to the full parser. */
declare function decline(): void;

/** The caller's function, which declines unless a double can hold the number. */
declare function checkNumber(start: usize, end: usize): void;

/** Counts what only a full parser can check: numbers, words, escapes and bytes beyond ASCII. */
export let uncheckedCount = 0;

export function insist(condition: bool): void {
  if (!condition) decline();
}

export function byteAt(place: usize): u8 {
  return load<u8>(place);
}

export function isDigit(byte: u8): bool {
  return byte >= 0x30 && byte <= 0x39;
}

export function afterSpace(start: usize): usize {
  let place = start;
  let byte = byteAt(place);
  while (byte <= SPACE && (byte === SPACE || byte === 0x0a || byte === 0x0d || byte === 0x09)) {
    byte = byteAt(++place);
  }
  return place;
}

/** `start` is the place of the opening quote. */
export function afterString(start: usize): usize {
  let place = nextSpecial(start + 1);
  while (byteAt(place) !== QUOTE) {
    const length: usize = byteAt(place) === BACKSLASH ? 2 : 1;
    insist(byteAt(place + length - 1) >= SPACE);
    uncheckedCount++;
    place = nextSpecial(place + length);
  }
  return place + 1;
}

/** The next quote, backslash, control character or byte beyond ASCII, which is negative here. */
function nextSpecial(start: usize): usize {
  let place = start - LANES;
  let found = 0;
  while (found === 0) {
    place += LANES;
    const bytes = v128.load(place);
    const marks = v128.or(i8x16.eq(bytes, i8x16.splat(QUOTE)), i8x16.eq(bytes, i8x16.splat(BACKSLASH)));
    found = i8x16.bitmask(v128.or(marks, i8x16.lt_s(bytes, i8x16.splat(SPACE))));
  }
  return place + ctz(found);
}

/** After a number, or a word such as `null`. */
export function afterAtom(start: usize): usize {
  let place = start;
  while (isInAtom(byteAt(place))) place++;
  insist(place > start);
  if (mayLoseDigits(start, place)) checkNumber(start, place);
  uncheckedCount++;
  return place;
}

/** A long number, or one with a three-digit exponent. */
function mayLoseDigits(start: usize, end: usize): bool {
  let digits = end;
  while (digits > start && isDigit(byteAt(digits - 1))) digits--;
  const hasExponent = digits > start + 1 && byteAt(digits - 1) !== POINT;
  return end - start > SAFE_DIGITS || (hasExponent && end - digits >= 3);
}

function isInAtom(byte: u8): bool {
  const lowerCase = byte | 0x20;
  const isSignOrPoint = byte === 0x2b || byte === 0x2d || byte === POINT;
  return isDigit(byte) || isSignOrPoint || (lowerCase >= 0x61 && lowerCase <= 0x7a);
}

export function hasEscape(start: usize, end: usize): bool {
  for (let place = start; place < end; place++) if (byteAt(place) === BACKSLASH) return true;
  return false;
}

export function spells(start: usize, end: usize, word: string): bool {
  const length = <usize>word.length;
  if (end - start !== length) return false;
  for (let index: usize = 0; index < length; index++) {
    if (byteAt(start + index) !== word.charCodeAt(<i32>index)) return false;
  }
  return true;
}
