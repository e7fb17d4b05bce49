import type { Quad, QuadLike } from "@me/lp";
import type { Model } from "@me/model";
import {
  biomassComposition,
  type Fluxes,
  netFluxes,
  proteome,
  rnaToProtein,
  transcription,
} from "./expression.js";
import { proteinRoles } from "./roles.js";

export interface ExpressionOptions {
  /** The growth rate of the fluxes. */
  readonly mu?: QuadLike;
  /** A group for each gene, in place of the subsystems. */
  readonly groups?: ReadonlyMap<string, string>;
}

/** A map is empty where the model has nothing of the kind. */
export interface ExpressionSummary {
  readonly analysis?: "expression";
  readonly netFluxes: ReadonlyMap<string, Quad>;
  readonly proteome: ReadonlyMap<string, Quad>;
  /** The group of each gene whose protein is made. */
  readonly proteinGroups: ReadonlyMap<string, string>;
  readonly transcription: ReadonlyMap<string, Quad>;
  readonly biomass: ReadonlyMap<string, Quad>;
  readonly rnaToProtein?: Quad;
}

/** The fluxes of an ME model as net fluxes, a proteome, transcription and the composition of biomass. */
export function summarizeExpression(
  model: Model,
  fluxes: Fluxes,
  { mu, groups }: ExpressionOptions = {},
): ExpressionSummary {
  const biomass = biomassComposition(model, fluxes, mu);
  const roles = proteinRoles(model, fluxes, mu);
  if (groups) for (const gene of roles.keys()) roles.set(gene, groups.get(gene) ?? "Not in the table");
  return {
    analysis: "expression",
    netFluxes: netFluxes(model, fluxes),
    proteome: proteome(model, fluxes, mu),
    proteinGroups: roles,
    transcription: transcription(model, fluxes),
    biomass,
    rnaToProtein: rnaToProtein(biomass),
  };
}
