/**
 * Lemke's method (1965) with bounds, on the tableau of a quadratic program's conditions.
 *
 * One artificial column makes the starting basis feasible, and is driven to zero. Whenever a variable blocks and
 * leaves, its partner enters. So it is a parametric active-set method: each point on the way is the optimum of a
 * nearby problem, and any basis of pairs is a warm start. On a convex problem that has an optimum, it ends there.
 */
import { AT_LOWER, AT_UPPER, BASIC } from "../basis.js";
import type { Address } from "../kernels/compiled.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import { type IterationBudget, Jitter } from "../simplex/context.js";
import type { CostsAndBounds } from "../simplex/standard-form.js";
import { gap, type Tableau } from "../simplex/tableau.js";
import { type Conditions, openMultiplier } from "./conditions.js";

/** Rounding may leave violations at the end of a path, and each new path starts from there. */
const MOST_PATHS = 6;
/** At the start, each variable lies inside its bounds by this share of the largest violation, which breaks ties. */
const MARGIN = 1e-4;

/** `lost` means that the basis is no longer one of pairs. */
export type Ending = "solved" | "stalled" | "lost" | "limit";

export class Lemke {
  private readonly test: Address;
  private readonly jitter = new Jitter();
  private readonly feasibility: number;
  private readonly smallestPivot: number;
  private readonly agreement: number;

  constructor(
    readonly tableau: Tableau,
    private readonly conditions: Conditions,
  ) {
    const { wide } = tableau.kernels;
    this.test = tableau.code.newPrimalRatioTest(tableau.address);
    this.feasibility = wide ? 1e-24 : 1e-9;
    this.smallestPivot = wide ? 1e-20 : 1e-9;
    this.agreement = wide ? 1e-14 : 1e-7;
  }

  /** In `data`, a finite bound of a multiplier is the value that stands for zero. */
  run(data: CostsAndBounds, budget: IterationBudget): Ending {
    const { tableau } = this;
    tableau.use(data);
    for (let path = 0; path <= MOST_PATHS; path++) {
      if (!this.synchronize()) return "lost";
      let worst = 0;
      for (const variable of tableau.primalInfeasible(this.feasibility)) {
        worst = Math.max(worst, tableau.primalViolation(variable));
      }
      if (worst === 0) return "solved";
      if (path === MOST_PATHS) break;
      if (!budget.allows()) return "limit";
      if (!this.cover(worst) || !this.follow(budget)) return "lost";
    }
    return "stalled";
  }

  /** Computes the solution of the basis under the tableau's data. False if the basis proves singular. */
  synchronize(): boolean {
    const { tableau, conditions } = this;
    tableau.restoreBounds();
    for (const primal of conditions.primals) this.fitMultiplier(primal);
    return (tableau.isFactored && tableau.computePrimal()) || tableau.rebuild();
  }

  private fitMultiplier(primal: number): void {
    const { tableau } = this;
    const { lower, upper, data, status } = tableau;
    const multiplier = this.conditions.partner[primal];
    const zero =
      [data.lower, data.upper].find(({ hi }) => Number.isFinite(hi[multiplier]))?.get(multiplier) ??
      Quad.ZERO;
    lower.set(multiplier, zero);
    upper.set(multiplier, zero);
    if (status[multiplier] !== BASIC) tableau.place(multiplier, AT_LOWER);
    openMultiplier(lower, upper, multiplier, status[primal], tableau.isFixed(primal));
  }

  /** Sets the artificial column, and raises it to where every basic variable is inside its bounds. */
  private cover(worst: number): boolean {
    const { tableau, conditions } = this;
    const { form, kernels, value, lower, upper } = tableau;
    const height = 2 ** Math.ceil(Math.log2(worst));
    const moves = QuadArray.zeros(form.variableCount);
    for (const variable of tableau.basic) {
      const margin = Math.min(MARGIN * worst * this.jitter.next(), gap(upper, lower, variable) / 4);
      const isLow = gap(value, lower, variable) < margin;
      if (!isLow && gap(upper, value, variable) >= margin) continue;
      const target = kernels.add(
        (isLow ? lower : upper).get(variable),
        new Quad(isLow ? margin : -margin, 0),
      );
      moves.set(variable, kernels.divide(kernels.subtract(target, value.get(variable)), new Quad(height, 0)));
    }
    const column = QuadArray.zeros(form.rowCount);
    kernels.subtractProduct(column, form.matrix, moves, new Float64Array(form.rowCount));
    form.setLastColumn(column);
    tableau.reloadMatrix();
    upper.hi[conditions.artificial] = height;
    tableau.status[conditions.artificial] = AT_UPPER;
    tableau.placeAll();
    return tableau.rebuild();
  }

