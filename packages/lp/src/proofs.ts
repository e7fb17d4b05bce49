/** Checks of the proofs that a program has no optimum, in Quad and on the data as given. */
import { Checker, dot, largestMagnitude, type Sums, single } from "./certificate.js";
import { QUAD_KERNELS } from "./kernels/quad-kernels.js";
import type { LinearProgram } from "./linear-program.js";
import { Quad } from "./quad/quad.js";
import { QuadArray } from "./quad/quad-array.js";

/** A proof may lean on an absent bound by no more than Quad's rounding explains. */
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
  let leak = 0;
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
        leak = Math.max(leak, Math.abs(weight) / (unit + size));
      }
    }
  };
  add(single(farkas), program.rowLower, program.rowUpper);
  add(columnWeights, program.columnLower, program.columnUpper);
  const margin = unit === 0 ? 0 : sum.hi / unit;
  return { margin, leak, proven: isProof(margin, leak, terms / unit) };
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
  let leak = 0;
  const add = ({ values, sizes }: Sums, lower: QuadArray, upper: QuadArray): void => {
    for (let line = 0; line < values.length; line++) {
      const speed = values.hi[line];
      if (speed === 0 || !Number.isFinite((speed > 0 ? upper : lower).hi[line])) continue;
      leak = Math.max(leak, Math.abs(speed) / (unit + Math.abs(sizes[line])));
    }
  };
  add(new Checker(program).multiplyPrimal(ray), program.rowLower, program.rowUpper);
  add(single(ray), program.columnLower, program.columnUpper);
  const slope = dot(Quad.ZERO, program.cost, ray, QUAD_KERNELS).hi;
  const terms = program.cost.hi.reduce((sum, cost, column) => sum + Math.abs(cost * ray.hi[column]), 0);
  const gain = unit === 0 ? 0 : (program.sense === "maximize" ? slope : -slope) / unit;
  return { gain, leak, proven: isProof(gain, leak, terms / unit) };
}

function isProof(margin: number, leak: number, terms: number): boolean {
  return leak <= LARGEST_LEAK && margin > MARGIN_OVER_LEAK * leak && margin > MARGIN_OVER_TERMS * terms;
}
