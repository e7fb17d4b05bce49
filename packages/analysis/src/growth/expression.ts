/** The fluxes of an ME model in a biologist's terms. */
import { Quad, type QuadLike } from "@me/lp";
import { biologyOf, type FluxTerms, type Model, valueAt, type Yield } from "@me/model";

export type Fluxes = ReadonlyMap<string, Quad>;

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
  return new Map(
    Array.from(biologyOf(model).netReactions, ([id, terms]) => [id, netFlux(model, terms, fluxes)]),
  );
}

/** By gene: its share of the mass of protein made. `dummy` stands for the proteins that the model leaves out. */
export function proteome(model: Model, fluxes: Fluxes, mu?: QuadLike): Map<string, Quad> {
  const masses = biologyOf(model).proteins.flatMap(({ gene, reaction, mass }) =>
    mass === undefined ? [] : [{ name: gene, reaction, amount: mass }],
  );
  return sharesOf(ratesOf(model, masses, fluxes, mu));
}

/** By gene: the rate at which its RNA is made, over all its transcription units. */
export function transcription(model: Model, fluxes: Fluxes): Map<string, Quad> {
  return ratesOf(model, biologyOf(model).transcripts, fluxes);
}

/** By component, such as `protein`, `rRNA` or `lipid`: its share of the biomass made. */
export function biomassComposition(model: Model, fluxes: Fluxes, mu?: QuadLike): Map<string, Quad> {
  const used = ratesOf(model, biologyOf(model).components, fluxes, mu);
  return sharesOf(new Map(Array.from(used, ([name, mass]) => [name, Quad.ZERO.minus(mass)])));
}

/** By mass, with the unmodelled protein. Undefined where the model does not weigh both. */
export function rnaToProtein(composition: ReadonlyMap<string, Quad>): Quad | undefined {
  const total = (ending: string): Quad =>
    sumOf([...composition].flatMap(([name, share]) => (name.endsWith(ending) ? [share] : [])));
  const protein = total("protein");
  return protein.hi > 0 ? total("RNA").dividedBy(protein) : undefined;
}

function ratesOf(model: Model, yields: readonly Yield[], fluxes: Fluxes, mu?: QuadLike): Map<string, Quad> {
  const rates = new Map<string, Quad>();
  for (const { name, reaction, amount } of yields) {
    const rate = valueAt(model, amount, mu).times(fluxes.get(reaction.id) ?? Quad.ZERO);
    rates.set(name, rate.plus(rates.get(name) ?? Quad.ZERO));
  }
  return rates;
}

/** Empty if nothing is made. */
function sharesOf(masses: ReadonlyMap<string, Quad>): Map<string, Quad> {
  const total = sumOf(masses.values());
  return new Map(total.hi > 0 ? Array.from(masses, ([key, mass]) => [key, mass.dividedBy(total)]) : []);
}