  /** Ends on a basis of pairs, unless it returns false. */
  private follow(budget: IterationBudget): boolean {
    const { tableau } = this;
    const { artificial, partner, isMultiplier } = this.conditions;
    const { value, lower, upper, basic, column } = tableau;
    const last = budget.iterations + 20 * basic.length + 100;
    for (let entering = artificial, sign = -1; ; ) {
      const isSpent =
        budget.iterations >= last || !budget.allows() || value.hi[artificial] <= this.feasibility;
      if (isSpent && entering !== artificial) return this.abandon(entering);
      tableau.computeColumn(entering);
      const ownRoom = sign > 0 ? gap(upper, value, entering) : gap(value, lower, entering);
      const position = tableau.code.chooseLeaving(
        this.test,
        sign,
        ownRoom,
        this.smallestPivot,
        this.feasibility,
      );
      if (position < 0 ? ownRoom === Infinity : !this.confirm(entering, position)) {
        if (tableau.factors.updates === 0) return entering === artificial || this.abandon(entering);
        if (!tableau.rebuild()) return false;
        continue;
      }
      const leaving = position < 0 ? entering : basic[position];
      const way = position < 0 ? sign : -sign * Math.sign(column.hi[position]);
      this.step(entering, position, way < 0 ? AT_LOWER : AT_UPPER);
      if (leaving === artificial) return true;
      budget.count();
      if (entering === artificial) upper.hi[artificial] = Infinity;
      entering = partner[leaving];
      sign = -way;
      if (isMultiplier[leaving]) this.close(leaving);
      else this.fitMultiplier(leaving);
      if (tableau.factors.needsRefactorization && !tableau.rebuild()) return false;
    }
  }

  /** A multiplier that has come to zero stays there. */
  private close(multiplier: number): void {
    const { lower, upper, value } = this.tableau;
    lower.set(multiplier, value.get(multiplier));
    upper.set(multiplier, value.get(multiplier));
  }

  /** Whether the pivot is the same when computed from the row. */
  private confirm(entering: number, position: number): boolean {
    const { tableau } = this;
    const { start, index, value } = tableau.form.matrix;
    const { kernels, inverseRow } = tableau;
    tableau.computeInverseRow(position);
    let pivot = Quad.ZERO;
    for (let entry = start[entering]; entry < start[entering + 1]; entry++) {
      if (inverseRow.hi[index[entry]] === 0) continue;
      pivot = kernels.add(pivot, kernels.multiply(value.get(entry), inverseRow.get(index[entry])));
    }
    return tableau.agrees(position, pivot, this.agreement);
  }

  /** With a negative position, the entering variable only crosses to its other bound. */
  private step(entering: number, position: number, side: number): void {
    const { tableau } = this;
    const { kernels, value } = tableau;
    if (position < 0) {
      const bound = (side === AT_LOWER ? tableau.lower : tableau.upper).get(entering);
      tableau.move(entering, kernels.subtract(bound, value.get(entering)));
      tableau.place(entering, side);
      return;
    }
    const leaving = tableau.basic[position];
    const room = side === AT_LOWER ? gap(value, tableau.lower, leaving) : gap(tableau.upper, value, leaving);
    // A variable already past its bound would turn the step backwards.
    if (room < 0) value.set(leaving, (side === AT_LOWER ? tableau.lower : tableau.upper).get(leaving));
    tableau.swap(entering, position, side);
  }

  /** Gives the artificial variable's place to one of the pair that has none. */
  private abandon(entering: number): boolean {
    const { tableau } = this;
    const { artificial, partner } = this.conditions;
    const position = tableau.basic.indexOf(artificial);
    const pivotOf = (variable: number): number => {
      tableau.computeColumn(variable);
      return Math.abs(tableau.column.hi[position]);
    };
    const chosen = pivotOf(entering) >= pivotOf(partner[entering]) ? entering : partner[entering];
    if (pivotOf(chosen) === 0) return false;
    tableau.computeInverseRow(position);
    tableau.swap(chosen, position, AT_LOWER);
    return true;
  }
}
