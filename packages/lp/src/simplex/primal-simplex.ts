/**
 * The bounded primal simplex with Harris's ratio test (1973). It shifts bounds wherever they are
 * violated, so it needs no phase 1: the dual simplex has found a feasible basis, and mends the shifts.
 */
import { AT_LOWER, AT_UPPER } from "../basis.js";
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
  /** The positions that the ratio test's first pass found near enough to block, with their ratios. */
  private readonly blockers: Int32Array;
  private readonly ratios: Float64Array;
  private stalledFor = 0;

  constructor(
    private readonly tableau: Tableau,
    public tolerances: Tolerances,
  ) {
    this.pricing = new PrimalWeights(tableau);
    this.candidates = new Candidates(tableau.form.variableCount);
    this.blockers = new Int32Array(tableau.form.rowCount);
    this.ratios = new Float64Array(tableau.form.rowCount);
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
      const sign = tableau.reducedCost.hi[entering] < 0 ? 1 : -1;
      const position = this.chooseRow(entering, sign);
      if (position !== NOTHING_BLOCKS && this.step(entering, sign, position)) {
        budget.count();
        if (tableau.factors.worn) this.rebuild();
      } else if (tableau.factors.updates > 0) {
        this.rebuild();
      } else if (tableau.keepSmallerEntries()) {
      } else if (position === NOTHING_BLOCKS && this.isDescent(entering, sign)) {
        return { kind: "unbounded", variable: entering, sign };
      } else {
        // The column can be neither used nor trusted. The final check judges what is left of it.
        tableau.shiftCost(entering, 0);
        this.noteViolation(entering);
      }
    }
  }

  private rebuild(): void {
    const { tableau, tolerances } = this;
    tableau.rebuild();
    for (const variable of tableau.basic) {
      if (tableau.primalViolation(variable) <= tolerances.feasibility) continue;
      const side = gap(tableau.lower, tableau.value, variable) > 0 ? AT_LOWER : AT_UPPER;
      tableau.shiftBound(variable, side, tolerances.feasibility * this.jitter.next());
    }
    this.listViolations();
  }

  private listViolations(): void {
    for (let variable = 0; variable < this.tableau.status.length; variable++) this.noteViolation(variable);
  }

  private noteViolation(variable: number): void {
    this.candidates.set(variable, this.tableau.dualViolation(variable), this.tolerances.optimality);
  }

  /** The position that blocks the entering variable first, with the tableau's `column` computed. */
  private chooseRow(entering: number, sign: number): number {
    const { tableau } = this;
    tableau.computeColumn(entering);
    const position = this.ratioTest(entering, sign, this.tolerances.pivot);
    if (position !== NOTHING_BLOCKS || tableau.factors.updates > 0) return position;
    return this.ratioTest(entering, sign, 100 * tableau.kernels.negligible);
  }

  /** Finds the longest step within the tolerance, then the largest entry that blocks before it. */
  private ratioTest(entering: number, sign: number, smallestPivot: number): number {
    const { blockers, ratios } = this;
    const { column, basic, value, lower, upper } = this.tableau;
    const { hi: entries, index } = column;
    const { feasibility } = this.tolerances;
    const ownRoom = sign > 0 ? gap(upper, value, entering) : gap(value, lower, entering);
    let reach = ownRoom;
    let count = 0;
    for (let entry = 0; entry < column.count; entry++) {
      const position = index[entry];
      const rate = Math.abs(entries[position]);
      if (rate <= smallestPivot) continue;
      const variable = basic[position];
      const room = sign * entries[position] > 0 ? gap(value, lower, variable) : gap(upper, value, variable);
      if (room > reach * rate || room === Infinity) continue;
      blockers[count] = position;
      ratios[count++] = room / rate;
      reach = Math.min(reach, Math.max(room + feasibility, 0) / rate);
    }
    if (reach === ownRoom) return reach === Infinity ? NOTHING_BLOCKS : OWN_BOUND;
    let best = -1;
    for (let blocker = 0; blocker < count; blocker++) {
      const position = blockers[blocker];
      if (ratios[blocker] > reach) continue;
      if (best < 0 || Math.abs(entries[position]) > Math.abs(entries[best])) best = position;
    }
    return best;
  }

  /** False, with nothing changed, if the factors cannot be trusted with this step. */
  private step(entering: number, sign: number, position: number): boolean {
    if (position !== OWN_BOUND) return this.pivot(entering, sign, position);
    const { tableau } = this;
    const bound = (sign > 0 ? tableau.upper : tableau.lower).get(entering);
    tableau.move(entering, tableau.kernels.subtract(bound, tableau.value.get(entering)));
    tableau.place(entering, sign > 0 ? AT_UPPER : AT_LOWER);
    this.noteViolation(entering);
    return true;
  }

  private pivot(entering: number, sign: number, position: number): boolean {
    const { tableau, tolerances } = this;
    const { row, value } = tableau;
    tableau.computeInverseRow(position);
    tableau.computeRow();
    const allowed = tableau.factors.updates > 0 ? tolerances.pivotAgreement : 1e4 * tolerances.pivotAgreement;
    if (!(tableau.pivotError(position, entering) <= allowed)) return false;
    const leaving = tableau.basic[position];
    const side = sign * tableau.column.hi[position] > 0 ? AT_LOWER : AT_UPPER;
    const room = side === AT_LOWER ? gap(value, tableau.lower, leaving) : gap(tableau.upper, value, leaving);
    if (room < 0) this.absorbOvershoot(leaving, side, -room);
    this.stalledFor = room > tolerances.feasibility ? 0 : this.stalledFor + 1;
    this.pricing.update(entering, position);
    tableau.exchange(entering, position, side);
    for (let entry = 0; entry < row.count; entry++) this.noteViolation(row.index[entry]);
    this.noteViolation(leaving);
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
