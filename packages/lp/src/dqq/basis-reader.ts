import { AT_LOWER, AT_ZERO, BASIC } from "../basis.js";
import type { Kernels } from "../kernels/kernels.js";
import { QuadArray } from "../quad/quad-array.js";
import { BasicSolution } from "../simplex/basic-solution.js";
import { gap, type Tableau } from "../simplex/tableau.js";

const MOST_ROUNDS = 8;
/** A reduced cost within this many roundoffs of its terms has no sign. */
const NOISE_ROUNDOFFS = 16;
/** What is negligible in a vector: this many times the arithmetic's own measure, times its largest entry. */
const NOISE_FACTOR = 10;

/** A basic solution in the program's own units. */
export interface Point {
  readonly primal: QuadArray;
  readonly dual: QuadArray;
  /** Whether the basis is optimal within the tolerance, on the scaled problem. */
  readonly optimal: boolean;
}

/** Reads the vectors that a tableau's basis stands for, refined in an arithmetic that may be wider. */
export class BasisReader {
  private readonly solution: BasicSolution;
  private readonly value: QuadArray;
  private readonly dual: QuadArray;
  private readonly reducedCost: QuadArray;

  constructor(
    private readonly tableau: Tableau,
    private readonly arithmetic: Kernels,
    /** A violation up to this is rounding, and the value goes onto its bound. */
    private readonly tolerance: number,
  ) {
    const { rowCount, variableCount } = tableau.form;
    this.solution = new BasicSolution(arithmetic, tableau);
    this.value = QuadArray.zeros(variableCount);
    this.dual = QuadArray.zeros(rowCount);
    this.reducedCost = QuadArray.zeros(variableCount);
  }

  point(): Point {
    const { tableau, solution, value, dual, tolerance } = this;
    const { form } = tableau;
    this.loadValues();
    const primalError = solution.solvePrimal(value, MOST_ROUNDS);
    this.arithmetic.copy(dual, tableau.dual);
    const dualError = solution.solveDual(form.cost, dual, this.reducedCost, MOST_ROUNDS);
    const worst = Math.max(primalError, dualError, this.settleValues(), this.dualViolation());
    this.dropNoise(dual);
    return {
      primal: unscaled(value, form.variableScale, form.columnCount, 1),
      dual: unscaled(dual, form.rowScale, form.rowCount, 1 / form.costScale),
      optimal: worst <= tolerance,
    };
  }

  /** The multipliers that give the tableau row of a basic variable which cannot reach its bounds. */
  farkas(variable: number, sign: number): QuadArray {
    const { rowCount, variableCount, rowScale } = this.tableau.form;
    const cost = QuadArray.zeros(variableCount);
    const multipliers = QuadArray.zeros(rowCount);
    cost.hi[variable] = -sign;
    this.solution.solveDual(cost, multipliers, this.reducedCost, MOST_ROUNDS);
    this.dropNoise(multipliers);
    return unscaled(multipliers, rowScale, rowCount, 1);
  }

  /** The edge along which a nonbasic variable moves. */
  ray(variable: number, sign: number): QuadArray {
    const { columnCount, variableCount, variableScale } = this.tableau.form;
    const direction = QuadArray.zeros(variableCount);
    direction.hi[variable] = sign;
    this.solution.solvePrimal(direction, MOST_ROUNDS);
    this.dropNoise(direction);
    return unscaled(direction, variableScale, columnCount, 1);
  }

  /** The tableau's values, with the nonbasic ones on their true bounds in full precision. */
  private loadValues(): void {
    const { value, arithmetic, tableau } = this;
    const { status, form } = tableau;
    value.hi.set(tableau.value.hi);
    value.lo.set(tableau.value.lo);
    for (let variable = 0; variable < status.length; variable++) {
      if (status[variable] === BASIC || status[variable] === AT_ZERO) continue;
      const bound = status[variable] === AT_LOWER ? form.lower : form.upper;
      value.hi[variable] = bound.hi[variable];
      if (arithmetic.wide) value.lo[variable] = bound.lo[variable];
    }
  }

  /** Puts basic values that differ from zero or a bound by rounding onto it. Returns the worst violation. */
  private settleValues(): number {
    const { value, tolerance } = this;
    const { basic, form } = this.tableau;
    const noise = this.noiseIn(value);
    let worst = 0;
    for (let position = 0; position < basic.length; position++) {
      const variable = basic[position];
      if (Math.abs(value.hi[variable]) <= noise) value.hi[variable] = value.lo[variable] = 0;
      const below = gap(form.lower, value, variable);
      const above = gap(value, form.upper, variable);
      const violation = Math.max(below, above);
      if (violation < -noise) continue;
      const bound = below > above ? form.lower : form.upper;
      if (violation > tolerance * Math.max(1, Math.abs(bound.hi[variable]))) {
        worst = Math.max(worst, violation);
      } else {
        value.hi[variable] = bound.hi[variable];
        if (this.arithmetic.wide) value.lo[variable] = bound.lo[variable];
      }
    }
    return worst;
  }

  private dualViolation(): number {
    const { status, form } = this.tableau;
    const noise = NOISE_ROUNDOFFS * this.arithmetic.roundoff;
    let worst = 0;
    for (let variable = 0; variable < status.length; variable++) {
      const reducedCost = this.reducedCost.hi[variable];
      if (Math.abs(reducedCost) <= worst || status[variable] === BASIC) continue;
      const held = status[variable] !== AT_ZERO && (status[variable] === AT_LOWER) === reducedCost > 0;
      if (held || gap(form.upper, form.lower, variable) === 0) continue;
      if (Math.abs(reducedCost) > noise * this.solution.columnSizes[variable]) worst = Math.abs(reducedCost);
    }
    return worst;
  }

  private noiseIn({ hi }: QuadArray): number {
    let largest = 0;
    for (let index = 0; index < hi.length; index++)
      if (Math.abs(hi[index]) > largest) largest = Math.abs(hi[index]);
    return Math.min(this.tolerance, NOISE_FACTOR * this.arithmetic.negligible * largest);
  }

  private dropNoise(vector: QuadArray): void {
    const { hi, lo } = vector;
    const noise = this.noiseIn(vector) / 100;
    for (let index = 0; index < hi.length; index++)
      if (Math.abs(hi[index]) <= noise) hi[index] = lo[index] = 0;
  }
}

export function unscaled(vector: QuadArray, scales: Float64Array, length: number, factor: number): QuadArray {
  const result = QuadArray.zeros(length);
  for (let index = 0; index < length; index++) {
    if (vector.hi[index] === 0) continue;
    result.hi[index] = vector.hi[index] * scales[index] * factor;
    result.lo[index] = vector.lo[index] * scales[index] * factor;
  }
  return result;
}
