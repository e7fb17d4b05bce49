import { AT_LOWER, AT_ZERO, BASIC } from "../basis.js";
import { Checker, type Measures, single } from "../certificate.js";
import type { Kernels } from "../kernels/kernels.js";
import type { LinearProgram } from "../linear-program.js";
import { QuadArray } from "../quad/quad-array.js";
import type { CostsAndBounds } from "../simplex/standard-form.js";
import type { Tableau } from "../simplex/tableau.js";
import type { Solution } from "../solution.js";
import { DualSystem, PrimalSystem } from "./systems.js";
import { type Band, findTraces } from "./traces.js";
import { type LineGroup, magnify, type Violations, violationsOf } from "./violations.js";

export type Point = Measures & Pick<Solution, "primal" | "dual" | "reducedCosts">;

/** How closely each line is made to hold, against its own terms: a little better than the checks ask. */
const POINT_SHARE = 1e-21;
const PROOF_SHARE = 1e-27;
const LEANING_SHARE = 1e-26;
const CLEAN_SHARE = 9e-21;
/** Noise has both signs, so the largest fault gives its size. */
const NOISE_OVER_FAULT = 1000;
const LARGEST_NOISE = 1e-20;
/** What Double's updates may add to a scaled value that stays where it is. */
const UNMOVED = 1e-11;

/** Reads the vectors that a tableau's basis stands for, in an arithmetic that may be wider than its own. */
export class BasisReader {
  private readonly checker: Checker;
  private readonly primal: PrimalSystem;
  private readonly dual: DualSystem;
  private readonly order: Int32Array;
  private residual = 0;

  /** `tolerance` holds on the scaled problem. */
  constructor(
    program: LinearProgram,
    private readonly tableau: Tableau,
    private readonly kernels: Kernels,
    private readonly tolerance: number,
  ) {
    this.checker = new Checker(program, kernels);
    this.order = new Int32Array(tableau.form.columnCount);
    this.primal = new PrimalSystem(tableau, this.checker, kernels, QuadArray.zeros(tableau.form.columnCount));
    this.dual = new DualSystem(tableau, this.checker, kernels, QuadArray.zeros(tableau.form.rowCount));
  }

  get program(): LinearProgram {
    return this.checker.program;
  }

  /**
   * Takes the tableau's solution as it stands. `program` is the one that its form now holds. With `keepRefined`,
   * a value that has not moved stays as it was last refined, so a point that has not moved needs no work.
   */
  load(program: LinearProgram, keepRefined = false): this {
    const { primal, dual } = this;
    const { status, form, value, dual: multipliers } = this.tableau;
    const { rowCount, columnCount, variableScale, rowScale, costScale } = form;
    this.checker.program = program;
    this.loadNonbasic(primal.vector, program.columnLower, program.columnUpper, 0);
    this.loadNonbasic(primal.targets, program.rowLower, program.rowUpper, columnCount);
    for (const column of this.tableau.basic) {
      if (column >= columnCount) continue;
      const move = Math.abs(value.hi[column] - primal.vector.hi[column] / variableScale[column]);
      if (keepRefined && move <= UNMOVED * (1 + Math.abs(value.hi[column]))) continue;
      primal.vector.hi[column] = value.hi[column] * variableScale[column];
      primal.vector.lo[column] = value.lo[column] * variableScale[column];
    }
    for (let row = 0; row < rowCount; row++) {
      const scale = status[columnCount + row] === BASIC ? 0 : rowScale[row] / costScale;
      dual.vector.hi[row] = multipliers.hi[row] * scale + 0;
      dual.vector.lo[row] = multipliers.lo[row] * scale + 0;
    }
    dual.cost = program.cost;
    dual.costScale = costScale;
    dual.columns = this.partition();
    primal.multiply();
    dual.multiply();
    return this;
  }

  refine(): this {
    this.residual = Math.max(
      this.primal.refine(this.tolerance, POINT_SHARE),
      this.dual.refine(this.tolerance, POINT_SHARE),
    );
    this.dual.multiplyNonbasic();
    return this;
  }

  /**
   * After `refine`, if the faults that fail the check are all tiny. Most are the rounding of values that are zero
   * in a degenerate basis, and a real one comes back.
   */
  clean(): this {
    const { primal, dual } = this.violations();
    this.primal.clean(Math.min(LARGEST_NOISE, NOISE_OVER_FAULT * primal), CLEAN_SHARE);
    this.dual.clean(Math.min(LARGEST_NOISE, NOISE_OVER_FAULT * dual), CLEAN_SHARE);
    this.dual.multiplyNonbasic();
    return this;
  }

  /** After `load`: how good the tableau's own solution is. Its nonbasic reduced costs are as rough as it is. */
  measure(onBound: number): Measures {
    this.dual.multiplyNonbasic(this.tableau.kernels);
    return this.checker.judge(this.primal.vector, this.dual.vector, onBound);
  }

