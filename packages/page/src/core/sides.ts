/** A flux as one equation, whether it is a reaction's own or the net flux of an ME model's parts. */
import { biologyOf, fluxTerms, type Model } from "@me/model";

/** -1 for what a positive flux uses and 1 for what it makes. A net flux leaves out the enzymes. */
export function sidesOf(model: Model, id: string): Map<string, number> {
  const sides = new Map<string, number>();
  for (const [column, sign] of fluxTerms(model, id)) {
    const { id: part, metabolites } = model.reactions[column];
    const enzyme = part === id ? undefined : biologyOf(model).parts.get(part)?.enzyme;
    for (const [metabolite, value] of metabolites) {
      if (metabolite === enzyme || sides.has(metabolite)) continue;
      sides.set(metabolite, String(value).startsWith("-") ? -sign : sign);
    }
  }
  return sides;
}
