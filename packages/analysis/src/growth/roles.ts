/** What each protein is made for, found by following it through its complexes to the work that uses up most of it. */
import type { QuadLike } from "@me/lp";
import { indexById, isExpression, type Model, metabolicPart, type Reaction } from "@me/model";
import { type Fluxes, TRANSLATION, valueAt } from "./expression.js";

const MACHINERY: readonly (readonly [RegExp, string])[] = [
  [/^(translation|charging)_/, "Translation"],
  [/^transcription_/, "Transcription"],
  [/^translocation_|_lipid_modification_/, "Translocation"],
  [/^DNA_replication/, "Replication"],
];
const OTHER = "Other";
const LONGEST_CHAIN = 12;

/** The subsystem, or the part of the machinery, of each gene whose protein is made. */
export function proteinRoles(model: Model, fluxes: Fluxes, mu?: QuadLike): Map<string, string> {
  const active = model.reactions.filter(({ id }) => (fluxes.get(id)?.hi ?? 0) > 0);
  const mainUse = new Map<string, { reaction: Reaction; amount: number }>();
  for (const reaction of active) {
    const flux = fluxes.get(reaction.id)?.hi ?? 0;
    for (const [id, value] of reaction.metabolites) {
      const amount = -valueAt(model, value, mu).hi * flux;
      if (amount > (mainUse.get(id)?.amount ?? 0)) mainUse.set(id, { reaction, amount });
    }
  }
  const productOf = ({ metabolites }: Reaction): string | undefined =>
    [...metabolites].find(([id, value]) => !isSmall(id) && valueAt(model, value, mu).hi > 0)?.[0];
  const roleOf = (translation: Reaction): string => {
    let product = productOf(translation);
    for (let step = 0; product !== undefined && step < LONGEST_CHAIN; step++) {
      const use = mainUse.get(product)?.reaction;
      if (use === undefined) break;
      if (metabolicPart(use.id)) return use.subsystem || "Metabolism";
      if (isExpression(use.metabolites.get(product) ?? 0)) {
        return MACHINERY.find(([pattern]) => pattern.test(use.id))?.[1] ?? (use.subsystem || "Metabolism");
      }
      product = productOf(use);
    }
    return OTHER;
  };
  return new Map(
    active
      .filter(({ id }) => id.startsWith(TRANSLATION))
      .map((reaction) => {
        const gene = reaction.id.slice(TRANSLATION.length);
        return [gene, gene === "dummy" ? "Unmodelled protein" : roleOf(reaction)];
      }),
  );
}

/** A function from an enzyme to the genes of its subunits, by the reactions that form, modify and move it. */
export function genesOfEnzymes(model: Model): (enzyme: string) => readonly string[] {
  const makers = new Map<string, Reaction>();
  for (const reaction of model.reactions) {
    if (!/^(formation|translocation)_|_lipid_modification_/.test(reaction.id)) continue;
    for (const [id, value] of reaction.metabolites) {
      if (Number(value) > 0 && !isSmall(id) && !makers.has(id)) makers.set(id, reaction);
    }
  }
  const reactions = indexById(model.reactions);
  const known = new Map<string, readonly string[]>();
  const genesOf = (id: string): readonly string[] => {
    const gene = id.replace(/^protein_/, "");
    if (gene !== id && reactions.has(TRANSLATION + gene)) return [gene];
    if (!known.has(id)) {
      known.set(id, []);
      const parts = [...(makers.get(id)?.metabolites ?? [])].filter(([, value]) => Number(value) < 0);
      known.set(id, [...new Set(parts.flatMap(([part]) => genesOf(part)))]);
    }
    return known.get(id) ?? [];
  };
  return genesOf;
}

/** A metabolite of a compartment, or a tally of mass. */
function isSmall(id: string): boolean {
  return /biomass$|_[a-z]$/.test(id);
}