  /** After `refine`. */
  point(onBound: number): Point {
    const { objective, pinf, dinf, error } = this.checker.judge(
      this.primal.vector,
      this.dual.vector,
      onBound,
    );
    const reducedCosts = this.checker.reducedCosts();
    return {
      objective,
      pinf,
      dinf,
      error,
      primal: this.primal.vector.slice(),
      dual: this.dual.vector.slice(),
      reducedCosts,
    };
  }

  /** After `point`: whether it passed the check. */
  get passes(): boolean {
    return this.checker.passes;
  }

  /** After `point`: the terms that its check cannot see. */
  traces(): Band[] {
    return findTraces(this.checker, this.primal.vector, this.dual.vector, this.tableau.form);
  }

  /** After `refine`: whether the basis has a solution that this arithmetic can pin down. */
  isDetermined(): boolean {
    return this.residual < Infinity;
  }

  /** After `refine`: whether the residuals are within the tolerance. */
  isAccurate(): boolean {
    return this.residual <= this.tolerance;
  }

  /** After `refine`: whether the basis is optimal within the tolerance on the scaled problem. */
  isOptimal(): boolean {
    const { primal, dual } = this.violations();
    return this.isAccurate() && primal <= this.tolerance && dual <= this.tolerance;
  }

  violations(): Violations {
    return violationsOf(this.tableau, this.lineGroups(), this.tolerance);
  }

  magnified(primalFactor: number, dualFactor: number): CostsAndBounds {
    return magnify(this.tableau, this.lineGroups(), this.tolerance, primalFactor, dualFactor);
  }

  /**
   * The multipliers of the tableau row of a basic variable that cannot reach its bounds. The other basic columns
   * get no weight but rounding, which a far bound can magnify past a tiny margin. With `leaning`, each gets a
   * weight just above that, on its nearer bound.
   */
  farkas(variable: number, sign: number, leaning = false): QuadArray {
    const { rowCount, columnCount, variableScale } = this.tableau.form;
    const checker = new Checker(this.program, this.kernels);
    const system = new DualSystem(
      this.tableau,
      checker,
      this.kernels,
      QuadArray.zeros(rowCount),
      this.dual.correction,
    );
    system.cost = QuadArray.zeros(columnCount);
    system.costScale = 1 / variableScale[variable];
    if (variable < columnCount) system.cost.hi[variable] = -sign;
    else system.vector.hi[variable - columnCount] = sign;
    system.multiply();
    system.refine(this.tolerance, PROOF_SHARE);
    if (!leaning) return system.vector;
    const { columnLower, columnUpper } = this.program;
    for (const column of this.tableau.basic) {
      if (column >= columnCount || column === variable) continue;
      const value = this.primal.vector.hi[column];
      const side = Math.sign(value - columnLower.hi[column] - (columnUpper.hi[column] - value)) || 0;
      system.cost.hi[column] = side * LEANING_SHARE * checker.reduced.sizes[column];
    }
    system.multiply();
    system.refine(this.tolerance, PROOF_SHARE);
    return system.vector;
  }

  /** The edge along which a nonbasic variable moves. */
  ray(variable: number, sign: number): QuadArray {
    const { columnCount, variableScale } = this.tableau.form;
    const system = new PrimalSystem(
      this.tableau,
      new Checker(this.program, this.kernels),
      this.kernels,
      QuadArray.zeros(columnCount),
      this.primal.correction,
    );
    if (variable < columnCount) system.vector.hi[variable] = sign * variableScale[variable];
    else system.targets.hi[variable - columnCount] = sign * variableScale[variable];
    system.multiply();
    system.refine(this.tolerance, PROOF_SHARE);
    return system.vector;
  }

  private partition(): [basic: Int32Array, nonbasic: Int32Array] {
    const { order } = this;
    const { status } = this.tableau;
    let basicCount = 0;
    for (let column = 0, end = order.length; column < order.length; column++) {
      order[status[column] === BASIC ? basicCount++ : --end] = column;
    }
    return [order.subarray(0, basicCount), order.subarray(basicCount).reverse()];
  }

  /** Nonbasic values come from the program, since the tableau's may be shifted or rounded. */
  private loadNonbasic({ hi, lo }: QuadArray, lower: QuadArray, upper: QuadArray, offset: number): void {
    const { status } = this.tableau;
    const { wide } = this.kernels;
    for (let line = 0; line < hi.length; line++) {
      const place = status[offset + line];
      if (place === BASIC) continue;
      const bound = place === AT_LOWER ? lower : upper;
      hi[line] = place === AT_ZERO ? 0 : bound.hi[line];
      if (wide) lo[line] = place === AT_ZERO ? 0 : bound.lo[line];
    }
  }

  private lineGroups(): LineGroup[] {
    const { program, activities, reduced } = this.checker;
    const { columnLower, columnUpper, rowLower, rowUpper } = program;
    return [
      {
        offset: 0,
        primal: single(this.primal.vector),
        dual: reduced,
        lower: columnLower,
        upper: columnUpper,
      },
      {
        offset: columnLower.length,
        primal: activities,
        dual: single(this.dual.vector),
        lower: rowLower,
        upper: rowUpper,
      },
    ];
  }
}
