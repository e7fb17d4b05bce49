/**
 * The bounded dual simplex (Koberstein 2005). It shifts costs wherever they are dual infeasible, so from
 * any basis it ends primal feasible or with a row that proves infeasibility.
 */
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "../basis.js";
import type { PackedLines } from "../kernels/kernels.js";
import { SparseVector } from "../kernels/sparse-vector.js";
import { Quad } from "../quad/quad.js";
import { Candidates } from "./candidates.js";
import { type IterationBudget, Jitter, type Outcome, type Tolerances } from "./context.js";
import { DualRatioTest } from "./dual-ratio-test.js";
import { DualWeights } from "./dual-weights.js";
import { gap, type Tableau } from "./tableau.js";

/** Costs are perturbed after this many pivots in a row without progress. */
const STALL_LENGTH = 20;
/** A violation within this many roundoffs of the terms behind it proves nothing. */
const NOISE_ROUNDOFFS = 100;

export class DualSimplex {
  readonly pricing: DualWeights;
  private readonly ratioTest: DualRatioTest;
  private readonly candidates: Candidates;
  private readonly jitter = new Jitter();
  private readonly columns: PackedLines;
  private readonly flips: SparseVector;
  private readonly flipEffect: SparseVector;
  private stalledFor = 0;

  constructor(
    private readonly tableau: Tableau,
    public tolerances: Tolerances,
  ) {
    const { rowCount, variableCount, matrix } = tableau.form;
    this.pricing = new DualWeights(tableau);
    this.ratioTest = new DualRatioTest(tableau);
    this.candidates = new Candidates(rowCount);
    this.columns = {
      start: matrix.start,
      end: matrix.start.subarray(1),
      index: matrix.index,
      value: matrix.value,
    };
    this.flips = new SparseVector(variableCount, tableau.kernels.wide);
    this.flipEffect = new SparseVector(rowCount, tableau.kernels.wide);
  }

  /** Expects both solutions to be computed, and leaves the primal one so. */
  run(budget: IterationBudget): Outcome {
    const { tableau } = this;
    this.stalledFor = 0;
    this.prepare();
    for (let checkedAt = budget.iterations; ; ) {
      const position = this.chooseRow();
      if (position < 0) {
        if (budget.iterations - checkedAt <= this.tolerances.trustedPivots) return { kind: "optimal" };
        if (tableau.computePrimal()) this.listViolations();
        else this.rebuild();
        checkedAt = budget.iterations;
        continue;
      }
      if (!budget.allows()) return { kind: "limit" };
      const variable = tableau.basic[position];
      const side = gap(tableau.lower, tableau.value, variable) > 0 ? AT_LOWER : AT_UPPER;
      const entering = this.chooseColumn(variable, side);
      if (entering >= 0 && this.pivot(entering, position, side)) {
        budget.count();
        if (tableau.factors.worn) this.rebuild();
      } else if (tableau.factors.updates > 0) {
        this.rebuild();
      } else if (tableau.keepSmallerEntries()) {
      } else if (entering < 0 && this.ratioTest.remaining > this.noise()) {
        return { kind: "infeasible", variable, sign: side === AT_LOWER ? 1 : -1 };
      } else {
        // The row can be neither mended nor trusted. The final check judges what is left of it.
        tableau.shiftBound(variable, side, 0);
        this.noteViolation(position);
      }
    }
  }

  /** Moves each movable nonbasic cost a little further into dual feasibility. */
  perturb(): void {
    const { tableau } = this;
    const { status, reducedCost, data } = tableau;
    for (let variable = 0; variable < status.length; variable++) {
      if (status[variable] === BASIC || status[variable] === AT_ZERO || tableau.isFixed(variable)) continue;
      const size =
        this.tolerances.costPerturbation * (1 + Math.abs(data.cost.hi[variable])) * this.jitter.next();
      if (Math.abs(reducedCost.hi[variable]) > 1e12 * size) continue;
      tableau.shiftCost(variable, reducedCost.hi[variable] + (status[variable] === AT_LOWER ? size : -size));
    }
    this.stalledFor = 0;
  }

  private rebuild(): void {
    this.tableau.rebuild();
    this.prepare();
  }

