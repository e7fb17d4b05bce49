import { InputError } from "@me/lp";
import type { Described, Gene, Metabolite, Model, Reaction } from "./model.js";
import { suggest } from "./suggest.js";

const indices = new WeakMap<readonly Described[], ReadonlyMap<string, number>>();

/** The position of each id. A model's lists never change, so each is indexed once. */
export function indexById(items: readonly Described[]): ReadonlyMap<string, number> {
  const known = indices.get(items);
  if (known) return known;
  const index = new Map<string, number>();
  for (let position = 0; position < items.length; position++) index.set(items[position].id, position);
  indices.set(items, index);
  return index;
}

/** A sentence to append to a message about an unknown id, or nothing if no id is close. */
export function didYouMean(id: string, items: readonly Described[]): string {
  const close = suggest(id, items).map((candidate) => `"${candidate}"`);
  return close.length > 0 ? ` Did you mean ${close.join(" or ")}?` : "";
}

export function unknownId(kind: string, id: string, items: readonly Described[]): InputError {
  return new InputError(`The model has no ${kind} "${id}".${didYouMean(id, items)}`);
}

function positionOf(kind: string, id: string, items: readonly Described[]): number {
  const position = indexById(items).get(id);
  if (position === undefined) throw unknownId(kind, id, items);
  return position;
}

/** The reaction's place in `model.reactions`, which is also its column in the LP. */
export function reactionIndex(model: Model, id: string): number {
  return positionOf("reaction", id, model.reactions);
}

export function getReaction(model: Model, id: string): Reaction {
  return model.reactions[reactionIndex(model, id)];
}

export function getMetabolite(model: Model, id: string): Metabolite {
  return model.metabolites[positionOf("metabolite", id, model.metabolites)];
}

export function getGene(model: Model, id: string): Gene {
  return model.genes[positionOf("gene", id, model.genes)];
}
