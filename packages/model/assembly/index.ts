/**
 * One pass over COBRA JSON, which readies it in place for `JSON.parse`; see src/json/scan.ts. Whatever is cut
 * has been found to be sound, and a file that is in doubt is declined. An instance scans one file.
 */
import { KEYS_END, keyCount, popDistinctKeys, pushKey } from "./keys";
import {
  afterAtom,
  afterSpace,
  afterString,
  byteAt,
  hasEscape,
  insist,
  isDigit,
  QUOTE,
  SPACE,
  spells,
  uncheckedCount,
} from "./text";

const COMMA: u8 = 0x2c;
const COLON: u8 = 0x3a;
const OPEN_LIST: u8 = 0x5b;
const CLOSE_LIST: u8 = 0x5d;
const OPEN_OBJECT: u8 = 0x7b;
const CLOSE_OBJECT: u8 = 0x7d;
const DEEPEST = 32;

/** What a value is to the model. */
enum Role {
  Other,
  Model,
  Reactions,
  Reaction,
  /** The metabolites or the genes. */
  Items,
  Item,
  Terms,
  /** A reaction's annotation or notes, of which most is cut. */
  Description,
}

let cutsDescriptions = false;
/** The text before `keptEnd` is final, and that from `pending` on has still to move up to it. */
let keptEnd: usize = 0;
let pending: usize = 0;

/** Where the caller puts the file. */
export function textStart(): usize {
  return KEYS_END;
}

/** Returns the new length of the text. */
export function scan(length: usize, skipAnnotations: bool): usize {
  const start = textStart();
  const end = start + length;
  cutsDescriptions = skipAnnotations;
  keptEnd = start;
  pending = start;
  insist(afterSpace(afterValue(start, Role.Model, 0)) === end);
  cut(end, end);
  return keptEnd - start;
}

function cut(start: usize, end: usize): void {
  if (start > pending && keptEnd < pending) memory.copy(keptEnd, pending, start - pending);
  keptEnd += start - pending;
  pending = end;
}

function afterValue(start: usize, role: Role, depth: i32): usize {
  const first = byteAt(start);
  // A list that the file itself holds must not pass for rewritten terms.
  insist(depth <= DEEPEST && (role !== Role.Terms || first !== OPEN_LIST));
  if (first === QUOTE) return afterString(start);
  if (first === OPEN_LIST) return afterList(start, role, depth);
  return first === OPEN_OBJECT ? afterObject(start, role, depth) : afterAtom(start);
}

function afterList(open: usize, role: Role, depth: i32): usize {
  const inner = role === Role.Reactions ? Role.Reaction : role === Role.Items ? Role.Item : Role.Other;
  let place = afterSpace(open + 1);
  if (byteAt(place) === CLOSE_LIST) return place + 1;
  place = open;
  do place = afterSpace(afterValue(afterSpace(place + 1), inner, depth + 1));
  while (byteAt(place) === COMMA);
  insist(byteAt(place) === CLOSE_LIST);
  return place + 1;
}

function afterObject(open: usize, role: Role, depth: i32): usize {
  const firstKey = keyCount;
  let place = afterSpace(open + 1);
  if (byteAt(place) !== CLOSE_OBJECT) place = afterMembers(open, role, depth);
  insist(byteAt(place) === CLOSE_OBJECT);
  popDistinctKeys(firstKey);
  if (role === Role.Terms) {
    store<u8>(open, OPEN_LIST);
    store<u8>(place, CLOSE_LIST);
  }
  return place + 1;
}

function afterMembers(open: usize, role: Role, depth: i32): usize {
  let isAnyKept = false;
  let place = open;
  do {
    const separator = place;
    const uncheckedBefore = uncheckedCount;
    const quote = afterSpace(separator + 1);
    insist(byteAt(quote) === QUOTE);
    const key = quote + 1;
    const keyEnd = afterString(quote) - 1;
    // With escapes, one key has several spellings.
    insist(uncheckedCount === uncheckedBefore || !hasEscape(key, keyEnd));
    pushKey(key, keyEnd);
    const colon = afterSpace(keyEnd + 1);
    insist(byteAt(colon) === COLON);
    if (role === Role.Terms) {
      // An object would put a key that is an integer first.
      insist(!mayBeInteger(key, keyEnd));
      store<u8>(colon, COMMA);
    }
    const value = afterSpace(colon + 1);
    place = afterSpace(afterValue(value, roleOf(key, keyEnd, role), depth + 1));
    if (uncheckedCount === uncheckedBefore && isUnread(key, keyEnd, value, role)) {
      cut(separator === open ? open + 1 : separator, place);
    } else {
      if (!isAnyKept && separator !== open) store<u8>(separator, SPACE);
      isAnyKept = true;
    }
  } while (byteAt(place) === COMMA);
  return place;
}

function roleOf(key: usize, end: usize, owner: Role): Role {
  if (owner === Role.Model) {
    if (spells(key, end, "reactions")) return Role.Reactions;
    return spells(key, end, "metabolites") || spells(key, end, "genes") ? Role.Items : Role.Other;
  }
  if (owner !== Role.Reaction) return Role.Other;
  if (spells(key, end, "metabolites")) return Role.Terms;
  return isSkipped(key, end) ? Role.Description : Role.Other;
}

function isSkipped(key: usize, end: usize): bool {
  return cutsDescriptions && (spells(key, end, "annotation") || spells(key, end, "notes"));
}

/** Analyses read the SBO term of a reaction, and its `BOUNDARY_NOTE` of src/core/boundary.ts. */
function isUnread(key: usize, end: usize, value: usize, owner: Role): bool {
  if (owner === Role.Item) return byteAt(value) === OPEN_OBJECT && isSkipped(key, end);
  if (owner !== Role.Description) return false;
  return !spells(key, end, "sbo") && !spells(key, end, "SBO") && !spells(key, end, "boundary_species");
}

function mayBeInteger(key: usize, end: usize): bool {
  let place = key;
  while (isDigit(byteAt(place))) place++;
  return place === end;
}
