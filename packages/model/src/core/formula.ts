/**
 * Expressions in the growth rate. A model has tens of thousands, but only a dozen shapes: `3.6*(mu + 0.39)/mu`
 * has the shape `$*(mu + $)/mu`. Each shape is parsed once, into a formula that takes the numbers in order.
 */
import { InputError, Quad } from "@me/lp";

export const CONSTANT = "$";
export type Step = typeof CONSTANT | "rate" | "+" | "-" | "*" | "/" | "**" | "negate" | "exp" | "log";

/** A shape in postfix order. */
export type Formula = readonly Step[];

export interface Expression {
  readonly formula: Formula;
  readonly constants: readonly Quad[];
}

const NUMBER = /(?<![\w.])(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const FOREIGN_MARK = /[^\w\s.+\-*/()]/;
const LONGEST_EXPRESSION = 20_000;

/** Takes the numbers out of an expression. */
export function splitExpression(text: string): { shape: string; constants: Quad[] } {
  if (text.length > LONGEST_EXPRESSION) {
    throw new InputError(`it is longer than ${LONGEST_EXPRESSION} characters`);
  }
  const [mark] = FOREIGN_MARK.exec(text) ?? [];
  if (mark === "^") throw new InputError('a power is written "**", not "^"');
  if (mark !== undefined) throw new InputError(`${JSON.stringify(mark)} is not arithmetic`);
  const constants: Quad[] = [];
  const shape = text.replace(NUMBER, (number) => {
    constants.push(Quad.from(number));
    return CONSTANT;
  });
  return { shape, constants };
}

/** The value at the growth rate `mu`, in Quad. It is NaN where any part has none, as `1/mu` at 0. */
export function evaluateExpression({ formula, constants }: Expression, mu: Quad): Quad {
  const stack: Quad[] = [];
  let top = -1;
  let used = 0;
  for (const step of formula) {
    if (step === CONSTANT) stack[++top] = constants[used++];
    else if (step === "rate") stack[++top] = mu;
    else if (step === "negate") stack[top] = stack[top].negated();
    else if (step === "exp") stack[top] = stack[top].exp();
    else if (step === "log") stack[top] = stack[top].log();
    else stack[--top] = combine(step, stack[top], stack[top + 1]);
    if (!Number.isFinite(stack[top].hi)) return new Quad(Number.NaN, 0);
  }
  return stack[0];
}

function combine(operator: Step, left: Quad, right: Quad): Quad {
  if (operator === "*") return left.times(right);
  if (operator === "+") return left.plus(right);
  if (operator === "-") return left.minus(right);
  return operator === "/" ? left.dividedBy(right) : left.pow(right);
}
