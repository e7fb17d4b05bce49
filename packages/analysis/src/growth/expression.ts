/** The fluxes of an ME model in a biologist's terms. It goes by the names that COBRAme and coralME give. */
import { InputError, Quad, type QuadLike } from "@me/lp";
import {
  evaluateExpression,
  expressionOf,
  type FluxTerms,
  isExpression,
  type Model,
  metabolicReactions,
  type Reaction,
  type Value,
} from "@me/model";

export type Fluxes = ReadonlyMap<string, Quad>;

export const TRANSLATION = "translation_";
export const TRANSCRIPTION = "transcription_";
const RNA = "RNA_";
const BIOMASS = "biomass";
const COMPONENT = "_biomass";

/** A coefficient or a bound at a growth rate. */
export function valueAt(model: Model, value: Value, mu?: QuadLike): Quad {
  if (!isExpression(value)) return Quad.from(value);
  if (mu === undefined)
    throw new InputError("The fluxes of an ME model need their growth rate, so give `mu`.");
  return evaluateExpression(expressionOf(model, value), Quad.from(mu));
}

export function sumOf(values: Iterable<Quad>): Quad {
  let sum = Quad.ZERO;
  for (const value of values) sum = sum.plus(value);
  return sum;
}

export function netFlux({ reactions }: Model, terms: FluxTerms, fluxes: Fluxes): Quad {
  return sumOf(
    Array.from(terms, ([column, sign]) =>
      (fluxes.get(reactions[column].id) ?? Quad.ZERO).times(Quad.from(sign)),
    ),
  );
}

/** By metabolic reaction: forward less reverse, summed over its isozymes. */
export function netFluxes(model: Model, fluxes: Fluxes): Map<string, Quad> {
  return new Map(Array.from(metabolicReactions(model), ([id, terms]) => [id, netFlux(model, terms, fluxes)]));
}

/** By gene: its share of the mass of protein made. `dummy` stands for the proteins that the model leaves out. */
export function proteome(model: Model, fluxes: Fluxes, mu?: QuadLike): Map<string, Quad> {
  const masses = new Map<string, Quad>();
  for (const reaction of model.reactions) {
    const mass = proteinMass(reaction);
    if (mass === undefined) continue;
    const flux = fluxes.get(reaction.id) ?? Quad.ZERO;
    masses.set(reaction.id.slice(TRANSLATION.length), valueAt(model, mass, mu).times(flux));
  }
  return sharesOf(masses);
}

/** In kDa, if the reaction is a translation. */
export function proteinMass({ id, metabolites }: Reaction): Value | undefined {
  return id.startsWith(TRANSLATION)
    ? (metabolites.get("protein_biomass") ?? metabolites.get(BIOMASS))
    : undefined;
}

/** By gene: the rate at which its RNA is made, over all its transcription units. */
export function transcription(model: Model, fluxes: Fluxes): Map<string, Quad> {
  const rates = new Map<string, Quad>();
  for (const { id, metabolites } of model.reactions) {
    if (!id.startsWith(TRANSCRIPTION)) continue;
    for (const [metabolite, copies] of metabolites) {
      if (!metabolite.startsWith(RNA) || metabolite.endsWith(COMPONENT) || !(Number(copies) > 0)) continue;
      addTo(rates, metabolite.slice(RNA.length), Quad.from(copies).times(fluxes.get(id) ?? Quad.ZERO));
    }
  }
  return rates;
}

/** By component, such as `protein`, `rRNA` or `lipid`: its share of the biomass made. */
export function biomassComposition(model: Model, fluxes: Fluxes, mu?: QuadLike): Map<string, Quad> {
  const masses = new Map<string, Quad>();
  for (const { id, metabolites } of model.reactions) {
    if (!id.endsWith(`_to_${BIOMASS}`)) continue;
    for (const [metabolite, amount] of metabolites) {
      if (!metabolite.endsWith(COMPONENT)) continue;
      const mass = valueAt(model, amount, mu).times(fluxes.get(id) ?? Quad.ZERO);
      addTo(masses, metabolite.slice(0, -COMPONENT.length), Quad.ZERO.minus(mass));
    }
  }
  return sharesOf(masses);
}

/** By mass, with the unmodelled protein. Undefined where the model does not weigh both. */
export function rnaToProtein(composition: ReadonlyMap<string, Quad>): Quad | undefined {
  const total = (ending: string): Quad =>
    sumOf([...composition].flatMap(([name, share]) => (name.endsWith(ending) ? [share] : [])));
  const protein = total("protein");
  return protein.hi > 0 ? total("RNA").dividedBy(protein) : undefined;
}

function addTo(sums: Map<string, Quad>, key: string, amount: Quad): void {
  sums.set(key, amount.plus(sums.get(key) ?? Quad.ZERO));
}

/** Empty if nothing is made. */
function sharesOf(masses: ReadonlyMap<string, Quad>): Map<string, Quad> {
  const total = sumOf(masses.values());
  return new Map(total.hi > 0 ? Array.from(masses, ([key, mass]) => [key, mass.dividedBy(total)]) : []);
}
