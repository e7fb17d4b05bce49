/** The fluxes that have a name: those of the reactions, and the sums over a metabolic reaction's parts. */
import { indexById, unknownId } from "../core/lookup.js";
import type { Model } from "../core/model.js";
import { biologyOf } from "./biology.js";
import type { FluxTerms } from "./description.js";

export function metabolicReactions(model: Model): ReadonlyMap<string, FluxTerms> {
  return biologyOf(model).netReactions;
}

/** Everything that has a flux: the reactions, and then the metabolic reactions that they are parts of. */
export function fluxNames(model: Model): readonly { readonly id: string; readonly name?: string }[] {
  const own = indexById(model.reactions);
  const sums = [...metabolicReactions(model).keys()].filter((id) => !own.has(id));
  return sums.length === 0 ? model.reactions : [...model.reactions, ...sums.map((id) => ({ id }))];
}

/** The flux that an id stands for: that of the reaction, or else the net flux of the metabolic reaction. */
export function fluxTerms(model: Model, id: string): FluxTerms {
  const column = indexById(model.reactions).get(id);
  const terms = column === undefined ? metabolicReactions(model).get(id) : new Map([[column, 1 as const]]);
  if (terms === undefined) throw unknownId("reaction", id, fluxNames(model));
  return terms;
}
