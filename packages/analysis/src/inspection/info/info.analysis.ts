import { INFINITE_BOUND, type QuadLike, type Sense } from "@me/lp";
import {
  deletedGenes,
  describeSupplies,
  findSupplies,
  geneIds,
  getMedium,
  getReaction,
  isExpression,
  isZero,
  type Model,
  objectiveReactions,
  type Reaction,
  type Value,
} from "@me/model";
import { singleAnalysis } from "../../running/define.js";
import { toProgram } from "../../solving/program.js";
import definition from "./info.definition.js";
import { findSuspicious } from "./suspicious.js";

/** Of the magnitudes that are neither zero nor infinite. */
export interface MagnitudeRange {
  readonly smallest: number;
  readonly largest: number;
}

export interface ModelInfo {
  readonly id: string;
  readonly name?: string;
  readonly reactions: number;
  readonly metabolites: number;
  readonly genes: number;
  /** Set for a mutant. */
  readonly deletedGenes?: readonly string[];
  readonly constraints: number;
  readonly nonzeros: number;
  /** How many coefficients and bounds depend on the growth rate. */
  readonly expressions: number;
  readonly growthSymbol?: string;
  readonly compartments: readonly string[];
  readonly sense: Sense;
  readonly objective: readonly { readonly reaction: Reaction; readonly coefficient: Value }[];
  readonly coefficientRange?: MagnitudeRange;
  readonly boundRange?: MagnitudeRange;
  /** The reactions that can feed the cell and are no exchange. */
  readonly supplies: readonly string[];
  /** A sentence for each kind of thing that a modeller should look at. */
  readonly suspicious: readonly string[];
}

/** Beyond this ratio of coefficients, a Double solver's tolerance of 1e-9 hides whole terms of a row. */
const MULTISCALE_RATIO = 1e9;

/** Facts about a model, found without solving it. Expressions count towards the ranges only given `mu`. */
export function describeModel(model: Model, mu?: QuadLike): ModelInfo {
  const { id, name, reactions, metabolites, constraints, growthSymbol, sense } = model;
  const coefficients = [
    ...reactions.flatMap((reaction) => [...reaction.metabolites.values()]),
    ...constraints.flatMap((constraint) => [...constraint.reactions.values()]),
  ];
  const bounded = [...reactions, ...constraints, ...metabolites.flatMap(({ balance }) => balance ?? [])];
  const bounds = bounded.flatMap(({ lowerBound, upperBound }) => [lowerBound, upperBound]);
  const objective = objectiveReactions(model).map((reaction) => ({
    reaction,
    coefficient: reaction.objectiveCoefficient,
  }));
  const { coefficientRange, boundRange } =
    mu === undefined
      ? { coefficientRange: rangeOf(coefficients), boundRange: rangeOf(bounds, INFINITE_BOUND) }
      : rangesAt(model, mu);
  const supplies = findSupplies(model);
  return {
    id,
    name,
    reactions: reactions.length,
    metabolites: metabolites.length,
    genes: geneIds(model).length,
    deletedGenes: deletedGenes(model).size > 0 ? [...deletedGenes(model)] : undefined,
    constraints: constraints.length,
    nonzeros: coefficients.filter((value) => !isZero(value)).length,
    expressions: [...coefficients, ...bounds, ...objective.map((term) => term.coefficient)].filter(
      isExpression,
    ).length,
    growthSymbol,
    compartments: [...new Set(metabolites.flatMap(({ compartment }) => compartment ?? []))],
    sense,
    objective,
    coefficientRange,
    boundRange,
    supplies: supplies.map(({ id }) => id),
    suspicious: [
      ...describeSupplies(supplies),
      ...findSuspicious(model),
      ...multiscaleRemark(coefficientRange),
    ],
  };
}

function rangesAt(model: Model, mu: QuadLike): Pick<ModelInfo, "coefficientRange" | "boundRange"> {
  const { matrix, columnLower, columnUpper, rowLower, rowUpper } = toProgram(model, mu);
  const bounds = [columnLower, columnUpper, rowLower, rowUpper].flatMap(({ hi }) => [...hi]);
  return { coefficientRange: rangeOf(matrix.value.hi), boundRange: rangeOf(bounds, INFINITE_BOUND) };
}

function rangeOf(values: Iterable<Value>, infinite = Infinity): MagnitudeRange | undefined {
  let smallest = Infinity;
  let largest = 0;
  for (const value of values) {
    const magnitude = Math.abs(Number(value));
    if (!(magnitude > 0 && magnitude < infinite)) continue;
    smallest = Math.min(smallest, magnitude);
    largest = Math.max(largest, magnitude);
  }
  return largest > 0 ? { smallest, largest } : undefined;
}

function multiscaleRemark(range: MagnitudeRange | undefined): string[] {
  if (!range || range.largest / range.smallest < MULTISCALE_RATIO) return [];
  const orders = Math.round(Math.log10(range.largest) - Math.log10(range.smallest));
  return [`The coefficients span ${orders} orders of magnitude, so answers in Double may be wrong.`];
}

/** `medium` has each open uptake, with its limit. */
export default singleAnalysis(definition, (model, { mu }: { readonly mu?: QuadLike }) => ({
  ...describeModel(model, mu),
  medium: Array.from(getMedium(model), ([id, limit]) => ({
    reaction: id,
    limit,
    name: getReaction(model, id).name ?? "",
  })),
}));
