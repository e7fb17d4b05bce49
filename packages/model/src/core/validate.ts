import { INFINITE_BOUND, InputError, Quad } from "@me/lp";
import { didYouMean, indexById } from "./lookup.js";
import type { Bounded, Described, Model, Reaction, Value } from "./model.js";
import { isExpression } from "./value.js";

/** Throws an `InputError` that names the first thing in the model that gives no LP. */
export function validateModel(model: Model): void {
  if (model.reactions.length === 0) throw new InputError("The model has no reactions.");
  checkIds("metabolite", model.metabolites);
  checkIds("reaction", model.reactions);
  checkIds("gene", model.genes);
  checkIds("constraint", model.constraints);
  for (const { id, balance } of model.metabolites) {
    if (balance) refuse("Metabolite", id, boundsFault(model, balance));
  }
  for (const reaction of model.reactions) {
    validateReaction(model, reaction);
    refuse("Reaction", reaction.id, termsFault(model, "metabolite", reaction.metabolites, model.metabolites));
  }
  for (const constraint of model.constraints) {
    const { id, reactions } = constraint;
    // Both are rows of the LP, and results name rows by id.
    if (indexById(model.metabolites).has(id)) refuse("Constraint", id, "a metabolite has the same id.");
    refuse("Constraint", id, boundsFault(model, constraint));
    refuse("Constraint", id, termsFault(model, "reaction", reactions, model.reactions));
  }
}

/** Checks the parts of a reaction that an edit can change. */
export function validateReaction(model: Model, reaction: Reaction): void {
  refuse("Reaction", reaction.id, boundsFault(model, reaction));
  const fault = coefficientFault(model, reaction.objectiveCoefficient);
  if (fault) refuse("Reaction", reaction.id, `the objective coefficient ${fault}.`);
}

function refuse(kind: string, id: string, fault: string | undefined): void {
  if (fault) throw new InputError(`${kind} "${id}": ${fault}`);
}

function checkIds(kind: string, items: readonly Described[]): void {
  const index = indexById(items);
  const blank = index.get("");
  if (blank !== undefined) throw new InputError(`The id of ${kind} ${blank + 1} is empty.`);
  if (index.size === items.length) return;
  const first = items.findIndex(({ id }, position) => index.get(id) !== position);
  const { id } = items[first];
  const second = items.findIndex((item, position) => position > first && item.id === id);
  throw new InputError(`Two ${kind}s have the id "${id}" (numbers ${first + 1} and ${second + 1}).`);
}

function numberFault(model: Model, value: Value): string | undefined {
  if (typeof value === "number") return Number.isNaN(value) ? "is NaN" : undefined;
  if (typeof value !== "string") return `is ${JSON.stringify(value)}, not a number`;
  if (model.growthSymbol === undefined && isExpression(value)) return `is "${value}", not a number`;
  return Number(value) === 0 && /^[^e]*[1-9]/i.test(value) ? `is ${value}, too small to hold` : undefined;
}

function coefficientFault(model: Model, value: Value): string | undefined {
  if (Number.isFinite(value)) return undefined;
  return Math.abs(Number(value)) === Infinity ? "is infinite" : numberFault(model, value);
}

function isPlain(bound: Value): bound is number {
  return typeof bound === "number" && Math.abs(bound) < INFINITE_BOUND;
}

function boundsFault(model: Model, { lowerBound, upperBound }: Bounded): string | undefined {
  if (isPlain(lowerBound) && isPlain(upperBound) && lowerBound <= upperBound) return undefined;
  const lowerFault = numberFault(model, lowerBound);
  if (lowerFault) return `the lower bound ${lowerFault}.`;
  const upperFault = numberFault(model, upperBound);
  if (upperFault) return `the upper bound ${upperFault}.`;
  // An expression is NaN here and fails every comparison: only a growth rate can cross it.
  const lower = Number(lowerBound);
  const upper = Number(upperBound);
  if (lower >= INFINITE_BOUND) return `the lower bound is ${lowerBound}, which nothing can reach.`;
  if (upper <= -INFINITE_BOUND) return `the upper bound is ${upperBound}, which nothing can reach.`;
  const crossed = lower === upper ? Quad.from(lowerBound).compare(Quad.from(upperBound)) > 0 : lower > upper;
  return crossed ? `the lower bound ${lowerBound} is above the upper bound ${upperBound}.` : undefined;
}

function termsFault(
  model: Model,
  kind: string,
  terms: ReadonlyMap<string, Value>,
  known: readonly Described[],
): string | undefined {
  const index = indexById(known);
  for (const id of terms.keys()) {
    if (!index.has(id)) return `the model lists no ${kind} "${id}".${didYouMean(id, known)}`;
    const fault = coefficientFault(model, terms.get(id) as Value);
    if (fault) return `the coefficient of "${id}" ${fault}.`;
  }
  return undefined;
}
