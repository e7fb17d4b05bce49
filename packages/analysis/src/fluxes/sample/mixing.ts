/** Whether chains agree, and how many independent samples they are worth (Gelman et al. 2013, section 11.5). */

export interface Mixing {
  readonly effectiveSize: number;
  /** Near 1 if the halves of all chains look alike. */
  readonly rHat: number;
}

const SHORTEST_HALF = 4;

/** Undefined for a constant, or for chains too short to tell. */
export function mixingOf(chains: readonly Float64Array[]): Mixing | undefined {
  const length = Math.min(...chains.map((chain) => chain.length >> 1));
  if (!(length >= SHORTEST_HALF && length < Infinity)) return undefined;
  const halves = chains.flatMap((chain) => [chain.subarray(0, length), chain.subarray(length, 2 * length)]);
  if (halves.every((half) => half.every((value) => value === halves[0][0]))) return undefined;
  const means = halves.map(meanOf);
  const centred = halves.map((half, place) => half.map((value) => value - means[place]));
  const covariance = (lag: number): number => {
    let sum = 0;
    for (const half of centred)
      for (let place = lag; place < length; place++) sum += half[place] * half[place - lag];
    return sum / (halves.length * length);
  };
  const within = (covariance(0) * length) / (length - 1);
  const grandMean = meanOf(means);
  const pooled =
    covariance(0) + means.reduce((sum, mean) => sum + (mean - grandMean) ** 2, 0) / (halves.length - 1);
  const correlation = (lag: number): number => (lag === 0 ? 1 : 1 - (within - covariance(lag)) / pooled);
  // Geyer's rule: add pairs of correlations while they stay positive, and let none exceed the one before.
  let time = -1;
  for (let lag = 0, pair = Infinity; lag + 1 < length; lag += 2) {
    pair = Math.min(pair, correlation(lag) + correlation(lag + 1));
    if (!(pair > 0)) break;
    time += 2 * pair;
  }
  return { effectiveSize: (halves.length * length) / Math.max(time, 1), rHat: Math.sqrt(pooled / within) };
}

function meanOf(values: Float64Array | readonly number[]): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum / values.length;
}
