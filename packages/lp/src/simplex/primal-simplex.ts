/**
 * The bounded primal simplex with Harris's ratio test (1973). It shifts bounds wherever they are
 * violated, so it needs no phase 1: the dual simplex has found a feasible basis, and mends the shifts.
 */
import { AT_LOWER, AT_UPPER } from "../basis.js";
import type { Address } from "../kernels/compiled.js";
import { Quad } from "../quad/quad.js";
import { Candidates } from "./candidates.js";
import { type IterationBudget, Jitter, type Outcome, type Tolerances } from "./context.js";
import { PrimalWeights } from "./primal-weights.js";
import { gap, type Tableau } from "./tableau.js";

/** Bounds are perturbed after this many pivots in a row without progress. */
const STALL_LENGTH = 50;
/** What the ratio test returns in place of a position. */
const OWN_BOUND = -1;
const NOTHING_BLOCKS = -2;

export class PrimalSimplex {
  readonly pricing: PrimalWeights;
  private readonly candidates: Candidates;
  private readonly jitter = new Jitter();
  private readonly test: Address;
  private stalledFor = 0;

  constructor(
    private readonly tableau: Tableau,
    public tolerances: Tolerances,
  ) {
    this.pricing = new PrimalWeights(tableau);
    this.candidates = new Candidates(tableau, "variables");
    this.test = tableau.code.newPrimalRatioTest(tableau.address);
  }

  /** Expects both solutions to be computed, and leaves the dual one so. */
  run(budget: IterationBudget): Outcome {
    const { tableau } = this;
    this.stalledFor = 0;
    this.listViolations();
    for (let checkedAt = budget.iterations; ; ) {
      this.pricing.prepare();
      const entering = this.candidates.best(this.pricing.weights);
      if (entering < 0) {
        if (budget.iterations - checkedAt <= this.tolerances.trustedPivots) return { kind: "optimal" };
        if (tableau.computeDual()) this.listViolations();
        else this.rebuild();
        checkedAt = budget.iterations;
        continue;
      }
      if (!budget.allows()) return { kind: "limit" };
      if (tableau.isOverwhelmed) return { kind: "stalled" };
      const sign = tableau.reducedCost.hi[entering] < 0 ? 1 : -1;
      const position = this.chooseRow(entering, sign);
      if (position !== NOTHING_BLOCKS && this.step(entering, sign, position)) {
        budget.count();
        if (tableau.factors.needsRefactorization) this.rebuild();
      } else if (tableau.factors.updates > 0) {
        this.rebuild();
      } else if (tableau.keepSmallerEntries()) {
        // The next round tries the same pivot again.
      } else if (position === NOTHING_BLOCKS && this.isDescent(entering, sign)) {
        return { kind: "unbounded", variable: entering, sign };
      } else {
        // The column can be neither used nor trusted. The final check judges what is left of it.
        tableau.shiftCost(entering, 0);
        this.candidates.note(entering);
      }
    }
  }

  private rebuild(): void {
    const { tableau, tolerances } = this;
    tableau.rebuild();
    for (const variable of tableau.primalInfeasible(tolerances.feasibility)) {
      const side = gap(tableau.lower, tableau.value, variable) > 0 ? AT_LOWER : AT_UPPER;
      tableau.shiftBound(variable, side, tolerances.feasibility * this.jitter.next());
    }
    this.listViolations();
  }

  private listViolations(): void {
    this.candidates.list(this.tolerances.optimality);
  }

  /** The position that blocks the entering variable first, with the tableau's `column` computed. */
  private chooseRow(entering: number, sign: number): number {
    const { tableau } = this;
    tableau.computeColumn(entering);
    const position = this.ratioTest(entering, sign, this.tolerances.primalPivot);
    if (position !== NOTHING_BLOCKS || tableau.factors.updates > 0) return position;
    return this.ratioTest(entering, sign, 100 * tableau.kernels.negligible);
  }