  private prepare(): void {
    const { tableau, tolerances } = this;
    const { status } = tableau;
    for (let variable = 0; variable < status.length; variable++) {
      if (tableau.dualViolation(variable) <= tolerances.optimality) continue;
      const direction = status[variable] === AT_ZERO ? 0 : status[variable] === AT_LOWER ? 1 : -1;
      tableau.shiftCost(variable, direction * tolerances.costPerturbation * this.jitter.next());
    }
    this.listViolations();
  }

  private listViolations(): void {
    for (let position = 0; position < this.tableau.basic.length; position++) this.noteViolation(position);
  }

  private noteViolation(position: number): void {
    const { tableau } = this;
    this.candidates.set(
      position,
      tableau.primalViolation(tableau.basic[position]),
      this.tolerances.feasibility,
    );
  }

  private noteViolations({ index, count }: SparseVector): void {
    for (let entry = 0; entry < count; entry++) this.noteViolation(index[entry]);
  }

  /** The leaving position, with its `inverseRow` computed, or -1 when primal feasible. */
  private chooseRow(): number {
    for (;;) {
      const position = this.candidates.best(this.pricing.weights);
      if (position < 0) return -1;
      this.tableau.computeInverseRow(position);
      if (this.pricing.confirm(position)) return position;
    }
  }

  private chooseColumn(leaving: number, side: number): number {
    const { tableau, ratioTest, tolerances } = this;
    const violation = tableau.primalViolation(leaving);
    tableau.computeRow();
    const entering = ratioTest.choose(side, violation, tolerances.pivot, tolerances);
    if (entering >= 0 || tableau.factors.updates > 0 || ratioTest.remaining <= this.noise()) return entering;
    return ratioTest.choose(side, violation, 100 * tableau.kernels.negligible, tolerances);
  }

  /** False, with nothing changed, if the factors cannot be trusted with this pivot. */
  private pivot(entering: number, position: number, side: number): boolean {
    const { tableau, tolerances } = this;
    tableau.computeColumn(entering);
    const allowed = tableau.factors.updates > 0 ? tolerances.pivotAgreement : 1e4 * tolerances.pivotAgreement;
    if (!(tableau.pivotError(position, entering) <= allowed)) return false;
    // A reduced cost on the wrong side, within the tolerance, would turn the step backwards.
    const progress =
      tableau.reducedCost.hi[entering] * Math.sign(tableau.row.hi[entering]) * (side === AT_UPPER ? 1 : -1);
    if (progress < 0) tableau.shiftCost(entering, 0);
    this.stalledFor = progress > tolerances.optimality ? 0 : this.stalledFor + 1;
    this.flipBounds();
    this.pricing.update(position);
    tableau.exchange(entering, position, side);
    this.noteViolations(tableau.column);
    if (this.stalledFor >= STALL_LENGTH) this.perturb();
    return true;
  }

  private flipBounds(): void {
    const { tableau, flips, flipEffect } = this;
    const { kernels, value } = tableau;
    const { variables, flipCount } = this.ratioTest;
    if (flipCount === 0) return;
    flips.clear();
    for (let entry = 0; entry < flipCount; entry++) {
      const variable = variables[entry];
      const before = value.get(variable);
      tableau.place(variable, tableau.status[variable] === AT_LOWER ? AT_UPPER : AT_LOWER);
      flips.index[flips.count++] = variable;
      flips.set(variable, kernels.subtract(value.get(variable), before));
    }
    flipEffect.clear();
    kernels.combineLines(this.columns, flips, flipEffect, true);
    tableau.factors.solve(flipEffect);
    kernels.subtractMultiple(value, tableau.basic, flipEffect, Quad.ONE);
    this.noteViolations(flipEffect);
  }

  /** The error that rounding alone may have put into the leaving variable's value. */
  private noise(): number {
    const { inverseRow, solution, kernels } = this.tableau;
    let size = 0;
    for (let entry = 0; entry < inverseRow.count; entry++) {
      const row = inverseRow.index[entry];
      size += Math.abs(inverseRow.hi[row]) * solution.rowSizes[row];
    }
    return Math.max(NOISE_ROUNDOFFS * kernels.roundoff * size, this.tolerances.feasibility);
  }
}
