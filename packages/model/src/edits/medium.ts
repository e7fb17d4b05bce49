import { InputError } from "@me/lp";
import { type Exchange, findExchanges } from "../biology/exchanges.js";
import { getReaction } from "../core/lookup.js";
import type { Model, Value } from "../core/model.js";
import { isExpression, negated } from "../core/value.js";
import { type BoundChange, withBounds } from "./bounds.js";

/** The positive limit on uptake of each exchange that allows any, by reaction id. */
export function getMedium(model: Model): Map<string, Value> {
  const medium = new Map<string, Value>();
  for (const exchange of findExchanges(model)) {
    const { most } = uptakeRange(exchange);
    if (isExpression(most) || Number(most) > 0) medium.set(exchange.reaction.id, most);
  }
  return medium;
}

/** A copy of the model that takes up only what is listed, each up to its limit. Secretion stays as it is. */
export function withMedium(
  model: Model,
  medium: ReadonlyMap<string, Value> | Readonly<Record<string, Value>>,
): Model {
  const limits = new Map<string, Value>(medium instanceof Map ? medium : Object.entries(medium));
  const exchanges = new Map(findExchanges(model).map((exchange) => [exchange.reaction.id, exchange]));
  for (const [id, limit] of limits) {
    if (!exchanges.has(id)) {
      throw new InputError(
        `"${getReaction(model, id).id}" is no exchange reaction, so it has no place in a medium. Set its bounds instead.`,
      );
    }
    if (Number(limit) < 0) {
      throw new InputError(
        `The uptake limit of "${id}" is ${limit}. A medium gives limits as positive numbers.`,
      );
    }
  }
  const changes = new Map<string, BoundChange>();
  for (const [id, exchange] of exchanges) {
    const limit = limits.get(id) ?? 0;
    const forcesSecretion = Number(uptakeRange(exchange).most) < 0;
    if (Number(limit) !== 0 || !forcesSecretion) changes.set(id, limitedUptake(exchange, limit));
  }
  return withBounds(model, changes);
}

/** The reaction's bounds, with uptake counted as positive. */
function uptakeRange({ reaction, uptakeSign }: Exchange): { least: Value; most: Value } {
  return uptakeSign > 0
    ? { least: reaction.lowerBound, most: reaction.upperBound }
    : { least: negated(reaction.upperBound), most: negated(reaction.lowerBound) };
}

/** An uptake that the model forces is cut to the limit too. */
function limitedUptake(exchange: Exchange, most: Value): BoundChange {
  const forcesMore = Number(uptakeRange(exchange).least) > Number(most);
  return exchange.uptakeSign > 0
    ? { lower: forcesMore ? most : undefined, upper: most }
    : { lower: negated(most), upper: forcesMore ? negated(most) : undefined };
}
