/** The constants and operators of SBML's MathML, but for trigonometry. A truth is 1 or 0. */
import { Quad } from "@me/lp";
import type { Value } from "../core/model.js";

/** Undefined for the wrong number of operands. `qualifier` is the degree of a root or the base of a logarithm. */
type Operator = (operands: readonly Quad[], qualifier?: Quad) => Quad | undefined;
type Binary = (a: Quad, b: Quad) => Quad;

export const CONSTANTS = new Map<string, Value>([
  ["infinity", Infinity],
  ["notanumber", Number.NaN],
  ["true", 1],
  ["false", 0],
  ["pi", "3.14159265358979323846264338327950288"],
  ["exponentiale", "2.71828182845904523536028747135266250"],
]);

/** Quad's own arithmetic is for finite numbers, and a bound may well be `-1 * infinity`. */
function guarded(rough: (a: number, b: number) => number, fine: Binary): Binary {
  return (a, b) => {
    const estimate = rough(a.hi, b.hi);
    return [a.hi, b.hi, estimate].every(Number.isFinite) ? fine(a, b) : new Quad(estimate, 0);
  };
}

const plus = guarded(
  (a, b) => a + b,
  (a, b) => a.plus(b),
);
const times = guarded(
  (a, b) => a * b,
  (a, b) => a.times(b),
);
const divide = guarded(
  (a, b) => a / b,
  (a, b) => a.dividedBy(b),
);
const power = guarded(Math.pow, (a, b) => a.pow(b));
const exp = guarded(Math.exp, (a) => a.exp());
const ln = guarded(Math.log, (a) => a.log());

/** Numbers that differ by no more than rounding are equal, as 0.1 * 3 and 0.3 are. */
function order(a: Quad, b: Quad): number {
  if (!Number.isFinite(a.hi) || !Number.isFinite(b.hi)) return a.hi === b.hi ? 0 : a.hi - b.hi;
  const difference = a.minus(b).hi;
  return Math.abs(difference) <= 1e-29 * Math.abs(a.hi) ? 0 : difference;
}

function floor(a: Quad): Quad {
  const nearest = new Quad(Math.round(a.hi), 0);
  return order(a, nearest) < 0 ? plus(nearest, Quad.from(-1)) : nearest;
}

const truth = (holds: boolean): Quad => (holds ? Quad.ONE : Quad.ZERO);
const isTrue = ({ hi }: Quad): boolean => hi !== 0;
const unary =
  (apply: (a: Quad, qualifier?: Quad) => Quad): Operator =>
  (operands, qualifier) =>
    operands.length === 1 ? apply(operands[0], qualifier) : undefined;
const binary =
  (apply: Binary): Operator =>
  (operands) =>
    operands.length === 2 ? apply(operands[0], operands[1]) : undefined;
const folded =
  (apply: Binary, empty?: Quad): Operator =>
  (operands) =>
    operands.length > 0 ? operands.reduce(apply) : empty;
const relation =
  (holds: (sign: number) => boolean): Operator =>
  (operands) =>
    truth(operands.slice(1).every((b, index) => holds(order(operands[index], b))));

export const OPERATORS = new Map<string, Operator>(
  Object.entries({
    plus: folded(plus, Quad.ZERO),
    times: folded(times, Quad.ONE),
    minus: (operands) =>
      unary((a) => a.negated())(operands) ?? binary((a, b) => plus(a, b.negated()))(operands),
    divide: binary(divide),
    power: binary(power),
    root: unary((a, degree = Quad.from(2)) => power(a, divide(Quad.ONE, degree))),
    exp: unary((a) => exp(a, a)),
    ln: unary((a) => ln(a, a)),
    log: unary((a, base = Quad.from(10)) => divide(ln(a, a), ln(base, base))),
    abs: unary((a) => a.abs()),
    floor: unary(floor),
    ceiling: unary((a) => floor(a.negated()).negated()),
    min: folded((a, b) => (order(a, b) <= 0 || Number.isNaN(a.hi) ? a : b)),
    max: folded((a, b) => (order(a, b) >= 0 || Number.isNaN(a.hi) ? a : b)),
    eq: relation((sign) => sign === 0),
    neq: relation((sign) => sign !== 0),
    lt: relation((sign) => sign < 0),
    leq: relation((sign) => sign <= 0),
    gt: relation((sign) => sign > 0),
    geq: relation((sign) => sign >= 0),
    and: (operands) => truth(operands.every(isTrue)),
    or: (operands) => truth(operands.some(isTrue)),
    xor: (operands) => truth(operands.filter(isTrue).length % 2 === 1),
    not: unary((a) => truth(!isTrue(a))),
  } satisfies Record<string, Operator>),
);
