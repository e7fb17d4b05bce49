import type { Described } from "./model.js";

const MOST_SUGGESTIONS = 3;

/** The ids that `text` most likely meant, best first. */
export function suggest(text: string, items: readonly Described[]): string[] {
  const wanted = simplify(text);
  if (wanted === "") return [];
  const allowed = Math.min(3, Math.ceil(wanted.length / 4));
  const ranked = items
    .map((item) => ({ id: item.id, distance: distanceTo(wanted, item, allowed) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance);
  // Beside an id that differs only in spelling, looser matches are noise.
  const best = ranked[0]?.distance === 0 ? ranked.filter(({ distance }) => distance === 0) : ranked;
  return best.slice(0, MOST_SUGGESTIONS).map(({ id }) => id);
}

/** Drops what differs between versions of one id, as in `R_EX_glc_LPAREN_e_RPAREN_` and `EX_glc(e)`. */
function simplify(text: string): string {
  return text
    .replace(/^[RMG]_|_[LR]PAREN_|_DASH_/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The edit distance to the id. A part of the id or the name counts as just within `allowed`. */
function distanceTo(wanted: string, item: Described, allowed: number): number {
  const id = simplify(item.id);
  const name = simplify(item.name ?? "");
  if (id === wanted || name === wanted) return 0;
  const edits = Math.abs(id.length - wanted.length) > allowed ? Infinity : editDistance(wanted, id);
  const host = id.includes(wanted) ? id : name;
  if (wanted.length < 3 || !host.includes(wanted)) return edits;
  return Math.min(edits, allowed - wanted.length / host.length / (host === id ? 1 : 10));
}

/** Insertions, deletions, substitutions and swaps of neighbours (optimal string alignment). */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const substitution = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2] + 1 : Infinity;
      current.push(Math.min(previous[j] + 1, current[j - 1] + 1, substitution, swap));
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length];
}
