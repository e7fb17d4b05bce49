import type { SbmlDocument } from "./document.js";

const SUFFIX = "_b";

/** The SBML ids of the species that are not balanced, and the warning that says so. */
export function boundarySpecies(document: SbmlDocument): { sids: string[]; message: string } {
  const sids = document.species.filter(({ isBoundary }) => isBoundary).map(({ metabolite }) => metabolite.id);
  if (sids.length > 0 || document.fbc > 1)
    return { sids, message: "Boundary species have no mass balance, and were left out" };
  return {
    sids: knownBySuffix(document),
    message: `Species that end in ${SUFFIX} were taken as boundary species`,
  };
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
