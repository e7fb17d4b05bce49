/** Checks of an answer on a program as given. They know nothing of bases, scaling or presolve. */
import type { Kernels } from "./kernels/kernels.js";
import { QUAD_KERNELS } from "./kernels/quad-kernels.js";
import type { LinearProgram } from "./linear-program.js";
import { Quad } from "./quad/quad.js";
import { QuadArray } from "./quad/quad-array.js";

/** The largest `error` of an optimal answer in Quad: 1e-20, less room for printing it in 32 digits. */
export const CERTIFIED_ERROR = 0.999e-20;
/** A proof may lean on an absent bound by no more than Quad's rounding explains. */
const LARGEST_LEAK = 1e-26;
/** How far a proof's margin must stand above its leak, and above the rounding of its terms. */
const MARGIN_OVER_LEAK = 1e8;
const MARGIN_OVER_TERMS = 1e-30;
/** A reduced cost within this many roundoffs of its terms is reported as zero. */
const NOISE_ROUNDOFFS = 16;

export interface OptimalityCheck {
  readonly objective: Quad;
  readonly reducedCosts: QuadArray;
  readonly pinf: number;
  readonly dinf: number;
  readonly error: number;
}

/** Sums, each with the total magnitude of its terms. */
interface Sums {
  readonly values: QuadArray;
  readonly sizes: Float64Array;
}

function single(values: QuadArray): Sums {
  return { values, sizes: values.hi };
}

function activities({ matrix }: LinearProgram, x: QuadArray, kernels: Kernels): Sums {
  const values = QuadArray.zeros(matrix.rowCount);
  const sizes = new Float64Array(matrix.rowCount);
  kernels.subtractProduct(values, matrix, x, sizes);
  const { hi, lo } = values;
  for (let row = 0; row < hi.length; row++) {
    hi[row] = -hi[row];
    lo[row] = -lo[row];
  }
  return { values, sizes };
}

function reducedCostsOf({ matrix }: LinearProgram, cost: QuadArray, y: QuadArray, kernels: Kernels): Sums {
  const values = QuadArray.zeros(matrix.columnCount);
  const sizes = new Float64Array(matrix.columnCount);
  kernels.copy(values, cost);
  for (let column = 0; column < sizes.length; column++) sizes[column] = Math.abs(cost.hi[column]);
  kernels.subtractTransposedProduct(values, matrix, y, sizes);
  return { values, sizes };
}

function dot(start: Quad, a: QuadArray, b: QuadArray, kernels: Kernels): Quad {
  let sum = kernels.add(start, Quad.ZERO);
  for (let index = 0; index < a.length; index++) {
    if (a.hi[index] === 0 || b.hi[index] === 0) continue;
    sum = kernels.add(sum, kernels.multiply(a.get(index), b.get(index)));
  }
  return sum;
}

function largestMagnitude({ hi }: QuadArray): number {
  let largest = 0;
  for (let index = 0; index < hi.length; index++) {
    if (hi[index] !== 0) largest = Math.max(largest, Math.abs(hi[index]));
  }
  return largest;
}

/** The worst violations over rows and columns. A NaN anywhere makes `error` NaN, which passes no test. */
class Violations {
  pinf = 0;
  dinf = 0;
  error = 0;

  constructor(
    private readonly sense: number,
    private readonly onBound: number,
    /** 1 in Quad, and 0 in Double, where the bounds' low parts do not count. */
    private readonly lowWeight: number,
  ) {}

  add(primal: Sums, dual: Sums, lower: QuadArray, upper: QuadArray): void {
    const { hi, lo } = primal.values;
    for (let line = 0; line < hi.length; line++) {
      const aboveLower = hi[line] - lower.hi[line] + (lo[line] - lower.lo[line]) * this.lowWeight;
      const belowUpper = upper.hi[line] - hi[line] + (upper.lo[line] - lo[line]) * this.lowWeight;
      const size = 1 + Math.abs(primal.sizes[line]);
      let outside = 0;
      if (!(aboveLower >= 0 && belowUpper >= 0)) {
        outside = -Math.min(aboveLower, belowUpper);
        this.pinf = Math.max(this.pinf, outside);
        this.error = Math.max(this.error, outside / size);
      }
      const reducedCost = this.sense * dual.values.hi[line];
      if (reducedCost === 0) continue;
      const holdingGap = Math.abs(reducedCost > 0 ? aboveLower : belowUpper);
      if (holdingGap <= outside + size * this.onBound && Number.isFinite(reducedCost)) continue;
      this.dinf = Math.max(this.dinf, Math.abs(reducedCost));
      this.error = Math.max(this.error, Math.abs(reducedCost) / (1 + Math.abs(dual.sizes[line])));
    }
  }
}

/** The optimality conditions in one arithmetic. A value within `onBound` of its terms is on its bound. */
export function measureOptimality(
  program: LinearProgram,
  primal: QuadArray,
  dual: QuadArray,
  kernels: Kernels,
  onBound: number,
): OptimalityCheck {
  const reduced = reducedCostsOf(program, program.cost, dual, kernels);
  const worst = new Violations(program.sense === "maximize" ? -1 : 1, onBound, Number(kernels.wide));
  worst.add(activities(program, primal, kernels), single(dual), program.rowLower, program.rowUpper);
  worst.add(single(primal), reduced, program.columnLower, program.columnUpper);
  const { hi, lo } = reduced.values;
  const noise = NOISE_ROUNDOFFS * kernels.roundoff;
  for (let column = 0; column < hi.length; column++) {
    if (Math.abs(hi[column]) <= noise * reduced.sizes[column]) hi[column] = lo[column] = 0;
  }
  return {
    objective: dot(program.offset, program.cost, primal, kernels),
    reducedCosts: reduced.values,
    pinf: worst.pinf,
    dinf: worst.dinf / (1 + largestMagnitude(dual)),
    error: worst.error,
  };
}

/** Measures a primal and dual solution in Quad. It is certified when `error` is at most 1e-20. */
export function checkOptimality(program: LinearProgram, primal: QuadArray, dual: QuadArray): OptimalityCheck {
  return measureOptimality(program, primal, dual, QUAD_KERNELS, CERTIFIED_ERROR);
}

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
  const columnWeights = reducedCostsOf(program, QuadArray.zeros(program.cost.length), farkas, QUAD_KERNELS);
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
  add(activities(program, ray, QUAD_KERNELS), program.rowLower, program.rowUpper);
  add(single(ray), program.columnLower, program.columnUpper);
  const slope = dot(Quad.ZERO, program.cost, ray, QUAD_KERNELS).hi;
  const terms = program.cost.hi.reduce((sum, cost, column) => sum + Math.abs(cost * ray.hi[column]), 0);
  const gain = unit === 0 ? 0 : (program.sense === "maximize" ? slope : -slope) / unit;
  return { gain, leak, proven: isProof(gain, leak, terms / unit) };
}

function isProof(margin: number, leak: number, terms: number): boolean {
  return leak <= LARGEST_LEAK && margin > MARGIN_OVER_LEAK * leak && margin > MARGIN_OVER_TERMS * terms;
}
