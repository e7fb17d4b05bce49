import { Quad } from "@me/lp";
import {
  findExchanges,
  getMetabolite,
  isExpression,
  type Metabolite,
  type Model,
  type Reaction,
} from "@me/model";

export interface ExchangeFlow {
  readonly reaction: Reaction;
  readonly metabolite: Metabolite;
  /** The amount of the metabolite that crosses, which is positive. */
  readonly rate: Quad;
}

export interface ExchangeSummary {
  readonly uptake: readonly ExchangeFlow[];
  readonly secretion: readonly ExchangeFlow[];
}

/**
 * What the cell takes up and secretes, largest first. A sink that runs backwards feeds the cell as an
 * exchange does, so it counts as uptake.
 */
export function summarizeExchanges(model: Model, fluxes: ReadonlyMap<string, Quad>): ExchangeSummary {
  const exchanged = new Map(
    findExchanges(model).map(({ reaction, metabolite }) => [reaction, metabolite.id]),
  );
  const uptake: ExchangeFlow[] = [];
  const secretion: ExchangeFlow[] = [];
  for (const reaction of model.reactions) {
    const id = exchanged.get(reaction) ?? onlyMetabolite(reaction);
    const coefficient = id === undefined ? undefined : reaction.metabolites.get(id);
    if (id === undefined || coefficient === undefined || isExpression(coefficient)) continue;
    const inflow = Quad.from(coefficient).times(fluxes.get(reaction.id) ?? Quad.ZERO);
    const flow = { reaction, metabolite: getMetabolite(model, id), rate: inflow.abs() };
    if (inflow.hi > 0) uptake.push(flow);
    else if (inflow.hi < 0 && exchanged.has(reaction)) secretion.push(flow);
  }
  return { uptake: uptake.sort(largestFirst), secretion: secretion.sort(largestFirst) };
}

function onlyMetabolite({ metabolites }: Reaction): string | undefined {
  return metabolites.size === 1 ? metabolites.keys().next().value : undefined;
}

function largestFirst(a: ExchangeFlow, b: ExchangeFlow): number {
  return b.rate.hi - a.rate.hi;
}
