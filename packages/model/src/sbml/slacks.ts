/**
 * Version 2 of fbc knows no row but `Sv = 0`. So `lower <= a'v <= upper` is written as `a'v - s = 0`, with a
 * reaction `s` that has those bounds. Any tool solves that alike, and a mark on `s` lets us undo it.
 */
import type { Bounded, Constraint, Metabolite, Model, Reaction, Value } from "../core/model.js";
import { isZero, negated } from "../core/value.js";

/** The kind of row that each slack reaction stands for, by the reaction's id. */
export type Slacks = ReadonlyMap<string, string>;

const CONSTRAINT = "constraint";
const BALANCE = "balance";

/** COBRApy sets a reaction's lower bound while the upper is still 1000, and fails if they cross. */
export function tripsCobraPy({ lowerBound }: Bounded): boolean {
  return Number(lowerBound) > 1000;
}

function mirrored({ lowerBound, upperBound }: Bounded): Bounded {
  return { lowerBound: negated(upperBound), upperBound: negated(lowerBound) };
}

export function withSlacks(model: Model): { model: Model; slacks: Slacks } {
  const slacks = new Map<string, string>();
  const taken = new Set(model.reactions.map(({ id }) => id));
  const slack = (row: string, { lowerBound, upperBound }: Bounded, kind: string): Reaction => {
    // To other tools, a demand is a reaction with one metabolite that is no part of the medium.
    let id = `DM_slack_${row}`;
    while (taken.has(id)) id += "_";
    taken.add(id);
    slacks.set(id, kind);
    const sign = tripsCobraPy({ lowerBound, upperBound }) ? 1 : -1;
    const bounds = sign < 0 ? { lowerBound, upperBound } : mirrored({ lowerBound, upperBound });
    return { id, metabolites: new Map([[row, sign]]), ...bounds, objectiveCoefficient: 0 };
  };
  const added = [
    ...model.metabolites.flatMap(({ id, balance }) => (balance ? [slack(id, balance, BALANCE)] : [])),
    ...model.constraints.map((constraint) => slack(constraint.id, constraint, CONSTRAINT)),
  ];
  const rows = model.constraints.map(({ id, name, annotation, notes }) => ({ id, name, annotation, notes }));
  const metabolites = [...model.metabolites.map((item) => ({ ...item, balance: undefined })), ...rows];
  const reactions = [...withConstraintTerms(model), ...added];
  return { model: { ...model, metabolites, reactions, constraints: [] }, slacks };
}

function withConstraintTerms({ reactions, constraints }: Model): Reaction[] {
  const extra = new Map<string, [string, Value][]>();
  for (const { id, reactions: terms } of constraints) {
    for (const [reaction, coefficient] of terms) {
      const entries = extra.get(reaction) ?? [];
      entries.push([id, coefficient]);
      extra.set(reaction, entries);
    }
  }
  return reactions.map((reaction) => {
    const entries = extra.get(reaction.id);
    return entries ? { ...reaction, metabolites: new Map([...reaction.metabolites, ...entries]) } : reaction;
  });
}

/** A marked reaction that has since been edited into something else stays a reaction. */
export function withoutSlacks(model: Model, slacks: Slacks): Model {
  if (slacks.size === 0) return model;
  const bounds = new Map<string, Bounded>();
  const terms = new Map<string, Map<string, Value>>();
  const constrained = new Set(model.constraints.flatMap(({ reactions }) => [...reactions.keys()]));
  const kept = model.reactions.filter(({ id, metabolites, lowerBound, upperBound, objectiveCoefficient }) => {
    const [row] = metabolites.keys();
    const sign = metabolites.get(row);
    const isPlain = metabolites.size === 1 && (sign === 1 || sign === -1) && isZero(objectiveCoefficient);
    if (!slacks.has(id) || !isPlain || bounds.has(row) || constrained.has(id)) return true;
    bounds.set(row, sign === -1 ? { lowerBound, upperBound } : mirrored({ lowerBound, upperBound }));
    if (slacks.get(id) === CONSTRAINT) terms.set(row, new Map());
    return false;
  });
  const reactions = kept.map((reaction): Reaction => {
    for (const [row, coefficient] of reaction.metabolites) terms.get(row)?.set(reaction.id, coefficient);
    return {
      ...reaction,
      metabolites: new Map([...reaction.metabolites].filter(([row]) => !terms.has(row))),
    };
  });
  const metabolites: Metabolite[] = [];
  const constraints: Constraint[] = [];
  for (const metabolite of model.metabolites) {
    const { id, name, annotation, notes } = metabolite;
    const [balance, row] = [bounds.get(id), terms.get(id)];
    if (balance && row) constraints.push({ id, name, annotation, notes, reactions: row, ...balance });
    else metabolites.push({ ...metabolite, balance });
  }
  return { ...model, metabolites, reactions, constraints: [...constraints, ...model.constraints] };
}
