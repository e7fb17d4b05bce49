/** One reaction, metabolite or gene, with what it does in a solution. */
import { Quad, type QuadLike } from "@me/lp";
import {
  type Annotation,
  allGenes,
  biologyOf,
  equationText,
  fluxTerms,
  geneIds,
  getMetabolite,
  indexById,
  type Model,
  opposite,
  type Part,
  type Reaction,
  reactionsOfGene,
  unknownId,
  type Value,
  valueAt,
} from "@me/model";
import { type Fluxes, netFlux, proteome, sumOf } from "../../growth/expression.js";
import type { Match } from "./search.js";

/** A result of `fba` or `findGrowthRate` will do. An ME model's fluxes need their rate. */
export interface Solved {
  readonly fluxes?: Fluxes;
  readonly mu?: QuadLike;
}

export interface ReactionLine {
  readonly reaction: string;
  readonly equation: string;
  readonly lower: Value;
  readonly upper: Value;
  readonly genes: string;
  readonly flux: Quad | null;
}

/** The parts of an ME model's metabolic reaction count as one. */
export interface Turnover {
  readonly reaction: string;
  readonly equation: string;
  readonly flux: Quad;
  /** How much of the metabolite, and what share of all that is made or used. */
  readonly rate: Quad;
  readonly share: Quad;
}

export interface Details {
  readonly analysis?: "details";
  readonly kind: Match["kind"];
  readonly id: string;
  readonly name?: string;
  readonly annotation?: Annotation;
  /** A reaction itself or its parts, or those of a metabolite or a gene. */
  readonly reactions: readonly ReactionLine[];
  readonly subsystem?: string;
  readonly flux?: Quad;
  readonly formula?: string;
  readonly compartment?: string;
  readonly charge?: number;
  readonly producers?: readonly Turnover[];
  readonly consumers?: readonly Turnover[];
  readonly proteomeShare?: Quad;
}

export function describeItem(model: Model, match: Pick<Match, "kind" | "id">, solved: Solved = {}): Details {
  return { analysis: "details", ...detailsOf(model, match, solved) };
}

function detailsOf(model: Model, { kind, id }: Pick<Match, "kind" | "id">, solved: Solved): Details {
  const { fluxes, mu } = solved;
  const biology = biologyOf(model);
  const genesOf = (reaction: Reaction): readonly string[] =>
    biology.genesOf(biology.parts.get(reaction.id)?.enzyme ?? "");
  const lineOf = (reaction: Reaction): ReactionLine => ({
    reaction: reaction.id,
    equation: equationText(reaction),
    lower: reaction.lowerBound,
    upper: reaction.upperBound,
    genes: reaction.geneRule || genesOf(reaction).join(" and "),
    flux: fluxes?.get(reaction.id) ?? null,
  });
  if (kind === "reaction") {
    const terms = fluxTerms(model, id);
    const parts = [...terms.keys()].map((column) => model.reactions[column]);
    const [{ name, annotation, subsystem }] = parts;
    const flux = fluxes && netFlux(model, terms, fluxes);
    return { kind, id, name, annotation, subsystem, flux, reactions: parts.map(lineOf) };
  }
  if (kind === "metabolite") {
    const { name, annotation, formula, compartment, charge } = getMetabolite(model, id);
    const reactions = model.reactions.filter(({ metabolites }) => metabolites.has(id));
    const turnover = fluxes && turnoverOf(model, id, reactions, fluxes, mu);
    return {
      kind,
      id,
      name,
      annotation,
      formula,
      compartment,
      charge,
      ...turnover,
      reactions: reactions.map(lineOf),
    };
  }
  if (!geneIds(model).includes(id)) throw unknownId("gene", id, allGenes(model));
  const { name, annotation } = model.genes[indexById(model.genes).get(id) ?? -1] ?? {};
  const own = new Set(reactionsOfGene(model, id));
  const reactions = model.reactions.filter(
    (reaction, column) => own.has(column) || genesOf(reaction).includes(id),
  );
  const proteomeShare = fluxes && proteome(model, fluxes, mu).get(id);
  return { kind, id, name, annotation, proteomeShare, reactions: reactions.map(lineOf) };
}

function turnoverOf(
  model: Model,
  metabolite: string,
  reactions: readonly Reaction[],
  fluxes: Fluxes,
  mu?: QuadLike,
): Pick<Details, "producers" | "consumers"> {
  const { parts } = biologyOf(model);
  const flows = new Map<string, Omit<Turnover, "share">>();
  for (const reaction of reactions) {
    const flux = fluxes.get(reaction.id) ?? Quad.ZERO;
    if (flux.hi === 0) continue;
    const part = parts.get(reaction.id);
    const name = part?.reaction ?? reaction.id;
    const earlier = flows.get(name);
    const rate = valueAt(model, reaction.metabolites.get(metabolite) ?? 0, mu).times(flux);
    flows.set(name, {
      reaction: name,
      equation: earlier?.equation ?? equationText(part ? asMetabolic(reaction, part) : reaction),
      flux: (part?.sign === -1 ? flux.negated() : flux).plus(earlier?.flux ?? Quad.ZERO),
      rate: rate.plus(earlier?.rate ?? Quad.ZERO),
    });
  }
  const side = (sign: number): Turnover[] => {
    const chosen = [...flows.values()].filter(({ rate }) => sign * rate.hi > 0);
    const total = sumOf(chosen.map(({ rate }) => rate));
    return chosen
      .map((flow) => ({ ...flow, rate: flow.rate.abs(), share: flow.rate.dividedBy(total) }))
      .sort((one, other) => other.rate.compare(one.rate));
  };
  return { producers: side(1), consumers: side(-1) };
}

/** Without its enzyme, and written in the direction in which the net flux counts. */
function asMetabolic(reaction: Reaction, { sign, enzyme }: Part): Reaction {
  const terms = [...reaction.metabolites].filter(([id]) => id !== enzyme);
  if (sign > 0) return { ...reaction, metabolites: new Map(terms) };
  return {
    ...reaction,
    lowerBound: -1,
    upperBound: 0,
    metabolites: new Map(terms.map(([id, value]) => [id, opposite(value)])),
  };
}
