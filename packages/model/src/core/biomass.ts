/** Which reactions make biomass, and so whether a model's objective is its growth. */
import { sboTerm } from "./exchanges.js";
import type { Model, Reaction } from "./model.js";
import { isZero } from "./value.js";

export type ObjectiveKind = "growth" | "other" | "none";

const BIOMASS_TERM = 629;
const BIOMASS_ID = /biomass|^(?:R_)?(?:growth|bio\d*$)/i;
/** Not "non-growth associated maintenance", nor "growth hormone transport". */
const BIOMASS_NAME = /biomass|^(?:cell )?growth(?: rate| reaction)?$/i;
/** No one chemical reaction has so many metabolites. */
const LUMPED_SIZE = 10;

export function isBiomass(reaction: Reaction): boolean {
  const { id, name = "", objectiveCoefficient, metabolites } = reaction;
  if (BIOMASS_ID.test(id) || BIOMASS_NAME.test(name) || sboTerm(reaction) === BIOMASS_TERM) return true;
  return !isZero(objectiveCoefficient) && metabolites.size >= LUMPED_SIZE;
}

export function objectiveReactions({ reactions }: Model): Reaction[] {
  return reactions.filter(({ objectiveCoefficient }) => !isZero(objectiveCoefficient));
}

/**
 * The optimum is growth only where it is the largest flux of one biomass reaction. An ME model's growth is its
 * rate, and its objective only chooses among the fluxes at that rate.
 */
export function objectiveKind(model: Model): ObjectiveKind {
  const terms = objectiveReactions(model);
  if (terms.length === 0) return "none";
  const isPlain = terms.length === 1 && terms[0].objectiveCoefficient === 1 && model.sense === "maximize";
  return isPlain && model.growthSymbol === undefined && isBiomass(terms[0]) ? "growth" : "other";
}
