/** Finds the exchange that a medium means, in whichever tool's spelling. */
import { type Exchange, findExchanges } from "../biology/exchanges.js";
import type { Described, Model } from "../core/model.js";

const BRACKETS: Readonly<Record<string, string>> = {
  LPAREN: "(",
  RPAREN: ")",
  LSQBKT: "[",
  RSQBKT: "]",
  DASH: "-",
};
const EXCHANGE_PREFIX = /^(?:Diet_)?EX[_-]/i;
/** The outside: `e` everywhere, and the diet and the lumen of VMH. */
const OUTSIDE = /(?:_e0?_?|_?[[(](?:e0?|d|u)[\])])$/;
/** MICOM's medium. On a bare metabolite it would be the mitochondrion. */
const MEDIUM = /(?:_m|_medium|[[(]m[\])])$/;
const STEREO = /_[dlrs]$/;
/** Databases whose identifiers name one compound, and cannot be taken for a word or a number. */
const DATABASES = /^(?:bigg\.|seed\.|kegg\.compound|metanetx\.chemical|vmh|chebi|hmdb)/i;

/** `glc_d` for `R_EX_glc_DASH_D_LPAREN_e_RPAREN_`, `EX_glc_D[e]` and `glc__D_e`. */
function compoundOf(id: string): string {
  const plain = id
    .replace(/^[RM]_/, "")
    .replace(/_([LR]PAREN|[LR]SQBKT|DASH)_/g, (_, name) => BRACKETS[name])
    .replace(/__(4[015]|9[13])__/g, (_, code) => String.fromCharCode(code));
  const suffix = EXCHANGE_PREFIX.test(plain) && !OUTSIDE.test(plain) ? MEDIUM : OUTSIDE;
  const compound = plain
    .replace(EXCHANGE_PREFIX, "")
    .replace(suffix, "")
    .replace(/[_-]+/g, "_")
    .toLowerCase();
  // Older models name glucose without its D.
  return compound === "glc" ? "glc_d" : compound;
}

/** Without the compartment that ModelSEED and RAVEN add. */
function nameOf(name = ""): string {
  return name
    .replace(/(?:[_-]e0|\s*\[(?:e0?|extracellular)\])$/i, "")
    .trim()
    .toLowerCase();
}

function identifiersOf({ annotation = {} }: Described): string[] {
  return Object.entries(annotation).flatMap(([database, ids]) => (DATABASES.test(database) ? ids : []));
}

/** How an exchange is known and how a text is looked up, from the surest way to the loosest. */
const WAYS: readonly (readonly [keys: (exchange: Exchange) => string[], key: (text: string) => string])[] = [
  [({ reaction }) => [reaction.id], String],
  [({ reaction }) => [`R_${reaction.id}`], String],
  [({ metabolite }) => [metabolite.id, `M_${metabolite.id}`], String],
  [({ reaction, metabolite }) => [reaction.id, metabolite.id].map(compoundOf), compoundOf],
  [({ reaction, metabolite }) => [metabolite.name, reaction.name].map(nameOf), nameOf],
  [({ reaction, metabolite }) => [reaction, metabolite].flatMap(identifiersOf).map(compoundOf), compoundOf],
  [({ metabolite }) => [compoundOf(metabolite.id).replace(STEREO, "")], compoundOf],
];

/** Gives the ids of the exchanges that a text may mean, by the first way that finds any. */
export function exchangeFinder(model: Model): (text: string) => string[] {
  const exchanges = findExchanges(model);
  const indices: Map<string, Set<string>>[] = [];
  const indexBy = (keysOf: (exchange: Exchange) => string[]): Map<string, Set<string>> => {
    const index = new Map<string, Set<string>>();
    for (const exchange of exchanges) {
      for (const key of keysOf(exchange))
        index.set(key, (index.get(key) ?? new Set<string>()).add(exchange.reaction.id));
    }
    index.delete("");
    return index;
  };
  return (text) => {
    for (const [way, [keysOf, keyOf]] of WAYS.entries()) {
      indices[way] ??= indexBy(keysOf);
      const found = indices[way].get(keyOf(text));
      if (found) return [...found];
    }
    return [];
  };
}
