/** The binary search of Ma et al. (2017), one step at a time. */
import { Quad } from "@me/lp";
import { clamped, type Range } from "./range.js";
import type { Trial, Trials } from "./trials.js";

/** An LP that fails its check decides nothing. Other rates are tried, until this many lie in the bracket. */
const MOST_FAILURES = 6;

/** The next rate to try, or undefined if the bracket can be narrowed no more. */
export function nextRate({ feasible, infeasible, undecided }: Trials, range: Range): Quad | undefined {
  const failures = undecided.filter(({ verdict }) => verdict === "uncertified").length;
  if (!feasible || failures >= MOST_FAILURES) return undefined;
  // Rates without a verdict split the bracket into gaps, and the widest is halved.
  const ends = [feasible, ...undecided, ...(infeasible ? [infeasible] : [])];
  const gaps = ends.flatMap((low, place) => {
    const high = ends.at(place + 1);
    if (high ? isHopeless(low, high) : infeasible || 2 * failures >= MOST_FAILURES) return [];
    const rate = high ? range.grid.between(low.mu, high.mu) : raised(low.mu, range);
    return rate ? [{ rate, width: rate.minus(low.mu).hi }] : [];
  });
  // A model that is feasible at 0 and at none of the usual rates is unlikely to grow at all.
  if (feasible.mu.hi === 0 && ends[1]?.mu.compare(range.grid.spacing) > 0) return range.grid.spacing;
  return gaps.sort((a, b) => b.width - a.width).at(0)?.rate;
}

function isHopeless(low: Trial, high: Trial): boolean {
  return low.verdict === "undefined" && high.verdict === "undefined";
}

/** The upper end is not assumed to be infeasible: the rate doubles until one is. */
function raised(rate: Quad, { grid, least, most }: Range): Quad | undefined {
  if (rate.compare(most) >= 0) return undefined;
  const doubled = grid.floor(rate.times(Quad.from(2)));
  return clamped(doubled.compare(rate) > 0 ? doubled : grid.above(rate), least, most);
}
