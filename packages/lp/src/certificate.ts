/**
 * The check of an optimum on a program as given. It knows nothing of bases, scaling or presolve.
 *
 * `error` divides each fault by 1 plus its terms, so a line whose terms are all tiny would pass whatever it holds.
 * A certificate also needs each fault to be as small against its own terms alone (Oettli and Prager 1964), which no
 * change of units can alter.
 */
import type { Kernels } from "./kernels/kernels.js";
import { QUAD_KERNELS } from "./kernels/quad-kernels.js";
import type { LinearProgram } from "./linear-program.js";
import { Quad } from "./quad/quad.js";
import { QuadArray } from "./quad/quad-array.js";

/** The largest `error` of an optimal answer in Quad: 1e-20, less room for printing it in 32 digits. */
export const CERTIFIED_ERROR = 0.999e-20;

export interface FeasibilityCheck {
  readonly pinf: number;
  readonly error: number;
}

export interface Measures extends FeasibilityCheck {
  readonly objective: Quad;
  readonly dinf: number;
}

export interface OptimalityCheck extends Measures {
  readonly reducedCosts: QuadArray;
}

/** Sums, each with the total magnitude of its terms. */
export interface Sums {
  readonly values: QuadArray;
  readonly sizes: Float64Array;
}

/** Measures a primal and dual solution in Quad. `certifiesOptimum` gives the verdict. */
export function checkOptimality(program: LinearProgram, primal: QuadArray, dual: QuadArray): OptimalityCheck {
  const checker = new Checker(program);
  return { ...checker.check(primal, dual), reducedCosts: checker.reducedCosts() };
}

/** Whether every optimality condition holds to 1e-20 of its own terms. Then `error` is as small. */
export function certifiesOptimum(program: LinearProgram, primal: QuadArray, dual: QuadArray): boolean {
  const checker = new Checker(program);
  checker.check(primal, dual);
  return checker.passes;
}

/** The primal half of `checkOptimality`, as a function that keeps its workspace from point to point. */
export function feasibilityChecker(
  program: LinearProgram,
): (primal: QuadArray) => FeasibilityCheck & { readonly certified: boolean } {
  const checker = new Checker(program);
  return (primal) => {
    checker.multiplyPrimal(primal);
    return { ...checker.judgePrimal(primal), certified: checker.passes };
  };
}

/** Forms Ax and c - A'y, and judges a point by the last of each. A NaN anywhere makes `error` NaN. */
export class Checker {
  readonly activities: Sums;
  readonly reduced: Sums;
  private pinf = 0;
  private dinf = 0;
  private error = 0;
  private isBroken = false;

  /** `program` may be replaced by another of the same size. */
  constructor(
    public program: LinearProgram,
    private readonly kernels: Kernels = QUAD_KERNELS,
  ) {
    const sums = (length: number): Sums => ({
      values: QuadArray.zeros(length),
      sizes: new Float64Array(length),
    });
    this.activities = sums(program.matrix.rowCount);
    this.reduced = sums(program.matrix.columnCount);
  }

  /** Whether the last point judged is certified. */
  get passes(): boolean {
    return this.error <= CERTIFIED_ERROR && !this.isBroken;
  }

  check(x: QuadArray, y: QuadArray): Measures {
    this.multiplyPrimal(x);
    this.multiplyDual(y);
    return this.judge(x, y, CERTIFIED_ERROR);
  }

  multiplyPrimal(x: QuadArray): Sums {
    const { values, sizes } = this.activities;
    const { hi, lo } = values;
    hi.fill(0);
    lo.fill(0);
    sizes.fill(0);
    this.kernels.subtractProduct(values, this.program.matrix, x, sizes);
    for (let row = 0; row < hi.length; row++) {
      hi[row] = -hi[row];
      lo[row] = -lo[row];
    }
    return this.activities;
  }

  /** For all columns or only those given, in this checker's arithmetic or a rougher one. */
  multiplyDual(y: QuadArray, cost = this.program.cost, columns?: Int32Array, kernels = this.kernels): Sums {
    const { values, sizes } = this.reduced;
    const { wide } = kernels;
    for (let place = 0, { length } = columns ?? sizes; place < length; place++) {
      const column = columns ? columns[place] : place;
      values.hi[column] = cost.hi[column];
      values.lo[column] = wide ? cost.lo[column] : 0;
      sizes[column] = Math.abs(cost.hi[column]);
    }
    kernels.subtractTransposedProduct(values, this.program.matrix, y, sizes, columns);
    return this.reduced;
  }

