/** The words of a gene rule. A bar may be an operator or, as in `fig|83333.1.peg.4`, part of an id. */

/** The ids that a model lists as genes. */
export interface ListedGenes {
  has(id: string): boolean;
}

export const AND = /^(?:and|&&?)$/i;
export const OR = /^(?:or|\|\|?)$/i;

const WORD = /[()]|&&?|[^\s()&]+/g;
const PIECE = /\|\|?|[^|]+/g;
/** The ids of RAST and ModelSEED, of KBase, and of NCBI and UniProt in FASTA headers. */
const KNOWN_FORM = /^(?:fig\|\d+\.\d+\.[^|]+|kb\|g\.[^|]+|gi\|\d+|(?:sp|tr)\|[A-Z]\d[A-Z\d]{4,8}\|\w+_\w+)$/;
/** `gi|1|ref|NP_1|` has four. */
const MOST_BARS = 6;
const PLACEHOLDER =
  /^(?:unknown|none|null|nan|n\/a|n\.a\.?|na|nd|tbd|unassigned|undetermined|no_?gene|orphan|spontaneous|universal|autocompletion|-+|\?+)$/i;

/** Brackets, operators and what stands between them, with no bar yet told apart. */
export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** A bar is an operator, except within an id that is listed or has a well-known form. */
export function tokensOf(text: string, listed?: ListedGenes): string[] {
  const words = wordsOf(text);
  if (!text.includes("|")) return words;
  return words.flatMap((word) => (listed?.has(word) ? word : cutAtBars(word, listed)));
}

function cutAtBars(word: string, listed?: ListedGenes): string[] {
  const pieces = word.match(PIECE) ?? [];
  const tokens: string[] = [];
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    for (end = Math.min(pieces.length, start + 2 * MOST_BARS + 1); end > start + 1; end--) {
      const id = pieces.slice(start, end).join("");
      if (listed?.has(id) || KNOWN_FORM.test(id)) break;
    }
    tokens.push(pieces.slice(start, end).join(""));
  }
  return tokens;
}

export function isOperand(token: string): boolean {
  return token !== "(" && token !== ")" && !AND.test(token) && !OR.test(token);
}

/** A word that stands where a gene is not known. Without a list to go by, every word is a gene. */
export function isPlaceholder(token: string, listed?: ListedGenes): boolean {
  return listed !== undefined && PLACEHOLDER.test(token) && !listed.has(token);
}