  private ratioTest(entering: number, sign: number, smallestPivot: number): number {
    const { code, value, lower, upper } = this.tableau;
    const ownRoom = sign > 0 ? gap(upper, value, entering) : gap(value, lower, entering);
    const position = code.chooseLeaving(this.test, sign, ownRoom, smallestPivot, this.tolerances.feasibility);
    if (position >= 0) return position;
    return ownRoom === Infinity ? NOTHING_BLOCKS : OWN_BOUND;
  }

  /** False, with nothing changed, if the factors cannot be trusted with this step. */
  private step(entering: number, sign: number, position: number): boolean {
    if (position !== OWN_BOUND) return this.pivot(entering, sign, position);
    const { tableau } = this;
    const bound = (sign > 0 ? tableau.upper : tableau.lower).get(entering);
    tableau.move(entering, tableau.kernels.subtract(bound, tableau.value.get(entering)));
    tableau.place(entering, sign > 0 ? AT_UPPER : AT_LOWER);
    this.candidates.note(entering);
    return true;
  }

  private pivot(entering: number, sign: number, position: number): boolean {
    const { tableau, tolerances } = this;
    const { row, value } = tableau;
    tableau.computeInverseRow(position, this.pricing.rightHandSide(entering));
    tableau.computeRow();
    if (!tableau.confirmPivot(position, entering, tolerances.pivotAgreement)) return false;
    const leaving = tableau.basic[position];
    const side = sign * tableau.column.hi[position] > 0 ? AT_LOWER : AT_UPPER;
    const room = side === AT_LOWER ? gap(value, tableau.lower, leaving) : gap(tableau.upper, value, leaving);
    if (room < 0) this.absorbOvershoot(leaving, side, -room);
    this.stalledFor = room > tolerances.feasibility ? 0 : this.stalledFor + 1;
    this.pricing.update(entering, position);
    tableau.exchange(entering, position, side);
    this.candidates.noteAll(row);
    this.candidates.note(leaving);
    if (this.stalledFor >= STALL_LENGTH) this.perturb();
    return true;
  }

  /** A leaving variable already past its bound would turn the step backwards. */
  private absorbOvershoot(variable: number, side: number, overshoot: number): void {
    const { tableau } = this;
    const bound = side === AT_LOWER ? tableau.lower : tableau.upper;
    if (overshoot <= 100 * tableau.kernels.negligible) {
      tableau.value.set(variable, bound.get(variable));
      return;
    }
    const wasFixed = tableau.isFixed(variable);
    tableau.shiftBound(variable, side, 0);
    if (wasFixed) tableau.shiftBound(variable, side === AT_LOWER ? AT_UPPER : AT_LOWER, 0);
  }

  /** Gives each basic variable that sits on a bound a little room. */
  private perturb(): void {
    const { tableau } = this;
    const { value, lower, upper } = tableau;
    for (const variable of tableau.basic) {
      if (tableau.isFixed(variable)) continue;
      const margin = this.tolerances.boundPerturbation * (1 + Math.abs(value.hi[variable]));
      if (gap(value, lower, variable) < margin)
        tableau.shiftBound(variable, AT_LOWER, margin * this.jitter.next());
      if (gap(upper, value, variable) < margin)
        tableau.shiftBound(variable, AT_UPPER, margin * this.jitter.next());
    }
    this.stalledFor = 0;
  }

  /** Whether the objective, summed along the tableau's `column`, falls by more than rounding explains. */
  private isDescent(entering: number, sign: number): boolean {
    const { column, basic, cost, kernels } = this.tableau;
    let slope = kernels.add(cost.get(entering), Quad.ZERO);
    let size = Math.abs(slope.hi);
    for (const position of column.index.subarray(0, column.count)) {
      const term = kernels.multiply(cost.get(basic[position]), column.get(position));
      slope = kernels.subtract(slope, term);
      size += Math.abs(term.hi);
    }
    return -sign * slope.hi > Math.max(this.tolerances.optimality / 2, 100 * kernels.negligible * size);
  }
}