  /** A copy of c - A'y, with zero for what is only the rounding of its terms. */
  reducedCosts(): QuadArray {
    const { values, sizes } = this.reduced;
    const result = values.slice();
    const { hi, lo } = result;
    const noise = 100 * this.kernels.negligible;
    for (let column = 0; column < hi.length; column++) {
      if (Math.abs(hi[column]) <= noise * sizes[column]) hi[column] = lo[column] = 0;
    }
    return result;
  }

  judgePrimal(x: QuadArray): FeasibilityCheck {
    const { program } = this;
    this.pinf = this.error = 0;
    this.isBroken = false;
    this.addBoundViolations(this.activities, program.rowLower, program.rowUpper);
    this.addBoundViolations(single(x), program.columnLower, program.columnUpper);
    return { pinf: this.pinf, error: this.error };
  }

  /** A value is on a bound when its distance is at most `onBound` times 1 plus its terms. */
  judge(x: QuadArray, y: QuadArray, onBound: number): Measures {
    const { program } = this;
    const { pinf } = this.judgePrimal(x);
    this.dinf = 0;
    this.addWrongSigns(single(y), this.activities, program.rowLower, program.rowUpper, onBound);
    this.addWrongSigns(this.reduced, single(x), program.columnLower, program.columnUpper, onBound);
    return {
      objective: dot(program.offset, program.cost, x, this.kernels),
      pinf,
      dinf: this.dinf / (1 + largestMagnitude(y)),
      error: this.error,
    };
  }

  private addBoundViolations({ values, sizes }: Sums, lower: QuadArray, upper: QuadArray): void {
    const { hi } = values;
    const { wide } = this.kernels;
    for (let line = 0; line < hi.length; line++) {
      const below = excess(lower, values, line, wide);
      const above = excess(values, upper, line, wide);
      // Whether a value is on its bound or within is a toss-up, so neither gets a branch of its own.
      if (below <= 0 && above <= 0) continue;
      const outside = below > 0 ? below : above;
      if (outside <= 0) continue;
      if (outside > CERTIFIED_ERROR * Math.abs(sizes[line])) this.isBroken = true;
      if (!(outside <= this.pinf)) this.pinf = outside;
      if (!(outside <= this.error)) this.error = Math.max(this.error, outside / (1 + Math.abs(sizes[line])));
    }
  }

  /** A reduced cost needs its variable on, or past, the bound that its sign points to. */
  private addWrongSigns(dual: Sums, primal: Sums, lower: QuadArray, upper: QuadArray, onBound: number): void {
    const sense = this.program.sense === "maximize" ? -1 : 1;
    const { hi } = dual.values;
    const { wide } = this.kernels;
    for (let line = 0; line < hi.length; line++) {
      const magnitude = Math.abs(hi[line]);
      const counts = magnitude > CERTIFIED_ERROR * Math.abs(dual.sizes[line]);
      if (!counts && magnitude <= this.dinf && magnitude <= this.error) continue;
      const room =
        sense * hi[line] > 0
          ? excess(primal.values, lower, line, wide)
          : excess(upper, primal.values, line, wide);
      if (counts && room > onBound * Math.abs(primal.sizes[line])) this.isBroken = true;
      if (room <= onBound * (1 + Math.abs(primal.sizes[line])) && magnitude < Infinity) continue;
      this.dinf = Math.max(this.dinf, magnitude);
      this.error = Math.max(this.error, magnitude / (1 + Math.abs(dual.sizes[line])));
    }
  }
}

/** `a[at] - b[at]`. In Double, the low parts of the data do not count. */
function excess(a: QuadArray, b: QuadArray, at: number, wide: boolean): number {
  return wide ? a.hi[at] - b.hi[at] + (a.lo[at] - b.lo[at]) : a.hi[at] - b.hi[at];
}

/** Each value as a sum of one term. */
export function single(values: QuadArray): Sums {
  return { values, sizes: values.hi };
}

export function dot(start: Quad, a: QuadArray, b: QuadArray, kernels: Kernels): Quad {
  let sum = kernels.add(start, Quad.ZERO);
  for (let index = 0; index < a.hi.length; index++) {
    if (a.hi[index] === 0 || b.hi[index] === 0) continue;
    sum = kernels.add(sum, kernels.multiply(a.get(index), b.get(index)));
  }
  return sum;
}

export function largestMagnitude({ hi }: QuadArray): number {
  let largest = 0;
  for (let index = 0; index < hi.length; index++) {
    if (Math.abs(hi[index]) > largest) largest = Math.abs(hi[index]);
  }
  return largest;
}
