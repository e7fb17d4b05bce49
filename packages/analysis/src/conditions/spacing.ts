import { Quad } from "@me/lp";
import { clamped } from "../solving/rate/range.js";
import { SOLUTION_NOISE } from "../solving/tolerances.js";

/** `count` values from `first` to `last`. The ends are as given, and those between are rounded to doubles within them. */
export function evenlySpaced(first: Quad, last: Quad, count: number): Quad[] {
  return Array.from({ length: count }, (_, index) => {
    if (index === 0) return first;
    if (index === count - 1) return last;
    const sum = first.times(Quad.from(count - 1 - index)).plus(last.times(Quad.from(index)));
    const isCancelled = Math.abs(sum.hi) < SOLUTION_NOISE * Math.abs(last.hi);
    if (isCancelled) return Quad.ZERO;
    const value = sum.dividedBy(Quad.from(count - 1));
    const [least, most] = first.compare(last) <= 0 ? [first, last] : [last, first];
    return clamped(Quad.from(value.hi), least, most);
  });
}
