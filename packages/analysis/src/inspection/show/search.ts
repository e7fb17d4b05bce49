/** Finds reactions, metabolites and genes by what a person knows of them. */
import { InputError } from "@me/lp";
import { allGenes, type Described, fluxNames, type Model } from "@me/model";

export interface Match {
  readonly kind: "reaction" | "metabolite" | "gene";
  readonly id: string;
  readonly name: string;
  /** `id`, `name`, `formula`, `subsystem`, or the key of an annotation, and what it holds. */
  readonly field: string;
  readonly text: string;
  /** Whether the term is the whole of that, whatever its case. */
  readonly exact: boolean;
}

type Item = Described & { readonly formula?: string; readonly subsystem?: string };

/** An id as typed comes first, then whole fields, then parts of ids and names, with the shortest first. */
export function searchModel(model: Model, term: string): Match[] {
  const typed = term.trim();
  if (typed === "") throw new InputError("There is nothing to search for.");
  const sought = typed.toLowerCase().replace(/^ec[ :]+(?=\d)/, "");
  // An EC class, as in 2.7.1.- or 2.7.1, stands for its members.
  const [, enzymeClass] = /^(\d+(?:\.\d+){1,2})(?:\.-)*$/.exec(sought) ?? [];
  const rankOf = (field: string, text: string): number => {
    const lower = text.toLowerCase();
    if (field === "id" && text === typed) return 0;
    if (lower === sought) return field === "id" ? 1 : 2;
    if (["id", "name", "subsystem"].includes(field)) return lower.includes(sought) ? 3 : Infinity;
    if (lower.endsWith(`:${sought}`)) return 4;
    return enzymeClass && /^ec/i.test(field) && lower.startsWith(`${enzymeClass}.`) ? 4 : Infinity;
  };
  const lists: [Match["kind"], readonly Item[]][] = [
    ["reaction", fluxNames(model)],
    ["metabolite", model.metabolites],
    ["gene", allGenes(model)],
  ];
  const found: { match: Match; rank: number }[] = [];
  for (const [kind, items] of lists) {
    for (const { id, name = "", formula, subsystem, annotation } of items) {
      const fields = [
        ...Object.entries({ id, name, formula, subsystem }),
        ...Object.entries(annotation ?? {}),
      ];
      let best: (typeof found)[number] | undefined;
      for (const [field, texts = []] of fields) {
        for (const text of [texts].flat()) {
          const rank = rankOf(field, text);
          if (rank < (best?.rank ?? Infinity))
            best = { rank, match: { kind, id, name, field, text, exact: rank < 3 } };
        }
      }
      if (best) found.push(best);
    }
  }
  found.sort((one, other) => one.rank - other.rank || one.match.text.length - other.match.text.length);
  return found.map(({ match }) => match);
}
