import type { Sense } from "@me/lp";
import type { Formula } from "./formula.js";

/**
 * A number stands for its shortest decimal, and may be infinite in a bound. A string is a decimal with
 * more digits than a number keeps or, in an ME model, an expression in the growth symbol.
 */
export type Value = number | string;

/** Database name to one identifier or several. */
export type Annotation = Readonly<Record<string, string | readonly string[]>>;

export interface Described {
  readonly id: string;
  readonly name?: string;
  readonly annotation?: Annotation;
  readonly notes?: Readonly<Record<string, unknown>>;
  /** What only SBML can say of the annotation and the notes. */
  readonly sbml?: SbmlDetails;
}

export interface SbmlDetails {
  /** Such as `bqbiol:hasPart`, by `database/identifier`, where the qualifier is not just `bqbiol:is`. */
  readonly qualifiers?: Readonly<Record<string, readonly string[]>>;
  /** Notes that are more than a list of keys and values: their XHTML, and what was read from it. */
  readonly xhtml?: { readonly markup: string; readonly notes: Readonly<Record<string, unknown>> };
}

export interface GroupMember {
  readonly kind: "reaction" | "metabolite" | "gene" | "compartment" | "group";
  readonly id: string;
}

/** A group of SBML. Its id may be empty. */
export interface Group extends Described {
  readonly kind: string;
  readonly members: readonly GroupMember[];
}

export interface Bounded {
  readonly lowerBound: Value;
  readonly upperBound: Value;
}

export interface Metabolite extends Described {
  readonly compartment?: string;
  readonly formula?: string;
  readonly charge?: number;
  /** Bounds on net production, where it is not held at zero. */
  readonly balance?: Bounded;
}

export interface Reaction extends Described, Bounded {
  /** Coefficients by metabolite id; negative for substrates. */
  readonly metabolites: ReadonlyMap<string, Value>;
  readonly objectiveCoefficient: Value;
  readonly geneRule?: string;
  readonly subsystem?: string;
}

export interface Gene extends Described {
  /** It is gone from this strain, so a rule that names it depends on its other genes. */
  readonly deleted?: boolean;
}

/** A further row: `lowerBound <= sum(coefficient * flux) <= upperBound`. */
export interface Constraint extends Described, Bounded {
  /** Coefficients by reaction id. */
  readonly reactions: ReadonlyMap<string, Value>;
}

/** Plain, immutable data: an edit returns a new model, and a model can be posted to a worker. */
export interface Model extends Described {
  readonly sense: Sense;
  readonly metabolites: readonly Metabolite[];
  readonly reactions: readonly Reaction[];
  readonly genes: readonly Gene[];
  readonly constraints: readonly Constraint[];
  /** Names by compartment id. */
  readonly compartments: ReadonlyMap<string, string>;
  /** The compartments that the file gave an annotation or notes. */
  readonly describedCompartments?: readonly Described[];
  /** The groups of an SBML file, where they tell more than the reactions' subsystems do. */
  readonly groups?: readonly Group[];
  /** The name of the growth rate in expressions. Only an ME model has one. */
  readonly growthSymbol?: string;
  /** The values of the other names in expressions. */
  readonly parameters?: ReadonlyMap<string, Value>;
  /** The parsed shapes of the expressions, which `withGrowthSymbol` stores. */
  readonly formulas?: ReadonlyMap<string, Formula>;
}
