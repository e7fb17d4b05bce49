/** COBRAme and coralME split a metabolic reaction by direction and enzyme: `PGI_FWD_CPLX0-7877`, `PGI_REV_CPLX0-7877`. */
import { indexById, unknownId } from "../core/lookup.js";
import type { Model } from "../core/model.js";

const PART = /^(.+?)_(FWD|REV)_(.+)$/s;

/** The sign with which each reaction, by its position in the model, counts towards a net flux. */
export type FluxTerms = ReadonlyMap<number, 1 | -1>;

const known = new WeakMap<Model["reactions"], ReadonlyMap<string, FluxTerms>>();

/** What the id of one part of a metabolic reaction says. */
export function metabolicPart(id: string): { reaction: string; sign: 1 | -1; enzyme: string } | undefined {
  const [, reaction, direction, enzyme] = PART.exec(id) ?? [];
  return reaction === undefined ? undefined : { reaction, sign: direction === "FWD" ? 1 : -1, enzyme };
}

/** The parts of each metabolic reaction. Only an ME model has any, or one that was fixed at a rate. */
export function metabolicReactions({ reactions, growthSymbol }: Model): ReadonlyMap<string, FluxTerms> {
  const cached = known.get(reactions);
  if (cached) return cached;
  const found = new Map<string, Map<number, 1 | -1>>();
  if (growthSymbol === undefined && !reactions.some(({ id }) => id.startsWith("translation_"))) return found;
  for (const [column, { id }] of reactions.entries()) {
    const part = metabolicPart(id);
    if (part) found.set(part.reaction, (found.get(part.reaction) ?? new Map()).set(column, part.sign));
  }
  known.set(reactions, found);
  return found;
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
