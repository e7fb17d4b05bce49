/** The effective rate constants of an ME model, which are read from its coefficients and written back into them. */
import { InputError, Quad, type QuadLike } from "@me/lp";
import { biologyOf } from "../biology/biology.js";
import { didYouMean } from "../core/lookup.js";
import type { Model, Value } from "../core/model.js";
import { isExpression, valueOfQuad } from "../core/value.js";
import { expressionOf } from "./expressions.js";

/** One coefficient, of the form `fixed + cost(mu) / keff`. */
export interface RateConstant {
  readonly reaction: string;
  /** The metabolite that the reaction uses up as growth dilutes it, or the constraint that says so. */
  readonly enzyme: string;
  /** Its place among the metabolites and then the constraints, and that of the reaction. */
  readonly row: number;
  readonly column: number;
  /** Per second in a model of COBRAme or coralME, as they state it. Otherwise in the time unit of the fluxes. */
  readonly keff: Quad;
  /** The coefficient at another rate constant. */
  coefficientAt(keff: Quad): string;
}

/** A new rate constant, or a multiple of the present one. */
export type RateChange = QuadLike | { readonly factor: QuadLike };

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const SECONDS_PER_HOUR = Quad.from(3600);

export function rateConstants(model: Model): RateConstant[] {
  const { growthSymbol: mu, metabolites, reactions, constraints } = model;
  if (mu === undefined) return [];
  const offset = `(?: ?[+-] ?${NUMBER})?`;
  const lead = `(?:-?${NUMBER} ?)?`;
  const product = new RegExp(`^(${lead}- ?)(${NUMBER})( ?\\* ?${mu}${offset})$`);
  const quotient = new RegExp(
    `^(${lead}[+-]? ?(?:${mu}|\\(${mu} ?\\+ ?${NUMBER}\\))) ?/ ?(${NUMBER})(${offset})$`,
  );
  const undivided = new RegExp(`^-\\(${mu} ?\\+ ?${NUMBER}\\)$`);
  const { parts } = biologyOf(model);
  const found: RateConstant[] = [];
  const read = (text: Value, enzyme: string, row: number, column: number): void => {
    if (!isExpression(text)) return;
    const place = { reaction: reactions[column].id, enzyme, row, column };
    const hourly = parts.get(place.reaction)?.enzyme === enzyme ? product.exec(text) : null;
    const [, before, number, after] =
      hourly ?? quotient.exec(undivided.test(text) ? `${text}/1` : text) ?? [];
    if (!(Number(number) > 0)) return;
    // The conversion is its own inverse.
    const convert = (value: Quad): Quad =>
      hourly ? Quad.ONE.dividedBy(value.times(SECONDS_PER_HOUR)) : value;
    const coefficientAt = (keff: Quad): string =>
      `${before}${hourly ? "" : "/"}${valueOfQuad(convert(keff))}${after}`;
    found.push({ ...place, keff: convert(Quad.from(number)), coefficientAt });
  };
  const rows = new Map(metabolites.map(({ id }, row) => [id, row]));
  const columns = new Map(reactions.map(({ id }, column) => [id, column]));
  for (const [column, reaction] of reactions.entries()) {
    reaction.metabolites.forEach((text, id) => {
      if (typeof text === "string" && text.includes("-")) read(text, id, rows.get(id) ?? -1, column);
    });
  }
  for (const [number, { id, reactions: terms }] of constraints.entries()) {
    for (const [reaction, text] of terms)
      read(text, id, metabolites.length + number, columns.get(reaction) ?? -1);
  }
  return found;
}

/** Those of a reaction, or else of all parts of a metabolic reaction, or else of all reactions of an enzyme. */
function namedBy(model: Model, id: string): RateConstant[] {
  const all = rateConstants(model);
  const names: ((constant: RateConstant) => string | undefined)[] = [
    ({ reaction }) => reaction,
    ({ reaction }) => biologyOf(model).parts.get(reaction)?.reaction,
    ({ enzyme }) => enzyme,
  ];
  for (const nameOf of names) {
    const chosen = all.filter((constant) => nameOf(constant) === id);
    if (chosen.length > 0) return chosen;
  }
  if (all.length === 0) throw new InputError("The model has no rate constants.");
  const ids = new Set(names.flatMap((nameOf) => all.flatMap((constant) => nameOf(constant) ?? [])));
  const hint = didYouMean(
    id,
    Array.from(ids, (other) => ({ id: other })),
  );
  throw new InputError(`No reaction or enzyme "${id}" has a rate constant.${hint}`);
}

/** A copy of the model with another rate constant for a reaction, a metabolic reaction or an enzyme. */
export function withRateConstant(model: Model, id: string, change: RateChange): Model {
  const isFactor = typeof change === "object" && "factor" in change;
  const amount = Quad.from(isFactor ? change.factor : change);
  if (!(amount.hi > 0 && amount.hi < Infinity)) {
    throw new InputError(`The rate constant of "${id}" must be above 0 and finite, not ${amount}.`);
  }
  const reactions = [...model.reactions];
  let { constraints } = model;
  for (const { reaction, enzyme, row, column, keff, coefficientAt } of namedBy(model, id)) {
    const text = coefficientAt(isFactor ? keff.times(amount) : amount);
    // A new shape is parsed here, since a worker thread has no parser.
    expressionOf(model, text);
    const number = row - model.metabolites.length;
    if (number < 0) {
      const metabolites = new Map(reactions[column].metabolites).set(enzyme, text);
      reactions[column] = { ...reactions[column], metabolites };
    } else {
      const terms = new Map(constraints[number].reactions).set(reaction, text);
      constraints = constraints.with(number, { ...constraints[number], reactions: terms });
    }
  }
  return { ...model, reactions, constraints };
}
