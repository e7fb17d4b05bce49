/**
 * The zoom strategy (Ma et al. 2017, equations 9 to 12). Given a rough solution (x1, y1), the correction
 * is the solution of an LP with the same matrix and magnified data, which Double can solve:
 *
 *     min c2'x2  s.t.  A x2 = b2,  l2 <= x2 <= u2
 *     b2 = s (b - A x1),  c2 = t (c - A'y1),  l2 = s (l - x1),  u2 = s (u - x1)
 *     x = x1 + x2 / s,  y = y1 + y2 / t
 *
 * The paper has one factor; as Gleixner et al. do, we magnify the primal and the dual side each by its
 * own. Every row has a variable for its activity, and setting that to its true value makes b2 zero.
 */
import { AT_LOWER, AT_ZERO, BASIC } from "../basis.js";
import { checkOptimality } from "../certificate.js";

import { DOUBLE_KERNELS } from "../kernels/double-kernels.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import type { LinearProgram } from "../linear-program.js";
import { DEFAULT_SETTINGS } from "../options.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import { nearestPowerOfTwo } from "../simplex/scaling.js";
import { Simplex } from "../simplex/simplex.js";
import { StandardForm } from "../simplex/standard-form.js";
import { gap } from "../simplex/tableau.js";
import type { Solution } from "../solution.js";
import { type ProcedureOptions, Steps } from "./steps.js";

const MOST_ZOOMS = 20;
/** A factor grows by at most this from one zoom to the next, since a small error can call for a long step. */
const MOST_GROWTH = 2 ** 20;
/** Beyond this, Quad's own rounding would be magnified above Double's tolerances. */
const LARGEST_FACTOR = 2 ** 60;
/** Violations this small, on the scaled problem, are worth the final check. */
const SMALL_VIOLATION = 1e-24;
/** A reduced cost or a violation below this share of its terms is Quad's rounding. */
const NOISE = 1e-30;

/** Pivots only in Double. Where the bases are too ill-conditioned for that, the answer is `uncertified`. */
export function solveZoom(program: LinearProgram, options: ProcedureOptions = {}): Solution {
  const settings = (options.settings ?? DEFAULT_SETTINGS).D;
  const steps = new Steps(program, options);
  const original = new Simplex(new StandardForm(program, settings.scale), DOUBLE_KERNELS, settings);
  const zoomed = new Simplex(new StandardForm(program, settings.scale), DOUBLE_KERNELS, settings);
  zoomed.loadBasis(steps.firstBasis);
  zoomed.synchronize();
  const point = new Zoom(original.form, zoomed);
  point.addCorrection();
  for (let count = 1; ; count++) {
    steps.budget.step = `Z${count}`;
    const { iterations } = steps.budget;
    const hasNewFactors = point.magnify();
    const outcome = zoomed.run(steps.budget);
    point.addCorrection();
    steps.report(checkOptimality(program, ...point.unscaled()));
    const isStuck = !hasNewFactors && steps.budget.iterations === iterations;
    const isLast = isStuck || count === MOST_ZOOMS || outcome.kind === "limit";
    if (outcome.kind === "optimal" && !point.isAccurate && !isLast) continue;
    original.loadBasis(zoomed.tableau.status);
    original.synchronize();
    const solution = steps.conclude(original, outcome);
    if (solution.status !== "uncertified" || isLast) return solution;
    if (outcome.kind !== "optimal") point.zoomOut();
  }
}

/** The solution so far, in Quad and in the units of the scaled problem, and its correction problem. */
class Zoom {
  private readonly x: QuadArray;
  private readonly y: QuadArray;
  private readonly reducedCost: QuadArray;
  private primalFactor = 1;
  private dualFactor = 1;
  private primalViolation = 1;
  private dualViolation = 1;

  constructor(
    private readonly form: StandardForm,
    private readonly zoomed: Simplex,
  ) {
    this.x = QuadArray.zeros(form.variableCount);
    this.y = QuadArray.zeros(form.rowCount);
    this.reducedCost = QuadArray.zeros(form.variableCount);
  }

  get isAccurate(): boolean {
    return Math.max(this.primalViolation, this.dualViolation) <= SMALL_VIOLATION;
  }

  unscaled(): [primal: QuadArray, dual: QuadArray] {
    const { form } = this;
    return [
      unscaled(this.x, form.variableScale, form.columnCount, 1),
      unscaled(this.y, form.rowScale, form.rowCount, 1 / form.costScale),
    ];
  }

