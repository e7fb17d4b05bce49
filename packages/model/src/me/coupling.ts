/** Coupling constraints (Ma et al. 2017, equations 4, 5 and 7), each turned into rows of the LP. */
import { InputError } from "@me/lp";
import type { Bounded, Constraint, Described, Model, Value } from "../core/model.js";
import { validateModel } from "../core/validate.js";
import { isExpression, parseValue } from "../core/value.js";
import { withFormulas } from "./expressions.js";

/** `lowerBound <= sum(coefficient * flux) <= upperBound`: one row of `Cv <= d`. A side may be left out. */
export interface RowCoupling extends Described, Partial<Bounded> {
  readonly reactions: Terms;
}

/** `lowerBound <= v_i / v_j <= upperBound` for the non-negative fluxes `ratio = [i, j]`. */
export interface RatioCoupling extends Partial<Described>, Partial<Bounded> {
  readonly ratio: readonly [numerator: string, denominator: string];
}

/** `v_i >= mu * sum(v_j / keff_j)`: reaction i makes the enzyme that the reactions j use and growth dilutes. */
export interface EnzymeCoupling extends Partial<Described> {
  readonly enzyme: string;
  /** Effective rate constants by reaction id, in the time unit of the fluxes. */
  readonly keff: Terms;
}

export type Coupling = RowCoupling | RatioCoupling | EnzymeCoupling;
type Terms = ReadonlyMap<string, Value> | Readonly<Record<string, Value>>;

/** A copy of the model with these constraints added. Any that involves `mu` makes it an ME model. */
export function withCouplings(model: Model, couplings: readonly Coupling[]): Model {
  const symbol = model.growthSymbol ?? "mu";
  const rows = couplings.flatMap((coupling) => constraintsOf(coupling, symbol));
  const added = { ...model, constraints: [...model.constraints, ...rows] };
  const result = model.growthSymbol !== undefined || rows.some(usesMu) ? withFormulas(added, symbol) : added;
  validateModel(result);
  return result;
}

export function constraintsOf(coupling: Coupling, symbol: string): Constraint[] {
  if ("ratio" in coupling) return ratioRows(coupling, symbol);
  return ["enzyme" in coupling ? enzymeRow(coupling, symbol) : generalRow(coupling, symbol)];
}

function generalRow(
  { reactions, lowerBound, upperBound, ...described }: RowCoupling,
  symbol: string,
): Constraint {
  return {
    ...described,
    reactions: termsOf(reactions, symbol),
    lowerBound: spelled(lowerBound ?? -Infinity, symbol),
    upperBound: spelled(upperBound ?? Infinity, symbol),
  };
}

/** Equation 5, as `lower * v_j - v_i <= 0` and `upper * v_j - v_i >= 0`. */
function ratioRows(coupling: RatioCoupling, symbol: string): Constraint[] {
  const { ratio, lowerBound = -Infinity, upperBound = Infinity, ...described } = coupling;
  const [numerator, denominator] = ratio;
  const { id = `${numerator}_per_${denominator}` } = described;
  const [least, most] = [lowerBound, upperBound].map((bound) => spelled(bound, symbol));
  if (numerator === denominator) refuse(id, "a ratio needs two different reactions");
  if (least === -Infinity && most === Infinity) refuse(id, "a ratio needs a lower or an upper bound");
  if (Number(least) > Number(most)) refuse(id, `the lower bound ${least} is above the upper bound ${most}`);
  const row = (suffix: string, factor: Value, lower: number, upper: number): Constraint => ({
    ...described,
    id: id + suffix,
    reactions: new Map([
      [denominator, factor],
      [numerator, -1],
    ]),
    lowerBound: lower,
    upperBound: upper,
  });
  if (least === most) return [row("", least, 0, 0)];
  return [
    ...(least === -Infinity ? [] : [row("_min", least, -Infinity, 0)]),
    ...(most === Infinity ? [] : [row("_max", most, 0, Infinity)]),
  ];
}

/** Equation 7, as `sum(mu / keff_j * v_j) - v_i <= 0`. An enzyme may make itself, as the ribosome does. */
function enzymeRow({ enzyme, keff, ...described }: EnzymeCoupling, symbol: string): Constraint {
  const { id = `${enzyme}_coupling` } = described;
  const constants = termsOf(keff, symbol);
  if (constants.size === 0) refuse(id, "an enzyme needs the keff of at least one reaction");
  const reactions = new Map<string, Value>([[enzyme, -1]]);
  for (const [reaction, constant] of constants) {
    const isNumber = !isExpression(constant);
    if (isNumber && !(Number(constant) > 0 && Number(constant) < Infinity)) {
      refuse(id, `the keff of "${reaction}" must be above 0 and finite, not ${constant}`);
    }
    const dilution = `${symbol}/${isNumber ? constant : `(${constant})`}`;
    reactions.set(reaction, reaction === enzyme ? `${dilution} - 1` : dilution);
  }
  return { ...described, id, reactions, lowerBound: -Infinity, upperBound: 0 };
}

function termsOf(terms: Terms, symbol: string): Map<string, Value> {
  const entries: [string, Value][] = terms instanceof Map ? [...terms] : Object.entries(terms);
  return new Map(entries.map(([id, value]) => [id, spelled(value, symbol)]));
}

/** A constraint may call the growth rate `mu`, whatever the model calls it. */
function spelled(value: Value, symbol: string): Value {
  return typeof value === "number" ? value : (parseValue(value) ?? value.replace(/\bmu\b/g, () => symbol));
}

function usesMu({ lowerBound, upperBound, reactions }: Constraint): boolean {
  return [lowerBound, upperBound, ...reactions.values()].some((value) => /\bmu\b/.test(String(value)));
}

function refuse(id: string, fault: string): never {
  throw new InputError(`Constraint "${id}": ${fault}.`);
}
