/** Which reactions make biomass, and so whether a model's objective is its growth. */
import { getMetabolite } from "../core/lookup.js";
import type { Model, Reaction } from "../core/model.js";
import { isZero } from "../core/value.js";
import { isMeModel } from "./biology.js";
import { sboTerm } from "./exchanges.js";

export type ObjectiveKind = "growth" | "other" | "none";

const BIOMASS_TERM = 629;
const BIOMASS_ID = /biomass|^(?:R_)?(?:growth|bio\d*$)/i;
/** Not "non-growth associated maintenance", nor "growth hormone transport". */
const BIOMASS_NAME = /biomass|^(?:cell )?growth(?: rate| reaction)?$/i;
/** No one chemical reaction has so many metabolites. */
const LUMPED_SIZE = 10;

/** For a figure, which has only the ids of a table. */
export function isBiomassId(id: string): boolean {
  return BIOMASS_ID.test(id);
}

export function isBiomass(reaction: Reaction): boolean {
  const { id, name = "", objectiveCoefficient, metabolites } = reaction;
  if (isBiomassId(id) || BIOMASS_NAME.test(name) || sboTerm(reaction) === BIOMASS_TERM) return true;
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
  return isPlain && !isMeModel(model) && (isBiomass(terms[0]) || drainsBiomass(model, terms[0]))
    ? "growth"
    : "other";
}

/** As the objective of gapseq's models does. */
function drainsBiomass(model: Model, { metabolites }: Reaction): boolean {
  const [[drained, coefficient] = ["", 0]] = metabolites;
  if (metabolites.size !== 1 || !(Number(coefficient) < 0)) return false;
  const { id, name = "" } = getMetabolite(model, drained);
  return /^(?:M_)?cpd11416/.test(id) || isBiomassId(id) || BIOMASS_NAME.test(name);
}
