/** What is done once, before the chains of samples are shared out. */

import { InputError, type LinearProgram, Quad, type QuadLike, type Status } from "@me/lp";
import type { Model } from "@me/model";
import type { Baseline } from "../../solving/baseline.js";
import { columnsOf, type FbaOptions } from "../../solving/outcomes.js";
import { ALWAYS_ZERO } from "../../solving/reduction.js";
import { certifiedErrorOf } from "../../solving/tolerances.js";
import { planFva } from "../fva/fva.js";
import { type Table, tableOf } from "./billiard.js";
import { extentOf } from "./extent.js";
import { nullSpace } from "./null-space.js";
import { rounded } from "./rounding.js";

export interface SampleOptions extends Omit<FbaOptions, "precision"> {
  /** By default 1000. */
  readonly count?: number;
  /** A whole number, by default 0. */
  readonly seed?: number;
  /** The share of the optimum to keep, as in `fva`. Without it the objective plays no part. */
  readonly fraction?: QuadLike;
  /** Those whose fluxes are reported; by default all. */
  readonly reactions?: readonly string[];
  /** How many walks share the samples, by default 4, and the rolls from one sample to the next, by default 2. */
  readonly chains?: number;
  readonly thinning?: number;
}

/** A flux is `offset + scale * place[line]`, where `place` is the ball's. `line` is -1 for one that is fixed. */
export interface FluxMap {
  readonly line: Int32Array;
  readonly offset: Float64Array;
  readonly scale: Float64Array;
}

export interface SamplePlan extends Required<Pick<SampleOptions, "count" | "seed" | "chains" | "thinning">> {
  readonly status: Status;
  readonly baseline: Baseline;
  readonly columns: readonly number[];
  /** Present if the status is `optimal`. */
  readonly space?: { readonly table: Table; readonly fluxes: FluxMap; readonly program: LinearProgram };
}

const MOST_VALUES = 1e8;
/** The axes and the mirrors are full matrices, of 8 bytes an entry. */
const MOST_LINES = 8000;
/** The two ends of a fixed flux never differ by a larger share. */
const WIDEST_ROUNDING = 100 * certifiedErrorOf({ precision: "quad" });

export function planSamples(model: Model, options: SampleOptions): SamplePlan {
  const { count = 1000, seed = 0, chains = 4, thinning = 2, fraction = "none" } = options;
  const columns = columnsOf(model, options.reactions);
  if (count * columns.length > MOST_VALUES) {
    throw new InputError(
      `${count} samples of ${columns.length} fluxes are too many to hold. Ask for fewer, or name the reactions.`,
    );
  }
  // Whether a direction is fixed must be certified, whatever precision was asked for.
  const { baseline, reduction } = planFva(model, { ...options, fraction, precision: "quad", reactions: [] });
  const known = { baseline, columns, count, seed, chains: Math.min(chains, count), thinning };
  const extent = reduction ? extentOf(reduction, options) : baseline.solution.status;
  if (typeof extent === "string" || !reduction) return { ...known, status: extent as Status };
  const { program, least, width, inside } = extent;
  const varying = [...width.keys()].filter((column) => width[column] > 0);
  if (varying.length > MOST_LINES) {
    throw new InputError(
      `${varying.length} fluxes vary apart from each other, and sampling holds at most ${MOST_LINES}.`,
    );
  }
  const changes = nullSpace(program.matrix, varying, width);
  const moves = changes.map((change) => change.some((value) => value !== 0));
  // A flux that no direction moves owes its width to rounding, or else is tied to one whose width Quad cannot see.
  const isWide = (column: number): boolean => width[column] > WIDEST_ROUNDING * Math.abs(least.hi[column]);
  if (varying.some((column, line) => !moves[line] && isWide(column)))
    return { ...known, status: "uncertified" };
  const free = varying.filter((_, line) => moves[line]);
  const start = Float64Array.from(
    free,
    (column) => inside.get(column).minus(least.get(column)).hi / width[column],
  );
  const shape = rounded(
    changes.filter((_, line) => moves[line]),
    start,
    options,
  );
  if (options.signal?.aborted) return { ...known, status: "limit" };
  const lineOf = new Map(free.map((column, line) => [column, line]));
  const { lumpOf, ratio, original } = reduction;
  const ofLump = (value: (lump: number) => Quad): Float64Array =>
    Float64Array.from(lumpOf, (lump, column) =>
      lump === ALWAYS_ZERO ? 0 : value(lump).times(ratio.get(column)).hi,
    );
  const fluxes = {
    line: lumpOf.map((lump) => lineOf.get(lump) ?? -1),
    offset: ofLump((lump) => least.get(lump)),
    scale: ofLump((lump) => new Quad(width[lump], 0)),
  };
  return { ...known, status: "optimal", space: { table: tableOf(shape), fluxes, program: original } };
}
