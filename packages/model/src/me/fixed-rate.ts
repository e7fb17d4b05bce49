import { InputError, Quad, type QuadLike } from "@me/lp";
import { evaluateExpression } from "../core/formula.js";
import type { Bounded, Model, Value } from "../core/model.js";
import { validateModel } from "../core/validate.js";
import { isExpression, valueOfQuad } from "../core/value.js";
import { expressionOf, placeOf } from "./expressions.js";

/** The ordinary model that an ME model is at one growth rate, with each expression evaluated in Quad. */
export function atGrowthRate(model: Model, mu: QuadLike): Model {
  const rate = Quad.from(mu);
  const known = new Map<string, Value>();
  const fix = (value: Value): Value => {
    if (!isExpression(value)) return value;
    const fixed = known.get(value) ?? evaluated(model, value, rate);
    known.set(value, fixed);
    return fixed;
  };
  const bounds = ({ lowerBound, upperBound }: Bounded): Bounded => ({
    lowerBound: fix(lowerBound),
    upperBound: fix(upperBound),
  });
  const terms = (source: ReadonlyMap<string, Value>): Map<string, Value> =>
    new Map(Array.from(source, ([id, value]) => [id, fix(value)]));
  const fixed: Model = {
    ...model,
    growthSymbol: undefined,
    parameters: undefined,
    formulas: undefined,
    metabolites: model.metabolites.map((item) => ({
      ...item,
      balance: item.balance && bounds(item.balance),
    })),
    reactions: model.reactions.map((item) => ({
      ...item,
      ...bounds(item),
      metabolites: terms(item.metabolites),
      objectiveCoefficient: fix(item.objectiveCoefficient),
    })),
    constraints: model.constraints.map((item) => ({
      ...item,
      ...bounds(item),
      reactions: terms(item.reactions),
    })),
  };
  validateModel(fixed);
  return fixed;
}

function evaluated(model: Model, text: string, rate: Quad): Value {
  const value = evaluateExpression(expressionOf(model, text), rate);
  if (Number.isNaN(value.hi))
    throw new InputError(`${placeOf(model, text)} has no value at the rate ${rate}.`);
  return valueOfQuad(value);
}

/** A coefficient or a bound at a growth rate. */
export function valueAt(model: Model, value: Value, mu?: QuadLike): Quad {
  if (!isExpression(value)) return Quad.from(value);
  if (mu === undefined)
    throw new InputError("The fluxes of an ME model need their growth rate, so give `mu`.");
  return evaluateExpression(expressionOf(model, value), Quad.from(mu));
}
