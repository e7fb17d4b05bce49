/** What each protein is made for, found by following it through its complexes to the work that uses up most of it. */
import type { QuadLike } from "@me/lp";
import { biologyOf, isExpression, type Model, type Reaction, valueAt } from "@me/model";
import type { Fluxes } from "./expression.js";

const OTHER = "Other";
const LONGEST_CHAIN = 12;

/** The subsystem, or the part of the machinery, of each gene whose protein is made. */
export function proteinRoles(model: Model, fluxes: Fluxes, mu?: QuadLike): Map<string, string> {
  const { proteins, unmodelledGene, parts, processOf, kindOf } = biologyOf(model);
  const isActive = ({ id }: Reaction): boolean => (fluxes.get(id)?.hi ?? 0) > 0;
  const mainUse = new Map<string, { reaction: Reaction; amount: number }>();
  for (const reaction of model.reactions.filter(isActive)) {
    const flux = fluxes.get(reaction.id)?.hi ?? 0;
    for (const [id, value] of reaction.metabolites) {
      const amount = -valueAt(model, value, mu).hi * flux;
      if (amount > (mainUse.get(id)?.amount ?? 0)) mainUse.set(id, { reaction, amount });
    }
  }
  const isSmall = (id: string): boolean => kindOf(id) === "compound" || kindOf(id) === "tally";
  const productOf = ({ metabolites }: Reaction): string | undefined =>
    [...metabolites].find(([id, value]) => !isSmall(id) && valueAt(model, value, mu).hi > 0)?.[0];
  const roleOf = (translation: Reaction): string => {
    let product = productOf(translation);
    for (let step = 0; product !== undefined && step < LONGEST_CHAIN; step++) {
      const use = mainUse.get(product)?.reaction;
      if (use === undefined) break;
      if (parts.has(use.id) || isExpression(use.metabolites.get(product) ?? 0)) {
        const process = processOf(use) ?? "Metabolism";
        return (process === "Metabolism" && use.subsystem) || process;
      }
      product = productOf(use);
    }
    return OTHER;
  };
  return new Map(
    proteins
      .filter(({ reaction }) => isActive(reaction))
      .map(({ gene, reaction }) => [gene, gene === unmodelledGene ? "Unmodelled protein" : roleOf(reaction)]),
  );
}
