import { type Metabolite, parseFormula } from "@me/model";
import type { Stoichiometry } from "./masses.js";

/** A sum below this share of its terms is the rounding of a coefficient such as 0.333333333333. */
const ROUNDING = 1e-11;
/** The digits of an excess that the rounding of its terms leaves. */
const EXCESS_DIGITS = 10;

/** What the products of a reaction have in excess of its substrates. */
export interface Imbalance {
  readonly reaction: string;
  /** Only the elements that do not balance. */
  readonly elements: ReadonlyMap<string, number>;
  /** 0 if it balances, or is unknown. */
  readonly charge: number;
}

export interface BalanceCheck {
  readonly imbalances: readonly Imbalance[];
  /** Reactions with a metabolite whose formula is missing or unreadable. */
  readonly withoutFormulas: readonly string[];
  /** Reactions with a metabolite whose charge is missing. */
  readonly withoutCharges: readonly string[];
}

export function checkBalance(
  metabolites: readonly Metabolite[],
  reactions: ReadonlyMap<string, Stoichiometry>,
): BalanceCheck {
  const formulas = metabolites.map(({ formula }) => parseFormula(formula ?? ""));
  const charges = metabolites.map(({ charge }) =>
    charge === undefined ? undefined : new Map([["", charge]]),
  );
  const imbalances: Imbalance[] = [];
  const withoutFormulas: string[] = [];
  const withoutCharges: string[] = [];
  for (const [reaction, stoichiometry] of reactions) {
    const elements = excessOf(stoichiometry, formulas);
    const charge = excessOf(stoichiometry, charges);
    if (!elements) withoutFormulas.push(reaction);
    if (!charge) withoutCharges.push(reaction);
    if (elements?.size || charge?.size) {
      imbalances.push({ reaction, elements: elements ?? new Map(), charge: charge?.get("") ?? 0 });
    }
  }
  return { imbalances, withoutFormulas, withoutCharges };
}

/** The quantities that a reaction does not conserve. Undefined unless all its metabolites have `contents`. */
function excessOf(
  stoichiometry: Stoichiometry,
  contents: readonly (ReadonlyMap<string, number> | undefined)[],
): Map<string, number> | undefined {
  const totals = new Map<string, { sum: number; size: number }>();
  for (const [metabolite, { hi: coefficient }] of stoichiometry) {
    const content = contents[metabolite];
    if (!content) return undefined;
    for (const [quantity, count] of content) {
      const { sum, size } = totals.get(quantity) ?? { sum: 0, size: 0 };
      totals.set(quantity, { sum: sum + coefficient * count, size: size + Math.abs(coefficient * count) });
    }
  }
  const unbalanced = [...totals].filter(([, { sum, size }]) => Math.abs(sum) > ROUNDING * size);
  return new Map(unbalanced.map(([quantity, { sum }]) => [quantity, Number(sum.toPrecision(EXCESS_DIGITS))]));
}
