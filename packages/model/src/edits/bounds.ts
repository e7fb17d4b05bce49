import { InputError, Quad, type QuadLike, type Sense } from "@me/lp";
import { fluxTerms } from "../biology/net-fluxes.js";
import { reactionIndex } from "../core/lookup.js";
import type { Model, Reaction, Value } from "../core/model.js";
import { validateReaction } from "../core/validate.js";
import { negated, parseValue, sumOfValues, valueOfQuad } from "../core/value.js";

/** A side that is left out stays as it is. */
export interface BoundChange {
  readonly lower?: QuadLike;
  readonly upper?: QuadLike;
}

type ById<Item> = ReadonlyMap<string, Item> | Readonly<Record<string, Item>>;

/** A copy of the model with other bounds on one reaction, or on many. */
export function withBounds(model: Model, id: string, change: BoundChange): Model;
export function withBounds(model: Model, changes: ById<BoundChange>): Model;
export function withBounds(model: Model, target: string | ById<BoundChange>, single?: BoundChange): Model {
  const reactions = [...model.reactions];
  for (const [id, change] of entriesOf(typeof target === "string" ? { [target]: single } : target)) {
    const index = reactionIndex(model, id);
    const { lower, upper } = checkedChange(id, change);
    reactions[index] = edited(model, reactions[index], {
      lowerBound: normalized(lower ?? reactions[index].lowerBound),
      upperBound: normalized(upper ?? reactions[index].upperBound),
    });
  }
  return { ...model, reactions };
}

/** The same, but the bounds may cross. In a sweep such a point is infeasible, and no reason to stop. */
export function withCrossingBounds(model: Model, id: string, { lower, upper }: BoundChange): Model {
  const column = reactionIndex(model, id);
  const { lowerBound, upperBound } = model.reactions[column];
  const bounds = { lowerBound: normalized(lower ?? lowerBound), upperBound: normalized(upper ?? upperBound) };
  edited(model, model.reactions[column], { ...bounds, upperBound: Infinity });
  edited(model, model.reactions[column], { ...bounds, lowerBound: -Infinity });
  return { ...model, reactions: model.reactions.with(column, { ...model.reactions[column], ...bounds }) };
}

/** A copy of the model whose objective is one flux or net flux, or a weighted sum of them by id. */
export function withObjective(model: Model, objective: string | ById<QuadLike>): Model {
  const reactions = model.reactions.map((reaction) =>
    reaction.objectiveCoefficient === 0 ? reaction : { ...reaction, objectiveCoefficient: 0 },
  );
  for (const [id, weight] of entriesOf(typeof objective === "string" ? { [objective]: 1 } : objective)) {
    for (const [index, sign] of fluxTerms(model, id)) {
      const term = sign > 0 ? normalized(weight) : negated(normalized(weight));
      const earlier = reactions[index].objectiveCoefficient;
      const objectiveCoefficient = earlier === 0 ? term : sumOfValues(earlier, term);
      reactions[index] = edited(model, reactions[index], { objectiveCoefficient });
    }
  }
  return { ...model, reactions };
}

export function withSense(model: Model, sense: Sense): Model {
  if (sense !== "maximize" && sense !== "minimize") {
    throw new InputError(`The sense must be "maximize" or "minimize", not "${sense}".`);
  }
  return { ...model, sense };
}

function edited(model: Model, reaction: Reaction, fields: Partial<Reaction>): Reaction {
  const result = { ...reaction, ...fields };
  validateReaction(model, result);
  return result;
}

function entriesOf<Item>(items: ById<Item>): Iterable<[string, Item]> {
  return items instanceof Map ? items : Object.entries(items);
}

/** In plain JavaScript, `{ lb: 0 }` or `[0, 10]` would otherwise change nothing without a word. */
function checkedChange(id: string, change: BoundChange | undefined): BoundChange {
  const isSide = (key: string): boolean => key === "lower" || key === "upper";
  if (typeof change === "object" && change !== null && Object.keys(change).every(isSide)) return change;
  throw new InputError(`Give the bounds of "${id}" as { lower, upper }, not ${JSON.stringify(change)}.`);
}

function normalized(value: QuadLike): Value {
  if (value instanceof Quad) return valueOfQuad(value);
  return typeof value === "string" ? (parseValue(value) ?? value) : value;
}
