import type { Reaction, Value } from "./model.js";
import { isExpression, isZero, negated } from "./value.js";

/** `a_c + 2 b_c --> c_c`. An expression in the growth rate stands in brackets, on the side that its first sign gives. */
export function equationText({ metabolites, lowerBound, upperBound }: Reaction): string {
  const [left, right]: string[][] = [[], []];
  for (const [id, value] of metabolites) {
    if (isZero(value)) continue;
    const isUsed = String(value).startsWith("-");
    const amount = isUsed ? opposite(value) : value;
    (isUsed ? left : right).push(
      amount === 1 ? id : `${isExpression(amount) ? `(${amount})` : amount} ${id}`,
    );
  }
  const arrow = !(Number(lowerBound) < 0) ? "-->" : Number(upperBound) <= 0 ? "<--" : "<=>";
  return `${left.join(" + ")} ${arrow} ${right.join(" + ")}`.trim();
}

/** Turns the sign of each term of the outermost sum, which reads better than a minus before brackets. */
export function opposite(value: Value): Value {
  if (!isExpression(value)) return negated(value);
  let depth = 0;
  const signed = value.trim().startsWith("-") ? value.trim() : `+${value.trim()}`;
  const turned = signed.replace(/[()]|(?<![*/+-]\s*|\b\d[\d.]*e)[+-]/gi, (mark) => {
    depth += Number(mark === "(") - Number(mark === ")");
    return depth > 0 || mark === ")" ? mark : mark === "+" ? "-" : "+";
  });
  return turned.replace(/^\+/, "");
}
