/**
 * The search for any feasible rate. A small one need not be: maintenance and forced fluxes need enzymes, which
 * only growth makes. So it tries a list of rates, and looks closer between two whose proofs point at each other.
 */
import { checkFarkas, Quad } from "@me/lp";
import { Linearization } from "./linearization.js";
import { clamped, type Range } from "./range.js";
import type { Trial, Trials } from "./trials.js";

/** Per hour, most cells can grow at the first. Neighbours follow each other, for the sake of warm starts. */
const USUAL_RATE = 0.05;
const LOWER_RATES = [0.02, 0.01, 0.003, 1e-3, 1e-4, 1e-5];
const HIGHER_RATES = [0.1, 0.2, 0.5, 1, 2, 5, 20];
const MOST_CLOSER_LOOKS = 30;

/**
 * Ends at the first feasible rate, at a limit, or when no rate is left to try. `starves` looks for a proof that
 * no rate will do. It costs about a cold LP, so it waits for the first rate to fail.
 */
export function findFeasibleRate(
  trials: Trials,
  range: Range,
  guess: Quad | undefined,
  starves: () => boolean,
): void {
  const targets = new Map<Trial, number>();
  const succeeds = (rate: Quad): boolean => {
    const trial = trials.try(clamped(rate, range.least, range.most));
    if (trial?.verdict === "infeasible" && !targets.has(trial)) targets.set(trial, targetOf(trial, trials));
    return trial === undefined || trial.verdict === "feasible";
  };
  if (succeeds(guess && guess.hi > 0 ? guess : Quad.from(USUAL_RATE))) return;
  if (starves()) {
    succeeds(range.least);
    return;
  }
  const pointsUp = [...targets].some(([{ mu }, target]) => target > mu.hi && target < 10 * mu.hi);
  const rates = pointsUp
    ? [...HIGHER_RATES, USUAL_RATE, ...LOWER_RATES]
    : [USUAL_RATE, ...LOWER_RATES, ...HIGHER_RATES];
  const ends = range.isBounded ? [range.least.plus(range.most).dividedBy(Quad.from(2)), range.most] : [];
  let looks = 0;
  for (const listed of [...rates.map((rate) => Quad.from(rate)), ...ends]) {
    if (succeeds(listed)) return;
    for (; looks < MOST_CLOSER_LOOKS; looks++) {
      const rate = windowOf(trials, range, targets);
      if (!rate) break;
      if (succeeds(rate)) return;
    }
  }
  succeeds(range.least);
}

/** The rate at which this proof of infeasibility would run out, by its derivative; NaN if it has none. */
function targetOf({ mu, solution }: Trial, trials: Trials): number {
  const farkas = solution?.farkas;
  const linearization = farkas && Linearization.at((rate) => trials.programAt(rate), mu, solution.primal);
  if (linearization?.slope.length !== farkas?.length || !farkas || !linearization) return Number.NaN;
  let unit = 0;
  let slope = Quad.ZERO;
  for (let row = 0; row < farkas.length; row++) {
    unit = Math.max(unit, Math.abs(farkas.hi[row]));
    slope = slope.plus(farkas.get(row).times(linearization.slope.get(row)));
  }
  return mu.hi + (checkFarkas(linearization.here, farkas).margin * unit) / slope.hi;
}

/** A rate between two neighbouring trials whose proofs both run out before the other is reached. */
function windowOf({ all }: Trials, { grid }: Range, targets: ReadonlyMap<Trial, number>): Quad | undefined {
  for (let place = 1; place < all.length; place++) {
    const [low, high] = [all[place - 1], all[place]];
    const [from, to] = [low, high].map((trial) => targets.get(trial) ?? Number.NaN);
    if (![from, to].every((target) => target > low.mu.hi && target < high.mu.hi)) continue;
    const rate = grid.floor(Quad.from((from + to) / 2));
    if (rate.compare(low.mu) > 0) return rate;
  }
  return undefined;
}
