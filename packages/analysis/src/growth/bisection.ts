/** The binary search of Ma et al. (2017), one step at a time. */
import { Quad } from "@me/lp";
import { clamped, type Range } from "./range.js";
import type { Trials } from "./trials.js";

/** An LP that fails its check decides nothing. Other rates are tried, until this many lie in the bracket. */
const MOST_FAILURES = 6;

/** The next rate to try, or undefined if the bracket can be narrowed no more. */
export function nextRate({ feasible, infeasible, undecided }: Trials, range: Range): Quad | undefined {
  if (!feasible) return undefined;
  if (undecided.filter(({ verdict }) => verdict === "uncertified").length >= MOST_FAILURES) return undefined;
  const { grid } = range;
  const [first = infeasible] = undecided;
  const middle = first && grid.between(feasible.mu, first.mu);
  // A model that is feasible at 0 and at no rung of the ladder is unlikely to grow at all.
  if (middle) return feasible.mu.hi === 0 ? grid.spacing : middle;
  const { mu: last } = undecided.at(-1) ?? feasible;
  return infeasible ? grid.between(last, infeasible.mu) : raised(last, range);
}

/** The upper end is not assumed to be infeasible: the rate doubles until one is. */
function raised(rate: Quad, { grid, least, most }: Range): Quad | undefined {
  if (rate.compare(most) >= 0) return undefined;
  const doubled = grid.floor(rate.times(Quad.from(2)));
  return clamped(doubled.compare(rate) > 0 ? doubled : grid.above(rate), least, most);
}
