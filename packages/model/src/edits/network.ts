/** Adding and removing reactions and metabolites. */
import { InputError } from "@me/lp";
import { compartmentOf } from "../biology/exchanges.js";
import { parseEquation } from "../core/equation.js";
import { didYouMean, getMetabolite, getReaction, indexById } from "../core/lookup.js";
import { DEFAULT_BOUND } from "../core/missing-bounds.js";
import type { Metabolite, Model, Reaction, Value } from "../core/model.js";
import { validateModel } from "../core/validate.js";
import { parseValue } from "../core/value.js";
import { withFormulas } from "../me/expressions.js";

/** Give `equation` or `metabolites`. Bounds that are left out follow the arrow, or else are 0 and 1000. */
export interface NewReaction extends Partial<Omit<Reaction, "id" | "metabolites">> {
  readonly id: string;
  readonly equation?: string;
  readonly metabolites?: ReadonlyMap<string, Value> | Readonly<Record<string, Value>>;
}

/**
 * A copy of the model with more reactions, each an object or a text such as `"ID: a_c + 2 b_c --> c_c"`.
 * Metabolites that the model lacks are added. Since that is what a typing slip looks like, `onWarning` hears it.
 */
export function addReactions(
  model: Model,
  additions: Iterable<string | NewReaction>,
  onWarning: (message: string) => void = console.warn,
): Model {
  const known = indexById(model.metabolites);
  const added = itemsOf(additions).map((item) =>
    reactionOf(typeof item === "string" ? split(item) : item, model),
  );
  const fresh = [...new Set(added.flatMap(({ metabolites }) => [...metabolites.keys()]))].filter(
    (id) => !known.has(id),
  );
  const compartments = new Set(model.metabolites.map(({ compartment }) => compartment));
  const metabolites = fresh.map((id): Metabolite => {
    const compartment = compartmentOf({ id });
    return compartments.has(compartment) ? { id, compartment } : { id };
  });
  const result = checked({
    ...model,
    metabolites: [...model.metabolites, ...metabolites],
    reactions: [...model.reactions, ...added],
  });
  for (const id of fresh)
    onWarning(`The metabolite "${id}" is new to the model.${didYouMean(id, model.metabolites)}`);
  return result;
}

export function addMetabolites(model: Model, metabolites: Iterable<Metabolite>): Model {
  return checked({ ...model, metabolites: [...model.metabolites, ...metabolites] });
}

/** A copy without these columns. Constraints lose their terms; metabolites and genes stay. */
export function removeReactions(model: Model, ids: Iterable<string>): Model {
  const removed = new Set(itemsOf(ids).map((id) => getReaction(model, id).id));
  return checked({
    ...model,
    reactions: model.reactions.filter(({ id }) => !removed.has(id)),
    constraints: model.constraints.map((item) => ({ ...item, reactions: without(item.reactions, removed) })),
  });
}

/** A copy without these rows. The reactions stay, with their other metabolites. */
export function removeMetabolites(model: Model, ids: Iterable<string>): Model {
  const removed = new Set(itemsOf(ids).map((id) => getMetabolite(model, id).id));
  return {
    ...model,
    metabolites: model.metabolites.filter(({ id }) => !removed.has(id)),
    reactions: model.reactions.map((item) => ({ ...item, metabolites: without(item.metabolites, removed) })),
  };
}

/** A lone text is one item, not a list of letters. */
function itemsOf<Item>(items: Iterable<Item>): Item[] {
  return typeof items === "string" ? [items as Item] : [...items];
}

function without(terms: ReadonlyMap<string, Value>, ids: ReadonlySet<string>): Map<string, Value> {
  return new Map([...terms].filter(([id]) => !ids.has(id)));
}

function checked(model: Model): Model {
  const result = model.growthSymbol === undefined ? model : withFormulas(model, model.growthSymbol);
  validateModel(result);
  return result;
}

/** An id may hold colons, so one with a blank after it is preferred. */
function split(text: string): NewReaction {
  const [, id, equation] = /^\s*(\S+?)\s*:\s(.*)$/s.exec(text) ?? /^\s*([^\s:]+)\s*:(.*)$/s.exec(text) ?? [];
  if (id === undefined) throw new InputError(`Write a reaction as "ID: a_c + 2 b_c --> c_c", not "${text}".`);
  return { id, equation };
}

function reactionOf({ equation, metabolites: given, ...fields }: NewReaction, model: Model): Reaction {
  const { id } = fields;
  if (indexById(model.reactions).has(id)) throw new InputError(`The model has a reaction "${id}" already.`);
  if ((equation === undefined) === (given === undefined)) {
    throw new InputError(`Give the reaction "${id}" either an equation or metabolites.`);
  }
  const isKnown = (name: string): boolean => indexById(model.metabolites).has(name);
  const parsed = equation === undefined ? undefined : parseEquation(equation, isKnown);
  const terms: [string, Value][] = [
    ...(parsed?.metabolites ?? (given instanceof Map ? given : Object.entries(given ?? {}))),
  ];
  const garbled = parsed && terms.find(([name]) => !isKnown(name) && /\s|\+./.test(name));
  if (garbled)
    throw new InputError(
      `"${garbled[0]}" is no metabolite. Put a + between terms, with a blank on each side.`,
    );
  if (parsed?.metabolites.size === 0) throw new InputError(`The equation of "${id}" changes no metabolite.`);
  const direction = parsed?.direction ?? "forward";
  const spelled = (value: Value): Value => (typeof value === "string" ? (parseValue(value) ?? value) : value);
  return {
    ...fields,
    metabolites: new Map(terms.map(([name, value]) => [name, spelled(value)])),
    lowerBound: spelled(fields.lowerBound ?? (direction === "forward" ? 0 : -DEFAULT_BOUND)),
    upperBound: spelled(fields.upperBound ?? (direction === "backward" ? 0 : DEFAULT_BOUND)),
    objectiveCoefficient: spelled(fields.objectiveCoefficient ?? 0),
  };
}
