/** The binary search of Ma et al. (2017), one step at a time. */
import { Quad } from "@me/lp";
import { clamped, type Range } from "./range.js";
import type { Trials } from "./trials.js";

/** An LP that fails its check decides nothing. Other rates are tried, until this many lie in the bracket. */
const MOST_FAILURES = 6;

/** The next rate to try, or undefined if the bracket can be narrowed no more. */
export function nextRate({ feasible, infeasible, undecided }: Trials, range: Range): Quad | undefined {
  const failures = undecided.filter(({ verdict }) => verdict === "uncertified").length;
  if (!feasible || failures >= MOST_FAILURES) return undefined;
  const { grid } = range;
  // Rates without a verdict split the bracket. The wider of the parts below and above them is halved.
  const [first = infeasible] = undecided;
  const last = undecided.at(-1) ?? feasible;
  const below = first && grid.between(feasible.mu, first.mu);
  const above = infeasible ? grid.between(last.mu, infeasible.mu) : raised(last.mu, range);
  if (!below) return above;
  // A model that is feasible at 0 and at no rung of the ladder is unlikely to grow at all.
  if (feasible.mu.hi === 0) return grid.spacing;
  const isWider = above && above.minus(last.mu).compare(below.minus(feasible.mu)) > 0;
  return isWider && (infeasible || 2 * failures < MOST_FAILURES) ? above : below;
}

/** The upper end is not assumed to be infeasible: the rate doubles until one is. */
function raised(rate: Quad, { grid, least, most }: Range): Quad | undefined {
  if (rate.compare(most) >= 0) return undefined;
  const doubled = grid.floor(rate.times(Quad.from(2)));
  return clamped(doubled.compare(rate) > 0 ? doubled : grid.above(rate), least, most);
}
