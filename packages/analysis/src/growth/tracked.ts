/** What a sweep can report of each solution. */
import { InputError, type Quad } from "@me/lp";
import { biologyOf, fluxNames, fluxTerms, indexById, type Model, unknownId } from "@me/model";
import { biomassComposition, type Fluxes, netFlux, proteome, rnaToProtein } from "./expression.js";

const SHARE = ".share";
const RATIO = "rnaToProtein";

export type Reading = (fluxes: Fluxes, mu?: Quad) => Quad | undefined;

/** Fluxes, net fluxes, `GENE.share` of the proteome, and `rnaToProtein`. */
export function trackableNames(model: Model): readonly { readonly id: string }[] {
  const { proteins, components } = biologyOf(model);
  const shares = proteins.flatMap(({ gene, mass }) => (mass === undefined ? [] : [{ id: gene + SHARE }]));
  const weighsRna = components.some(({ name }) => name.endsWith("RNA"));
  return [...fluxNames(model), ...shares, ...(weighsRna ? [{ id: RATIO }] : [])];
}

export function readingOf(model: Model, name: string): Reading {
  const isDerived = !indexById(model.reactions).has(name) && (name === RATIO || name.endsWith(SHARE));
  if (!isDerived) {
    const terms = fluxTerms(model, name);
    return (fluxes) => netFlux(model, terms, fluxes);
  }
  const names = trackableNames(model);
  if (!indexById(names).has(name)) {
    throw name === RATIO
      ? new InputError("The model does not weigh its RNA.")
      : unknownId("protein", name, names);
  }
  if (name === RATIO) return (fluxes, mu) => rnaToProtein(biomassComposition(model, fluxes, mu));
  return (fluxes, mu) => proteome(model, fluxes, mu).get(name.slice(0, -SHARE.length));
}
