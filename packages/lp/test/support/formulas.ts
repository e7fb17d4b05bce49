/** Smooth functions from formulas in x1, x2 and so on, with their gradients by forward differentiation in Quad. */
import { ProgramBuilder, Quad } from "../../src/index.js";

const combine = (value, ...parts) => ({
  value,
  slope: parts[0][0].slope.map((_, place) =>
    parts.reduce((sum, [{ slope }, factor]) => sum.plus(slope[place].times(factor)), Quad.ZERO),
  ),
});

const OPERATORS = {
  "+": (a, b) => combine(a.value.plus(b.value), [a, Quad.ONE], [b, Quad.ONE]),
  "-": (a, b) => combine(a.value.minus(b.value), [a, Quad.ONE], [b, Quad.ONE.negated()]),
  "*": (a, b) => combine(a.value.times(b.value), [a, b.value], [b, a.value]),
  "/": (a, b) => {
    const quotient = a.value.dividedBy(b.value);
    return combine(quotient, [a, Quad.ONE.dividedBy(b.value)], [b, quotient.dividedBy(b.value).negated()]);
  },
  "^": (a, { value: power }) =>
    combine(a.value.pow(power), [a, power.times(a.value.pow(power.minus(Quad.ONE)))]),
};
const FUNCTIONS = {
  log: (a) => combine(a.value.log(), [a, Quad.ONE.dividedBy(a.value)]),
  exp: (a) => combine(a.value.exp(), [a, a.value.exp()]),
};
const LEVELS = ["+-", "*/", "^"];

function evaluate(text, x) {
  const words = text.match(/[a-z]+\d*|[\d.]+(?:e-?\d+)?|\S/g);
  const constant = (value, place = -1) => ({
    value,
    slope: x.map((_, other) => Quad.from(Number(other === place))),
  });
  const operand = () => {
    const word = words.shift();
    if (word === "-") return OPERATORS["-"](constant(Quad.ZERO), chain(2));
    if (word in FUNCTIONS) return FUNCTIONS[word](operand());
    if (word[0] === "x") return constant(x[word.slice(1) - 1], word.slice(1) - 1);
    if (word !== "(") return constant(Quad.from(word));
    const inner = chain(0);
    words.shift();
    return inner;
  };
  const chain = (level) => {
    if (level === LEVELS.length) return operand();
    let left = chain(level + 1);
    while (words.length > 0 && LEVELS[level].includes(words[0]))
      left = OPERATORS[words.shift()](left, chain(level + 1));
    return left;
  };
  return chain(0);
}

export const smooth = (text) => ({
  value: (x) => evaluate(text, x).value,
  gradient: (x) => evaluate(text, x).slope,
});

/** A constraint is `f = 0` or `f >= 0`. `bounds` is one pair for all columns, or a pair for each. */
export function nonlinearProgram(size, objective, constraints = [], bounds = [-Infinity, Infinity]) {
  const builder = new ProgramBuilder();
  for (let column = 0; column < size; column++) {
    builder.addColumn(`x${column + 1}`, 0, ...(Array.isArray(bounds[0]) ? bounds[column] : bounds));
  }
  return {
    ...builder.build(),
    objective: smooth(objective),
    constraints: constraints.map((text) => ({
      ...smooth(text.replace(/ >?= 0$/, "")),
      lower: 0,
      upper: text.includes(">=") ? Infinity : 0,
    })),
  };
}
