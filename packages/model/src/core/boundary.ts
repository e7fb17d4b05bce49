/** Metabolites that a file exempts from the mass balance: SBML's boundary species, RAVEN's unconstrained ones. */
import type { Model, Reaction } from "./model.js";
import type { Warnings } from "./warnings.js";

/** The note on an exchange reaction that lost all its metabolites, which names them. */
export const BOUNDARY_NOTE = "boundary_species";

export interface Boundary {
  readonly ids: ReadonlySet<string>;
  /** The warning for each that is left out. */
  readonly message: string;
  /** Whether those that have an exchange reaction keep their balance after all. */
  readonly balance: boolean;
}

/** Leaving them out makes exchanges of the file's own reactions, with the file's bounds. */
export function withoutBoundary(
  model: Model,
  { ids, message, balance }: Boundary,
  warnings: Warnings,
): Model {
  if (ids.size === 0) return model;
  const exchanged = exchangedSpecies(model, ids);
  const kept = new Set(balance ? exchanged.values() : []);
  const isLeftOut = (id: string): boolean => ids.has(id) && !kept.has(id);
  for (const id of ids) {
    warnings.add(
      kept.has(id) ? "Boundary species that have an exchange reaction were balanced" : message,
      id,
    );
  }
  const reactions = model.reactions.map((reaction): Reaction => {
    const metabolites = new Map([...reaction.metabolites].filter(([id]) => !isLeftOut(id)));
    const species = exchanged.get(reaction.id);
    if (balance || species === undefined) return { ...reaction, metabolites };
    warnings.add(
      "Exchange reactions of boundary species are empty, so their bounds limit nothing and uptake is " +
        "unlimited. To balance those species, give --balance-boundary (balanceBoundary in a script)",
      reaction.id,
    );
    return { ...reaction, metabolites, notes: { ...reaction.notes, [BOUNDARY_NOTE]: species } };
  });
  return { ...model, metabolites: model.metabolites.filter(({ id }) => !isLeftOut(id)), reactions };
}

/** By reaction, the boundary species `s` of each `s <=>`, and of each `s <=> t` where only `s` reaches the cell. */
function exchangedSpecies({ reactions }: Model, boundary: ReadonlySet<string>): Map<string, string> {
  const isOutside = ({ metabolites }: Reaction): boolean =>
    [...metabolites.keys()].every((id) => boundary.has(id));
  const connected = new Set(
    reactions.flatMap((item) => (isOutside(item) ? [] : [...item.metabolites.keys()])),
  );
  const exchanged = new Map<string, string>();
  for (const { id, metabolites } of reactions.filter(isOutside)) {
    const inner = [...metabolites.keys()].filter(
      (species) => metabolites.size === 1 || connected.has(species),
    );
    if (metabolites.size <= 2 && inner.length === 1) exchanged.set(id, inner[0]);
  }
  return exchanged;
}
