/** The expressions of a model: where they stand, and how each comes by its formula. */
import { InputError } from "@me/lp";
import { CONSTANT, type Expression, type Formula, splitExpression } from "../core/formula.js";
import type { Bounded, Model, Value } from "../core/model.js";
import { isExpression } from "../core/value.js";
import { withValues } from "./parameters.js";

const LONGEST_QUOTE = 60;

/** Set once an ME model has been read or made in this thread. */
let parseShape: ((shape: string, symbol: string) => Formula) | undefined;

/**
 * Expressions by their text, with the values of its parameters in it. So all edited copies of a model can share
 * its `formulas`, and with them this cache.
 */
const caches = new WeakMap<ReadonlyMap<string, Formula>, Map<string, Expression>>();

export async function loadParser(): Promise<void> {
  parseShape ??= (await import("./parse-shape.js")).parseShape;
}

/**
 * Makes an ME model of one whose values hold expressions in `symbol`, and checks them all.
 * `readModel` does this for a file. It is asynchronous only because it loads the parser.
 */
export async function withGrowthSymbol(model: Model, symbol = model.growthSymbol ?? "mu"): Promise<Model> {
  await loadParser();
  return withFormulas(model, symbol);
}

/** Stores the formula of every shape in the model, so that it needs no parser in a worker thread. */
export function withFormulas(model: Model, growthSymbol: string): Model {
  if (!/^[a-z_]\w*$/i.test(growthSymbol)) {
    throw new InputError(`The growth symbol must be a name such as "mu", not ${quoted(growthSymbol)}.`);
  }
  const known = model.growthSymbol === growthSymbol ? model.formulas : undefined;
  const formulas = new Map(known ?? couplingFormulas(growthSymbol));
  const cache = new Map(known && caches.get(known));
  forEachExpression(model, (source, place) => {
    const text = withValues(source, model.parameters);
    if (!cache.has(text)) cache.set(text, compile(text, growthSymbol, formulas, place));
  });
  caches.set(formulas, cache);
  return { ...model, growthSymbol, formulas };
}

/** An expression of this model, ready to evaluate. */
export function expressionOf(model: Model, source: string): Expression {
  const text = withValues(source, model.parameters);
  const { growthSymbol = "mu", formulas = couplingFormulas(growthSymbol) } = model;
  const cache = caches.get(formulas) ?? new Map<string, Expression>();
  const known = cache.get(text);
  if (known) return known;
  const expression = compile(text, growthSymbol, formulas as Map<string, Formula>, () =>
    placeOf(model, source),
  );
  caches.set(formulas, cache.set(text, expression));
  return expression;
}

/** Names the first place of an expression, as `Reaction "ATPM": the lower bound "2*mu"`. */
export function placeOf(model: Model, text: string): string {
  let found: string | undefined;
  forEachExpression(model, (other, place) => {
    if (other === text) found ??= place();
  });
  return found ?? quoted(text);
}

/** The shapes that enzyme coupling writes are known beforehand, so that adding it waits for no parser. */
function couplingFormulas(symbol: string): Map<string, Formula> {
  return new Map<string, Formula>([
    [symbol, ["rate"]],
    [`${symbol}/${CONSTANT}`, ["rate", CONSTANT, "/"]],
    [`${symbol}/${CONSTANT} - ${CONSTANT}`, ["rate", CONSTANT, "/", CONSTANT, "-"]],
  ]);
}

/** Adds to `formulas` a shape that it lacks. */
function compile(
  text: string,
  symbol: string,
  formulas: Map<string, Formula>,
  place: () => string,
): Expression {
  try {
    const { shape, constants } = splitExpression(text);
    const formula = formulas.get(shape) ?? parseShape?.(shape, symbol);
    if (!formula) throw new InputError("no parser is loaded; call `await withGrowthSymbol(model)` first");
    formulas.set(shape, formula);
    return { formula, constants };
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    throw new InputError(`${place()} is refused: ${cause.message}.`, { cause });
  }
}

/** `place` is a function because few are ever named. */
type Visit = (text: string, place: () => string) => void;

export function forEachExpression(model: Model, visit: Visit): void {
  for (const reaction of model.reactions) {
    const { id, objectiveCoefficient, metabolites } = reaction;
    seeLine(visit, "Reaction", id, reaction, metabolites);
    if (isExpression(objectiveCoefficient))
      see(visit, objectiveCoefficient, "Reaction", id, "objective coefficient");
  }
  for (const { id, balance } of model.metabolites) if (balance) seeLine(visit, "Metabolite", id, balance);
  for (const constraint of model.constraints) {
    seeLine(visit, "Constraint", constraint.id, constraint, constraint.reactions);
  }
}

function seeLine(
  visit: Visit,
  kind: string,
  id: string,
  { lowerBound, upperBound }: Bounded,
  terms?: ReadonlyMap<string, Value>,
): void {
  if (isExpression(lowerBound)) see(visit, lowerBound, kind, id, "lower bound");
  if (isExpression(upperBound)) see(visit, upperBound, kind, id, "upper bound");
  terms?.forEach((value, partner) => {
    if (isExpression(value)) see(visit, value, kind, id, "coefficient", partner);
  });
}

function see(visit: Visit, text: string, kind: string, id: string, field: string, partner?: string): void {
  visit(text, () => `${kind} "${id}": the ${field} ${quoted(text)}${partner ? ` of "${partner}"` : ""}`);
}

function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text);
}
