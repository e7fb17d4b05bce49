/** A task is one chain, which is the same on whichever thread it runs. */
import type { Limits, LinearProgram, Quad, Status } from "@me/lp";
import type { Model } from "@me/model";
import { type Context, tableAnalysis } from "../../running/define.js";
import type { Job } from "../../running/job.js";
import { Ball } from "./billiard.js";
import { mixingOf } from "./mixing.js";
import { planSamples, type SampleOptions, type SamplePlan } from "./plan.js";
import { Random } from "./random.js";
import definition from "./sample.definition.js";

/** One walk. It is the same on whichever thread it runs. */
export interface Chain {
  readonly number: number;
  /** For each sample, the fluxes of the reactions asked for. */
  readonly samples: readonly Float64Array[];
  readonly imbalance: number;
}

export interface SampleResult {
  /** `optimal` if all samples were taken, which says nothing of their mixing. */
  readonly status: Status;
  readonly mu?: Quad;
  readonly reactions: readonly string[];
  /** Chain after chain, in Double. */
  readonly samples: readonly Float64Array[];
  /** How many independent directions the space has. */
  readonly dimension: number;
  /** The least and the largest over the fluxes that vary. Null if none does, or if the chains are too short. */
  readonly effectiveSize: number | null;
  readonly rHat: number | null;
  readonly isMixed: boolean;
  /** The most by which a sample misses steady state or a constraint. */
  readonly imbalance: number;
}

/** Rolls before a chain's first sample, which take it from the centre to a typical place. */
const WARMING_ROLLS = 40;
const LARGEST_R_HAT = 1.1;
const LEAST_EFFECTIVE_SHARE = 0.02;

/** After a stop it has fewer samples. */
export function walk(
  plan: SamplePlan,
  number: number,
  { signal }: Limits,
  onSample?: (count: number) => void,
): Chain {
  const { space, count, chains, thinning, columns } = plan;
  const samples: Float64Array[] = [];
  let imbalance = 0;
  if (!space) return { number, samples, imbalance };
  const { line, offset, scale } = space.fluxes;
  const { columnLower, columnUpper } = space.program;
  const ball = new Ball(space.table, new Random(plan.seed, number));
  const length = Math.floor((count + chains - 1 - number) / chains);
  for (let roll = 1 - WARMING_ROLLS; samples.length < length && !signal?.aborted; roll++) {
    ball.roll();
    if (roll <= 0 || roll % thinning !== 0) continue;
    const fluxes = offset.map((least, column) => {
      const flux = line[column] < 0 ? least : least + scale[column] * ball.place[line[column]];
      return Math.min(Math.max(flux, columnLower.hi[column]), columnUpper.hi[column]) + 0;
    });
    imbalance = Math.max(imbalance, imbalanceOf(space.program, fluxes));
    samples.push(Float64Array.from(columns, (column) => fluxes[column]));
    onSample?.(samples.length);
  }
  return { number, samples, imbalance };
}

function imbalanceOf(
  { matrix: { start, index, value }, rowLower, rowUpper }: LinearProgram,
  fluxes: Float64Array,
): number {
  const sums = new Float64Array(rowLower.length);
  for (let column = 0; column < fluxes.length; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      sums[index[entry]] += value.hi[entry] * fluxes[column];
  }
  return sums.reduce((most, sum, row) => Math.max(most, rowLower.hi[row] - sum, sum - rowUpper.hi[row]), 0);
}

export function resultOf(
  { status, baseline, columns, count, space }: SamplePlan,
  chains: readonly Chain[],
): SampleResult {
  const samples = chains.flatMap((chain) => chain.samples);
  const begun = chains.filter((chain) => chain.samples.length > 0);
  const mixings = columns.flatMap(
    (_, place) =>
      mixingOf(begun.map((chain) => Float64Array.from(chain.samples, (fluxes) => fluxes[place]))) ?? [],
  );
  const isKnown = mixings.length > 0;
  const effectiveSize = mixings.reduce((least, mixing) => Math.min(least, mixing.effectiveSize), Infinity);
  const rHat = mixings.reduce((most, mixing) => Math.max(most, mixing.rHat), 0);
  const varies = columns.some((column) => space && space.fluxes.line[column] >= 0);
  return {
    status: status === "optimal" && samples.length < count ? "limit" : status,
    mu: baseline.mu,
    reactions: columns.map((column) => baseline.program.columnNames[column]),
    samples,
    dimension: space?.table.axes[0]?.length ?? 0,
    effectiveSize: isKnown ? effectiveSize : null,
    rHat: isKnown ? rHat : null,
    isMixed: isKnown
      ? rHat <= LARGEST_R_HAT && effectiveSize >= LEAST_EFFECTIVE_SHARE * samples.length
      : !varies,
    imbalance: chains.reduce((most, chain) => Math.max(most, chain.imbalance), 0),
  };
}

/** A roll passes about this many times over the axes, at so many entries a second. */
const PASSES_PER_ROLL = 3;
const ENTRIES_PER_SECOND = 5e8;

function job(plan: SamplePlan): Job<Chain, SampleResult> {
  const axes = plan.space?.table.axes ?? [];
  const entries = axes.length * (axes[0]?.length ?? 0);
  return {
    status: plan.status,
    baseline: plan.baseline,
    count: plan.chains,
    unit: "chains",
    expectedSeconds: (plan.count * plan.thinning * PASSES_PER_ROLL * entries) / ENTRIES_PER_SECOND,
    pending: (number) => ({ number, samples: [], imbalance: 0 }),
    result: (chains) => resultOf(plan, chains),
  };
}

export default tableAnalysis(definition, {
  plan(model: Model, options: SampleOptions, { describe }: Context) {
    describe("finding the shape of the flux space");
    return planSamples(model, options);
  },
  job,
  *solve(plan: SamplePlan, tasks: Iterable<number>, options: SampleOptions, { describe }: Context) {
    for (const task of tasks) {
      const onSample = (count: number): void =>
        describe(`chain ${task + 1} of ${plan.chains}: ${count} samples`);
      yield { task, row: walk(plan, task, options, onSample) };
    }
  },
});
