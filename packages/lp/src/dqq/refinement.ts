/**
 * Iterative refinement (Wilkinson 1965) of a basis's solution, on the program as given. Residuals come
 * from the checker, in the arithmetic of the answer, and corrections from the tableau's factors. Double
 * factors gain about 15 digits a round, so they reach Quad accuracy, and the last residual is the check.
 */
import type { Checker } from "../certificate.js";
import type { Kernels } from "../kernels/kernels.js";
import { SparseVector } from "../kernels/sparse-vector.js";
import type { QuadArray } from "../quad/quad-array.js";
import { nearestPowerOfTwo } from "../simplex/scaling.js";
import type { Tableau } from "../simplex/tableau.js";

const MOST_ROUNDS = 10;
/** A residual within this many roundoffs of 1 plus its terms, on the scaled problem, ends the rounds. */
const SETTLED_ROUNDOFFS = 200;
/** Entries below this many roundoffs of the largest are zero, unless that keeps the residual from settling. */
const NOISE_ROUNDOFFS = 2e4;
const NOISE_RETREAT = 1e-3;
const MOST_RETREATS = 2;
/** Above this size of a row's or column's terms, a small relative residual no longer proves much. */
const LARGE_TERMS = 1e8;
/** The share of such a solution that rounding may change before it counts as undetermined. */
const LARGEST_DOUBT = 1e-10;
/** Each round of mending reaches about twelve orders of magnitude further down. */
const MOST_MENDING_ROUNDS = 16;
/** The share of a correction that Double's factors leave as noise. */
const NOISE_OF_CORRECTION = 1e-13;

/** One of the two linear systems of a basis: B x = b, or B'y = c. */
export abstract class RefinedSystem {
  /** The largest scaled size of the terms behind the last residual. */
  protected largestTerms = 0;
  /** Whether the last `multiply` found the vector as the one before it did. */
  protected isUnmoved = false;
  /** The largest of the last residuals, each against its own terms alone. */
  private largestShare = 0;
  /** Residuals below this share of their terms are left out of a correction. */
  private ignoredShare = 0;

  constructor(
    protected readonly tableau: Tableau,
    protected readonly checker: Checker,
    protected readonly kernels: Kernels,
    /** The solution, in the program's units. Refinement starts from what it holds. */
    readonly vector: QuadArray,
    /** Scratch. A heap frees nothing, so a system made for one proof borrows another's. */
    readonly correction = new SparseVector(tableau.heap, tableau.form.rowCount),
  ) {}

  /** Has the checker multiply `vector` by the matrix. */
  abstract multiply(): void;
  /** Notes each residual, with the size of its terms, through `note`. Returns the largest relative one. */
  protected abstract collectResidual(rounding: boolean): number;
  /** Turns `correction` from a residual into the change that removes it, on the scaled problem. */
  protected abstract solve(negligible: number): void;
  protected abstract applyCorrection(): void;
  protected abstract largestScaled(): number;
  /** Drops what is below `noise` at the places of the last correction, or at all places. */
  protected abstract dropNoise(noise: number, places?: Int32Array): void;

  /**
   * Expects `multiply` to be up to date, and leaves it so. Returns the largest relative residual, or
   * Infinity if the basis is singular as far as this arithmetic can tell. In Quad, each line is then made to
   * hold to `ownShare` of its own terms.
   */
  refine(largestNoise: number, ownShare: number): number {
    const { roundoff, wide } = this.kernels;
    let error = this.loadResidual(false);
    // Double's own noise is as large as its settled residual, so a new vector never skips the first round.
    const leastRounds = wide && this.isUnmoved ? 0 : 1;
    for (let round = 0, retreats = 0; round < MOST_ROUNDS && retreats <= MOST_RETREATS; round++) {
      if (error <= (round < leastRounds ? 0 : wide ? SETTLED_ROUNDOFFS * roundoff : 2 * roundoff)) break;
      this.solve(this.negligible());
      this.applyCorrection();
      const noise = Math.min(largestNoise, NOISE_ROUNDOFFS * roundoff * this.largestScaled());
      this.dropNoise(noise * NOISE_RETREAT ** retreats);
      this.multiply();
      const before = error;
      error = this.loadResidual(false);
      if (!(error < before / 2)) retreats++;
    }
    if (wide && this.largestShare > ownShare && error <= largestNoise) error = this.mend(ownShare);
    return wide && this.isUndetermined() ? Infinity : error;
  }

  /** Drops all values below `noise`, and brings back those that a line cannot do without. */
  clean(noise: number, ownShare: number): void {
    this.dropNoise(noise);
    this.multiply();
    this.mend(ownShare);
  }

  /**
   * A value may be real and yet lie below the noise of the large ones. Dropping it broke a line of tiny terms,
   * and a correction for those lines alone brings it back, with a noise that is as much smaller.
   */
  private mend(ownShare: number): number {
    const { correction } = this;
    this.ignoredShare = ownShare / 10;
    let error = this.loadResidual(false);
    for (let round = 0; round < MOST_MENDING_ROUNDS && this.largestShare > ownShare; round++) {
      const unit = nearestPowerOfTwo(correction.largest());
      correction.scale(1 / unit);
      this.solve(this.negligible());
      correction.scale(unit);
      this.applyCorrection();
      this.dropNoise(NOISE_OF_CORRECTION * correction.largest(), correction.places);
      this.multiply();
      error = this.loadResidual(false);
    }
    this.ignoredShare = 0;
    return error;
  }

  /** A singular basis can give a huge solution whose residuals are small only against its own size. */
  private isUndetermined(): boolean {
    if (this.largestTerms < LARGE_TERMS) return false;
    this.loadResidual(true);
    this.solve(this.negligible());
    return !(Math.sqrt(this.correction.squaredNorm()) <= LARGEST_DOUBT * this.largestScaled());
  }

  /** With `rounding`, loads the errors that rounding may have made in place of the residual. */
  private loadResidual(rounding: boolean): number {
    this.correction.clear();
    this.largestTerms = this.largestShare = 0;
    return this.collectResidual(rounding);
  }

  /** Enters one scaled residual, and returns its relative size. */
  protected note(index: number, residual: number, size: number, rounding: boolean): number {
    const { correction } = this;
    if (size > this.largestTerms) this.largestTerms = size;
    const value = rounding ? this.kernels.roundoff * size * Math.sin(index + 1) : residual;
    if (value === 0) return 0;
    if (Math.abs(value) > this.ignoredShare * size) correction.push(index, value);
    if (Math.abs(value) > this.largestShare * size) this.largestShare = Math.abs(value) / size;
    return Math.abs(value) / (1 + size);
  }

  /** What the factors may drop from a correction, which is itself small. */
  private negligible(): number {
    return 1e-4 * this.tableau.kernels.negligible * Math.min(1, Math.sqrt(this.correction.squaredNorm()));
  }
}
