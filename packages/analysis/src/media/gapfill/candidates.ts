/** A model together with the reactions that a universe offers it, and the way back to a model. */

import { InputError } from "@me/lp";
import {
  addMetabolites,
  addReactions,
  geneIds,
  indexById,
  isMeModel,
  type Model,
  removeReactions,
} from "@me/model";

/** The reactions of the universe whose ids the model lacks. None keeps an objective or a forced flux. */
export function withCandidates(model: Model, universe: Model): Model {
  if (isMeModel(universe)) throw new InputError("An ME model cannot be a universe of reactions.");
  const [reactions, metabolites] = [indexById(model.reactions), indexById(model.metabolites)];
  // The two may name one compartment differently, which the metabolites that they share show.
  const compartments = new Map<string | undefined, string | undefined>();
  for (const { id, compartment } of universe.metabolites) {
    const own = model.metabolites[metabolites.get(id) ?? -1];
    if (own && !compartments.has(compartment)) compartments.set(compartment, own.compartment);
  }
  if (compartments.size === 0) {
    throw new InputError("The universe shares no metabolite with the model. They must use the same ids.");
  }
  const fresh = universe.metabolites
    .filter(({ id }) => !metabolites.has(id))
    .map((item) => ({ ...item, compartment: compartments.get(item.compartment) ?? item.compartment }));
  const candidates = universe.reactions
    .filter(({ id }) => !reactions.has(id))
    .map((reaction) => ({
      ...reaction,
      objectiveCoefficient: 0,
      lowerBound: Number(reaction.lowerBound) > 0 ? 0 : reaction.lowerBound,
      upperBound: Number(reaction.upperBound) < 0 ? 0 : reaction.upperBound,
    }));
  const genes = [...model.genes, ...universe.genes.filter(({ id }) => !indexById(model.genes).has(id))];
  return addReactions(addMetabolites({ ...model, genes }, fresh), candidates);
}

/** Without these candidates, and without the metabolites and genes that came only with them. */
export function withoutCandidates(whole: Model, original: Model, unwanted: readonly string[]): Model {
  const model = removeReactions(whole, unwanted);
  const metabolites = new Set(model.reactions.flatMap((reaction) => [...reaction.metabolites.keys()]));
  const genes = new Set(geneIds({ ...model, genes: original.genes }));
  return {
    ...model,
    metabolites: model.metabolites.filter(
      ({ id }) => metabolites.has(id) || indexById(original.metabolites).has(id),
    ),
    genes: model.genes.filter(({ id }) => genes.has(id)),
  };
}
