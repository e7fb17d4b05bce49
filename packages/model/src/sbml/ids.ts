/** SBML ids hold only letters, digits and `_`. Like COBRApy, we add a prefix and spell `-` as `__45__`. */
import type { Warnings } from "../core/warnings.js";

/** SBML requires a compartment of every species. This one stands for none. */
export const NO_COMPARTMENT = "no_compartment";

const ESCAPE = /__(\d+)__/g;
/** What an id cannot begin with, and what the ids of other elements look like. */
const RESERVED = /^(?:\d|[RMG]_|(?:bound|group|objective)_\d+$|no_compartment$)/;
const ESCAPE_OR_DOT = /__(?:(\d+)|SBML_DOT)__/g;
/** Another scheme writes `(-)` as `_40__45__41_`, in which our escapes appear by chance. */
const OTHER_SCHEME = /[A-Za-z]_(?:4[0145]|9[13])_|_(?:4[0145]|9[13])_[A-Za-z]/;
/** Our own mark for a character that no other writer would escape. */
const PADDED = /^00\d{3}$/;

export function encodeId(id: string, prefix: string): string {
  const plain = prefix + id.replace(/\W/gu, escaped);
  if (!hasFalseEscape(plain) && decodeId(plain, prefix) === id) return plain;
  return prefix + id.replace(/\W|_(?=\d|SBML_DOT)|(?<=\d)_/gu, escaped);
}

/** For compartments and models, which have no prefix to keep them from a digit or from another id. */
export function encodeBareId(id: string, taken: Set<string>): string {
  const plain = encodeId(id, "");
  const isUsable = !RESERVED.test(plain) && !taken.has(plain);
  const encoded = isUsable ? plain : id.replace(/^.|\W|_(?=\d|SBML_DOT)|(?<=\d)_/gsu, escaped);
  taken.add(encoded);
  return encoded;
}

function escaped(character: string): string {
  const code = String(character.codePointAt(0));
  return `__${isEscape(code) ? code : code.padStart(5, "0")}__`;
}

/** A writer escapes only punctuation and what lies beyond ASCII, so the 11 in `retinal__11__cis` is a number. */
function isEscape(digits: string): boolean {
  const code = Number(digits);
  if (PADDED.test(digits)) return true;
  return code <= 0x10ffff && digits[0] !== "0" && !/[\p{Cc}A-Za-z0-9]/u.test(String.fromCodePoint(code));
}

function hasFalseEscape(sid: string): boolean {
  return sid.includes("__") && [...sid.matchAll(ESCAPE)].some(([, digits]) => !isEscape(digits));
}

function withoutPrefix(sid: string, prefix: string): string {
  return sid.startsWith(prefix) && sid !== prefix ? sid.slice(prefix.length) : sid;
}

export function decodeId(sid: string, prefix: string): string {
  const id = withoutPrefix(sid, prefix);
  if (!id.includes("__") || hasFalseEscape(id) || OTHER_SCHEME.test(id)) return id;
  return id.replace(ESCAPE_OR_DOT, (_, digits) => (digits ? String.fromCodePoint(Number(digits)) : "."));
}

/**
 * The ids for all the SBML ids of one kind. If one of them has a number between double underscores that is
 * no escape, then that is how this file spells a dash, and none is decoded.
 */
export function decodeIds(sids: Iterable<string>, prefix: string, warnings: Warnings): Map<string, string> {
  const distinct = [...new Set(sids)];
  const decode = distinct.some((sid) => hasFalseEscape(withoutPrefix(sid, prefix)))
    ? withoutPrefix
    : decodeId;
  const ids = new Map(distinct.map((sid) => [sid, decode(sid, prefix)]));
  const uses = new Map<string, number>();
  for (const id of ids.values()) uses.set(id, (uses.get(id) ?? 0) + 1);
  for (const [sid, id] of ids) {
    if (id === sid || uses.get(id) === 1) continue;
    warnings.add("Ids that would clash with another were kept as the file spells them", sid);
    ids.set(sid, sid);
  }
  return ids;
}
