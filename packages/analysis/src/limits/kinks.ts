/**
 * Finds the few of many quantities that are not unique at a degenerate optimum, in two LPs if there are none.
 * A polytope that has no width along a generic direction is a point, so it is enough to push all quantities at
 * once, up and down. Those that moved are set aside, and the rest are pushed again.
 */
import { DERIVATIVE_ERROR } from "../solving/tolerances.js";

/** What one push reached: the value of each quantity, or else the quantities that may be to blame for no answer. */
export type Reached<Item> = { readonly values: readonly number[] } | { readonly suspects: readonly Item[] };

/** Two sides count as equal to the accuracy of an ME model's linearisation. */
export function differ(one: number, other: number, noise: number): boolean {
  if (one === other) return false;
  return !(Math.abs(one - other) <= DERIVATIVE_ERROR * Math.min(Math.abs(one), Math.abs(other)) + noise);
}

/** The items that may have two sides. All others are proved to have one. */
export function findKinks<Item>(
  items: readonly Item[],
  push: (items: readonly Item[], weights: readonly number[]) => Reached<Item>,
  noiseOf: (item: Item) => number,
): Set<Item> {
  const kinks = new Set<Item>();
  for (let rest = items; rest.length > 0; rest = rest.filter((item) => !kinks.has(item))) {
    // No sum of a few of these with small whole coefficients is zero.
    const weights = rest.map((_, place) => 1.5 + Math.sin((place + 1) ** 1.5) / 2);
    const [up, down] = [1, -1].map((sign) =>
      push(
        rest,
        weights.map((weight) => sign * weight),
      ),
    );
    const before = kinks.size;
    if ("values" in up && "values" in down) {
      for (const [place, item] of rest.entries()) {
        if (differ(up.values[place], down.values[place], noiseOf(item))) kinks.add(item);
      }
      if (kinks.size === before) break;
    } else {
      const suspects = [up, down].flatMap((reached) => ("suspects" in reached ? reached.suspects : []));
      for (const item of suspects.length > 0 ? suspects : rest) kinks.add(item);
    }
  }
  return kinks;
}
