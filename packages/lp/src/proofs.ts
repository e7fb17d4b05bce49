/** Checks of the proofs that a program has no optimum, in Quad and on the data as given. */
import { Checker, dot, largestMagnitude, type Sums, single } from "./certificate.js";
import { QUAD_KERNELS } from "./kernels/quad-kernels.js";
import type { LinearProgram } from "./linear-program.js";
import { Quad } from "./quad/quad.js";
import { QuadArray } from "./quad/quad-array.js";

/** A proof may lean on an absent bound by this share of that line's own terms, which Quad's rounding explains. */
const LARGEST_LEAK = 1e-26;
/** How far a proof's margin must stand above its leak, and above the rounding of its terms. */
const MARGIN_OVER_LEAK = 1e8;
const MARGIN_OVER_TERMS = 1e-30;

export interface FarkasCheck {
  /** With the largest multiplier scaled to 1: the least value that the bounds allow to a sum that must be 0. */
  readonly margin: number;
  /** The largest relative weight on an absent bound. */
  readonly leak: number;
  readonly proven: boolean;
}

/** With z = -A'y, every solution has y'Ax + z'x = 0. If the bounds keep that sum positive, there is none. */
export function checkFarkas(program: LinearProgram, farkas: QuadArray): FarkasCheck {
  const unit = largestMagnitude(farkas);
  const columnWeights = new Checker(program).multiplyDual(farkas, QuadArray.zeros(program.cost.length));
  let sum = Quad.ZERO;
  let terms = 0;
  const leaks = new Leaks(unit);
  const add = ({ values, sizes }: Sums, lower: QuadArray, upper: QuadArray): void => {
    for (let line = 0; line < values.length; line++) {
      const size = Math.abs(sizes[line]);
      if (size === 0) continue;
      const weight = values.hi[line];
      const bound = (weight > 0 ? lower : upper).get(line);
      const opposite = (weight > 0 ? upper : lower).hi[line];
      // Rounding could have given so small a weight the other sign.
      if (Math.abs(weight) <= MARGIN_OVER_TERMS * size && Number.isFinite(opposite))
        terms += size * Math.abs(opposite);
      if (Number.isFinite(bound.hi)) {
        sum = sum.plus(values.get(line).times(bound));
        terms += size * Math.abs(bound.hi);
      } else {
        leaks.note(weight, size);
      }
    }
  };
  add(single(farkas), program.rowLower, program.rowUpper);
  add(columnWeights, program.columnLower, program.columnUpper);
  const margin = unit === 0 ? 0 : sum.hi / unit;
  return { margin, leak: leaks.largest, proven: leaks.allow(margin, terms / unit) };
}

export interface RayCheck {
  /** With the largest entry scaled to 1: how fast the objective improves along the ray. */
  readonly gain: number;
  /** The largest relative speed toward a bound. */
  readonly leak: number;
  readonly proven: boolean;
}

/** A direction that meets no bound and improves the objective. With a feasible point, it proves unboundedness. */
export function checkRay(program: LinearProgram, ray: QuadArray): RayCheck {
  const unit = largestMagnitude(ray);
  const leaks = new Leaks(unit);
  const add = ({ values, sizes }: Sums, lower: QuadArray, upper: QuadArray): void => {
    for (let line = 0; line < values.length; line++) {
      const speed = values.hi[line];
      if (speed === 0 || !Number.isFinite((speed > 0 ? upper : lower).hi[line])) continue;
      leaks.note(speed, Math.abs(sizes[line]));
    }
  };
  add(new Checker(program).multiplyPrimal(ray), program.rowLower, program.rowUpper);
  add(single(ray), program.columnLower, program.columnUpper);
  const slope = dot(Quad.ZERO, program.cost, ray, QUAD_KERNELS).hi;
  const terms = program.cost.hi.reduce((sum, cost, column) => sum + Math.abs(cost * ray.hi[column]), 0);
  const gain = unit === 0 ? 0 : (program.sense === "maximize" ? slope : -slope) / unit;
  return { gain, leak: leaks.largest, proven: leaks.allow(gain, terms / unit) };
}

/** What a proof puts where it may put nothing. */
class Leaks {
  largest = 0;
  /** Against its own terms, so that no choice of units hides it. */
  private largestShare = 0;

  constructor(private readonly unit: number) {}

  note(amount: number, size: number): void {
    this.largest = Math.max(this.largest, Math.abs(amount) / (this.unit + size));
    this.largestShare = Math.max(this.largestShare, Math.abs(amount) / size);
  }

  allow(margin: number, terms: number): boolean {
    const least = Math.max(MARGIN_OVER_LEAK * this.largest, MARGIN_OVER_TERMS * terms);
    return this.largestShare <= LARGEST_LEAK && margin > least;
  }
}
