import type { Warnings } from "../core/warnings.js";
import type { SbmlDocument } from "./document.js";

const SUFFIX = "_b";

/**
 * The SBML ids of the species that are not balanced. Leaving them out makes exchanges of the file's own
 * reactions, with the file's bounds, so none needs to be added.
 */
export function boundarySpecies(document: SbmlDocument, warnings: Warnings): Set<string> {
  const declared = document.species
    .filter(({ isBoundary }) => isBoundary)
    .map(({ metabolite }) => metabolite.id);
  for (const id of declared) warnings.add("Boundary species have no mass balance, and were left out", id);
  if (declared.length > 0 || document.fbc > 1) return new Set(declared);
  const suffixed = knownBySuffix(document);
  for (const id of suffixed) warnings.add(`Species that end in ${SUFFIX} were taken as boundary species`, id);
  return new Set(suffixed);
}

/** The suffix may also name a true compartment. But most species of one take part in several reactions. */
function knownBySuffix({ species, reactions }: SbmlDocument): string[] {
  const suffixed = species.map(({ metabolite }) => metabolite.id).filter((id) => id.endsWith(SUFFIX));
  const uses = new Map(suffixed.map((id) => [id, 0]));
  for (const { participants } of reactions) {
    for (const { species: id } of participants) {
      const count = uses.get(id);
      if (count !== undefined) uses.set(id, count + 1);
    }
  }
  const deadEnds = [...uses.values()].filter((count) => count <= 1).length;
  return 2 * deadEnds > suffixed.length ? suffixed : [];
}
