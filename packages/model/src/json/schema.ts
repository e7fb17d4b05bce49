/**
 * COBRA JSON, as types and as the JSON Schema that guarantees them. After a change to the schema,
 * run `npx tsx scripts/build-schema.ts`.
 */
import type { Value } from "../core/model.js";

export interface DescribedJson {
  readonly id: string | number;
  readonly name?: string | number | null;
  readonly annotation?: object | null;
  readonly notes?: object | string | null;
}

export interface BoundedJson {
  readonly lower_bound?: Value | null;
  readonly upper_bound?: Value | null;
}

export interface MetaboliteJson extends DescribedJson {
  readonly compartment?: string | number | null;
  readonly formula?: string | number | null;
  readonly charge?: Value | null;
  readonly _bound?: Value | null;
  readonly _constraint_sense?: "E" | "L" | "G" | null;
  readonly _lower_bound?: Value;
  readonly _upper_bound?: Value;
}

export interface ReactionJson extends DescribedJson, BoundedJson {
  readonly metabolites?: Readonly<Record<string, Value>> | null;
  readonly objective_coefficient?: Value | null;
  readonly gene_reaction_rule?: string | null;
  readonly subsystem?: string | number | readonly string[] | null;
  readonly reversibility?: unknown;
}

export interface GeneJson extends DescribedJson {
  readonly functional?: boolean | null;
}

export interface ConstraintJson extends Partial<DescribedJson>, BoundedJson {
  readonly reactions?: Readonly<Record<string, Value>>;
  readonly ratio?: readonly string[];
  readonly enzyme?: string;
  readonly keff?: Readonly<Record<string, Value>>;
}

export interface ModelJson extends Omit<DescribedJson, "id"> {
  readonly id?: string | number | null;
  readonly description?: unknown;
  readonly metabolites: readonly MetaboliteJson[];
  readonly reactions: readonly ReactionJson[];
  readonly genes?: readonly GeneJson[] | null;
  readonly compartments?: Readonly<Record<string, string | null>> | null;
  readonly constraints?: readonly ConstraintJson[] | null;
  readonly objective_sense?: "maximize" | "minimize" | "max" | "min";
  readonly growth_symbol?: string;
  readonly global_info?: unknown;
  readonly process_data?: unknown;
}

const value = { type: ["number", "string"] };
const optionalValue = { type: ["number", "string", "null"] };
/** Tables exported through pandas hold NaN for an empty cell, and numbers for names such as "1234". */
const text = { type: ["string", "number", "null"] };
const bounds = { lower_bound: optionalValue, upper_bound: optionalValue };
const described = {
  id: { type: ["string", "number"] },
  name: text,
  annotation: { type: ["object", "array", "null"] },
  notes: { type: ["object", "array", "string", "null"] },
};

const metabolite = {
  type: "object",
  required: ["id"],
  properties: {
    ...described,
    compartment: text,
    formula: text,
    charge: optionalValue,
    _bound: optionalValue,
    _constraint_sense: { enum: ["E", "L", "G", null] },
    _lower_bound: value,
    _upper_bound: value,
  },
};

const reaction = {
  type: "object",
  required: ["id"],
  properties: {
    ...described,
    ...bounds,
    metabolites: { type: ["object", "null"], additionalProperties: value },
    objective_coefficient: optionalValue,
    gene_reaction_rule: { type: ["string", "null"] },
    subsystem: { type: ["string", "number", "array", "null"], items: { type: "string" } },
    variable_kind: { enum: ["continuous", null] },
  },
};

const gene = {
  type: "object",
  required: ["id"],
  properties: { ...described, functional: { type: ["boolean", "null"] } },
};

/** Our own addition, so a misspelt key can be refused instead of leaving a side unbounded. */
const constraint = {
  type: "object",
  additionalProperties: false,
  properties: {
    ...described,
    ...bounds,
    reactions: { type: "object", additionalProperties: value },
    ratio: { type: "array", items: { type: "string" } },
    enzyme: { type: "string" },
    keff: { type: "object", additionalProperties: value },
  },
};

export const MODEL_SCHEMA = {
  type: "object",
  required: ["reactions", "metabolites"],
  properties: {
    ...described,
    id: text,
    metabolites: { type: "array", items: metabolite },
    reactions: { type: "array", items: reaction },
    genes: { type: ["array", "null"], items: gene },
    compartments: { type: ["object", "null"], additionalProperties: { type: ["string", "null"] } },
    constraints: { type: ["array", "null"], items: constraint },
    objective_sense: { enum: ["maximize", "minimize", "max", "min"] },
    growth_symbol: { type: "string" },
  },
};
