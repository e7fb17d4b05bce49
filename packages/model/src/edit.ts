import { InputError, type Sense } from "@me/lp";
import { reactionIndex } from "./lookup.js";
import type { Model, Reaction, Value } from "./model.js";
import { validateReaction } from "./validate.js";
import { parseValue } from "./value.js";

/** A side that is left out stays as it is. */
export interface BoundChange {
  readonly lower?: Value;
  readonly upper?: Value;
}

/** A copy of the model with other bounds on one reaction, or on many. */
export function withBounds(model: Model, id: string, change: BoundChange): Model;
export function withBounds(model: Model, changes: ReadonlyMap<string, BoundChange>): Model;
export function withBounds(
  model: Model,
  target: string | ReadonlyMap<string, BoundChange>,
  change: BoundChange = {},
): Model {
  const changes = typeof target === "string" ? new Map([[target, change]]) : target;
  const reactions = [...model.reactions];
  for (const [id, { lower, upper }] of changes) {
    const index = reactionIndex(model, id);
    reactions[index] = edited(model, reactions[index], {
      lowerBound: normalized(lower ?? reactions[index].lowerBound),
      upperBound: normalized(upper ?? reactions[index].upperBound),
    });
  }
  return { ...model, reactions };
}

/** A copy of the model whose objective is one reaction's flux, or a weighted sum of fluxes by id. */
export function withObjective(
  model: Model,
  objective: string | ReadonlyMap<string, Value> | Readonly<Record<string, Value>>,
): Model {
  const weights = typeof objective === "string" ? { [objective]: 1 } : objective;
  const reactions = model.reactions.map((reaction) =>
    reaction.objectiveCoefficient === 0 ? reaction : { ...reaction, objectiveCoefficient: 0 },
  );
  for (const [id, weight] of weights instanceof Map ? weights : Object.entries(weights)) {
    const index = reactionIndex(model, id);
    reactions[index] = edited(model, reactions[index], { objectiveCoefficient: normalized(weight) });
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

function normalized(value: Value): Value {
  return typeof value === "string" ? (parseValue(value) ?? value) : value;
}
