/** What an expression is for all positive growth rates at once: a ratio of sums of powers of the rate. */

import { Quad } from "@me/lp";
import { type Expression, expressionOf, isExpression, type Model, type Value } from "@me/model";
import { GATHERED_ERROR } from "../tolerances.js";

/** The coefficient of each power of the rate. None is zero. */
export type PowerSum = ReadonlyMap<number, Quad>;
/** Undefined stands for anything that has no such form. */
type Ratio = readonly [numerator: PowerSum, denominator: PowerSum] | undefined;

export interface Behaviour {
  /** 1, 0 or -1 if the value has that sign at every positive rate, and otherwise NaN. */
  readonly sign: number;
  /** The value itself, if it is a sum of powers. */
  readonly powers?: PowerSum;
}

const ONE: PowerSum = new Map([[0, Quad.ONE]]);
const RATE: PowerSum = new Map([[1, Quad.ONE]]);
const MOST_TERMS = 64;

/** Looks at each distinct expression of a model once. */
export function behavioursIn(model: Model): (value: Value) => Behaviour {
  const known = new Map<Value, Behaviour>();
  return (value) => {
    let behaviour = known.get(value);
    if (!behaviour) {
      behaviour = behaviourOf(
        isExpression(value) ? ratioOf(expressionOf(model, value)) : constant(Quad.from(value)),
      );
      known.set(value, behaviour);
    }
    return behaviour;
  };
}

function behaviourOf(ratio: Ratio): Behaviour {
  if (!ratio) return { sign: Number.NaN };
  const [numerator, denominator] = ratio;
  return {
    sign: signOf(numerator) * signOf(denominator),
    powers: denominator === ONE ? numerator : undefined,
  };
}

function signOf(sum: PowerSum): number {
  const [first = 0, ...others] = Array.from(sum.values(), ({ hi }) => Math.sign(hi));
  return others.every((sign) => sign === first) ? first : Number.NaN;
}

function constant(value: Quad): Ratio {
  return [new Map(value.hi === 0 ? [] : [[0, value]]), ONE];
}

function ratioOf({ formula, constants }: Expression): Ratio {
  const stack: Ratio[] = [];
  let used = 0;
  for (const step of formula) {
    if (step === "$") stack.push(constant(constants[used++]));
    else if (step === "rate") stack.push([RATE, ONE]);
    else if (step === "exp" || step === "log") return undefined;
    else {
      const right = stack.pop();
      const left = step === "negate" ? constant(Quad.ZERO) : stack.pop();
      stack.push(left && right && combined(step === "negate" ? "-" : step, left, right));
    }
  }
  return stack[0];
}

function combined(operator: string, [a, b]: NonNullable<Ratio>, [c, d]: NonNullable<Ratio>): Ratio {
  if (operator === "*") return reduced(product(a, c), product(b, d));
  if (operator === "/") return reduced(product(a, d), product(b, c));
  if (operator === "**") return b === ONE && d === ONE ? power(a, c) : undefined;
  const added =
    operator === "+" ? c : new Map(Array.from(c, ([exponent, value]) => [exponent, value.negated()]));
  const [first, second] = [product(a, d), product(added, b)];
  return reduced(first && second && collected([...first, ...second]), product(b, d));
}

/** A positive single term to any constant power, or a sum to a small whole one. */
function power(base: PowerSum, exponent: PowerSum): Ratio {
  const times = exponent.get(0);
  if (!times || exponent.size > 1) return undefined;
  const [first] = base;
  if (base.size === 1 && first[1].hi > 0) return [new Map([[first[0] * times.hi, first[1].pow(times)]]), ONE];
  if (!Number.isInteger(times.hi) || times.lo !== 0 || Math.abs(times.hi) > MOST_TERMS) return undefined;
  let result: PowerSum | undefined = ONE;
  for (let count = Math.abs(times.hi); result && count > 0; count--) result = product(result, base);
  return times.hi > 0 ? reduced(result, ONE) : reduced(ONE, result);
}

/** Divides by a denominator of one term. */
function reduced(numerator?: PowerSum, denominator?: PowerSum): Ratio {
  if (!numerator || !denominator || denominator.size === 0) return undefined;
  if (denominator.size > 1 || denominator === ONE) return [numerator, denominator];
  const [[exponent, value]] = denominator;
  const quotient = product(numerator, new Map([[-exponent, Quad.ONE.dividedBy(value)]]));
  return quotient && [quotient, ONE];
}

function product(a: PowerSum, b: PowerSum): PowerSum | undefined {
  if (a === ONE || b === ONE) return a === ONE ? b : a;
  return collected([...a].flatMap(([p, x]) => Array.from(b, ([q, y]) => [p + q, x.times(y)] as const)));
}

function collected(terms: readonly (readonly [number, Quad])[]): PowerSum | undefined {
  const sum = new Map<number, Quad>();
  for (const [exponent, value] of terms) {
    const total = sum.get(exponent)?.plus(value) ?? value;
    if (total.hi === 0) sum.delete(exponent);
    else if (Math.abs(total.hi) > GATHERED_ERROR * Math.abs(value.hi)) sum.set(exponent, total);
    else return undefined;
  }
  return sum.size <= MOST_TERMS ? sum : undefined;
}