  /**
   * Equation 10: writes c2, l2 and u2 into the zoomed problem, which keeps its basis. Returns whether it
   * magnifies by other factors than before.
   */
  magnify(): boolean {
    const { form, x, primalFactor, dualFactor } = this;
    const target = this.zoomed.form;
    const next = (factor: number, violation: number): number =>
      nearestPowerOfTwo(Math.max(1, Math.min(1 / violation, factor * MOST_GROWTH, LARGEST_FACTOR)));
    this.primalFactor = next(this.primalFactor, this.primalViolation);
    this.dualFactor = next(this.dualFactor, this.dualViolation);
    for (let variable = 0; variable < form.variableCount; variable++) {
      target.cost.set(variable, new Quad(this.dualFactor * this.reducedCost.hi[variable], 0));
      target.lower.set(variable, new Quad(this.primalFactor * gap(form.lower, x, variable), 0));
      target.upper.set(variable, new Quad(this.primalFactor * gap(form.upper, x, variable), 0));
    }
    target.costVersion++;
    target.boundVersion++;
    return this.primalFactor !== primalFactor || this.dualFactor !== dualFactor;
  }

  /** After a zoom that Double could not solve, the next starts from the true scale. */
  zoomOut(): void {
    this.primalViolation = this.dualViolation = 1;
  }

  /** Adds the zoomed solution to this one, and measures what is still wrong. */
  addCorrection(): void {
    const { x, y, form } = this;
    const { tableau } = this.zoomed;
    tableau.computeDual();
    for (let row = 0; row < form.rowCount; row++) {
      y.set(row, y.get(row).plus(new Quad(tableau.dual.hi[row] / this.dualFactor, 0)));
    }
    for (let column = 0; column < form.columnCount; column++) {
      const correction = new Quad(tableau.value.hi[column] / this.primalFactor, 0);
      x.set(column, this.restingValue(column) ?? x.get(column).plus(correction));
    }
    this.measurePrimal();
    this.measureDual();
  }

  private restingValue(variable: number): Quad | undefined {
    const status = this.zoomed.tableau.status[variable];
    if (status === BASIC || status === AT_ZERO) return undefined;
    return (status === AT_LOWER ? this.form.lower : this.form.upper).get(variable);
  }

  private measurePrimal(): void {
    const { x, form } = this;
    const residual = QuadArray.zeros(form.rowCount);
    const sizes = new Float64Array(form.variableCount);
    QUAD_KERNELS.subtractProduct(residual, form.matrix, x, sizes.subarray(form.columnCount));
    this.primalViolation = 0;
    for (let variable = 0; variable < form.variableCount; variable++) {
      const row = variable - form.columnCount;
      if (row >= 0) x.set(variable, x.get(variable).minus(residual.get(row)));
      const resting = this.restingValue(variable);
      const violation = resting
        ? Math.abs(resting.minus(x.get(variable)).hi)
        : Math.max(gap(form.lower, x, variable), gap(x, form.upper, variable));
      if (violation > NOISE * sizes[variable])
        this.primalViolation = Math.max(this.primalViolation, violation);
    }
  }

  private measureDual(): void {
    const { reducedCost, form } = this;
    const sizes = new Float64Array(form.variableCount);
    QUAD_KERNELS.copy(reducedCost, form.cost);
    QUAD_KERNELS.subtractTransposedProduct(reducedCost, form.matrix, this.y, sizes);
    this.dualViolation = 0;
    this.zoomed.tableau.status.forEach((status, variable) => {
      const value = reducedCost.hi[variable];
      if (Math.abs(value) <= NOISE * sizes[variable]) reducedCost.set(variable, Quad.ZERO);
      else if (status === BASIC || status === AT_ZERO)
        this.dualViolation = Math.max(this.dualViolation, Math.abs(value));
      else if (gap(form.upper, form.lower, variable) > 0) {
        this.dualViolation = Math.max(this.dualViolation, status === AT_LOWER ? -value : value);
      }
    });
  }
}

function unscaled({ hi, lo }: QuadArray, scales: Float64Array, length: number, factor: number): QuadArray {
  const scaled = (part: Float64Array): Float64Array =>
    part.slice(0, length).map((value, index) => value * scales[index] * factor);
  return new QuadArray(scaled(hi), scaled(lo));
}
