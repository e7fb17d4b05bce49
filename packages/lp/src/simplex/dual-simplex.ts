/**
 * The bounded dual simplex (Koberstein 2005). It shifts costs wherever they are dual infeasible, so from
 * any basis it ends primal feasible or with a row that proves infeasibility.
 */
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "../basis.js";
import type { Address } from "../kernels/compiled.js";
import { SparseVector } from "../kernels/sparse-vector.js";
import { Quad } from "../quad/quad.js";
import { Candidates } from "./candidates.js";
import { type IterationBudget, Jitter, type Outcome, type Tolerances } from "./context.js";
import { DualWeights } from "./dual-weights.js";
import { gap, type Tableau } from "./tableau.js";

/** Costs are perturbed after this many pivots in a row without progress. */
const STALL_LENGTH = 20;
/** A violation within this many roundoffs of the terms behind it proves nothing. */
const NOISE_ROUNDOFFS = 100;

export class DualSimplex {
  readonly pricing: DualWeights;
  private readonly test: Address;
  private readonly candidates: Candidates;
  private readonly jitter = new Jitter();
  private readonly flipEffect: SparseVector;
  private stalledFor = 0;
  private suspect?: Extract<Outcome, { variable: number }>;

  constructor(
    private readonly tableau: Tableau,
    public tolerances: Tolerances,
  ) {
    this.pricing = new DualWeights(tableau);
    this.test = tableau.code.newDualRatioTest(tableau.address);
    this.candidates = new Candidates(tableau, "positions");
    this.flipEffect = new SparseVector(tableau.heap, tableau.form.rowCount);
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
      if (tableau.isOverwhelmed) return { kind: "stalled" };
      const variable = tableau.basic[position];
      const side = gap(tableau.lower, tableau.value, variable) > 0 ? AT_LOWER : AT_UPPER;
      if (this.isNoise(tableau.primalViolation(variable))) {
        this.accept(position, side);
        continue;
      }
      const entering = this.chooseColumn(variable, side);
      if (entering >= 0 && this.pivot(entering, position, side)) {
        budget.count();
        if (tableau.factors.needsRefactorization) this.rebuild();
      } else if (tableau.factors.updates > 0) {
        this.rebuild();
      } else if (tableau.keepSmallerEntries()) {
        // The next round tries the same pivot again.
      } else {
        const proof = { kind: "infeasible", variable, sign: side === AT_LOWER ? 1 : -1 } as const;
        if (entering < 0 && this.isBeyondRepair()) return proof;
        this.suspect = proof;
        this.accept(position, side);
      }
    }
  }

  /** The last row given up since the last call, if its variable is still basic. */
  takeSuspect(): Outcome | undefined {
    const { suspect } = this;
    this.suspect = undefined;
    return suspect && this.tableau.status[suspect.variable] === BASIC ? suspect : undefined;
  }

  /** Moves each movable nonbasic cost a little further into dual feasibility. */
  perturb(strength = 1): void {
    const { tableau } = this;
    const { status, reducedCost, data } = tableau;
    const unit = strength * this.tolerances.costPerturbation;
    for (let variable = 0; variable < status.length; variable++) {
      if (status[variable] === BASIC || status[variable] === AT_ZERO || tableau.isFixed(variable)) continue;
      const size = unit * (1 + Math.abs(data.cost.hi[variable])) * this.jitter.next();
      if (Math.abs(reducedCost.hi[variable]) > 1e12 * size) continue;
      tableau.shiftCost(variable, reducedCost.hi[variable] + (status[variable] === AT_LOWER ? size : -size));
    }
    this.stalledFor = 0;
  }

  /** Leaves a violation as it is, for the final check to judge. */
  private accept(position: number, side: number): void {
    this.tableau.shiftBound(this.tableau.basic[position], side, 0);
    this.candidates.note(position);
  }

  private rebuild(): void {
    this.tableau.rebuild();
    this.prepare();
  }

  private prepare(): void {
    const { tableau, tolerances } = this;
    const { status } = tableau;
    for (const variable of tableau.dualInfeasible(tolerances.optimality)) {
      const direction = status[variable] === AT_ZERO ? 0 : status[variable] === AT_LOWER ? 1 : -1;
      tableau.shiftCost(variable, direction * tolerances.costPerturbation * this.jitter.next());
    }
    this.listViolations();
  }

  private listViolations(): void {
    this.candidates.list(this.tolerances.feasibility);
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
    const { tableau } = this;
    tableau.computeRow();
    const entering = this.ratioTest(leaving, side, this.tolerances.dualPivot);
    if (entering >= 0 || tableau.factors.updates > 0 || !this.isBeyondRepair()) return entering;
    return this.ratioTest(leaving, side, 100 * tableau.kernels.negligible);
  }

  private ratioTest(leaving: number, side: number, smallestPivot: number): number {
    const { tableau } = this;
    const { feasibility, optimality } = this.tolerances;
    const violation = tableau.primalViolation(leaving);
    return tableau.code.chooseEntering(this.test, side, violation, smallestPivot, feasibility, optimality);
  }

  /** False, with nothing changed, if the factors cannot be trusted with this pivot. */
  private pivot(entering: number, position: number, side: number): boolean {
    const { tableau, tolerances } = this;
    tableau.computeColumn(entering, this.pricing.rightHandSide());
    if (!tableau.confirmPivot(position, entering, tolerances.pivotAgreement)) return false;
    // A reduced cost on the wrong side, within the tolerance, would turn the step backwards.
    const progress =
      tableau.reducedCost.hi[entering] * Math.sign(tableau.row.hi[entering]) * (side === AT_UPPER ? 1 : -1);
    if (progress < 0) tableau.shiftCost(entering, 0);
    this.stalledFor = progress > tolerances.optimality ? 0 : this.stalledFor + 1;
    this.flipBounds();
    this.pricing.update(position);
    tableau.exchange(entering, position, side);
    this.candidates.noteAll(tableau.column);
    if (this.stalledFor >= STALL_LENGTH) this.perturb();
    return true;
  }

  private flipBounds(): void {
    const { tableau, flipEffect } = this;
    tableau.code.flipBounds(this.test, flipEffect.address);
    if (flipEffect.count === 0) return;
    tableau.factors.solve(flipEffect, tableau.kernels.negligible);
    flipEffect.subtractFrom(tableau.value, Quad.ONE, tableau.basic);
    this.candidates.noteAll(flipEffect);
  }

  /** After a ratio test that found nothing: whether more of the violation is left than rounding explains. */
  private isBeyondRepair(): boolean {
    const remaining = this.tableau.code.remainingViolation(this.test);
    return remaining > Math.max(this.noise(), this.tolerances.feasibility);
  }

  /** Beside huge values, rounding alone exceeds the tolerance, and pivots would chase it for ever. */
  private isNoise(violation: number): boolean {
    return violation <= this.tolerances.harmlessViolation && violation <= this.noise();
  }

  /** The error that rounding alone may have put into the leaving variable's value. */
  private noise(): number {
    const { inverseRow, solution, kernels } = this.tableau;
    let size = 0;
    for (let entry = 0; entry < inverseRow.count; entry++) {
      const row = inverseRow.index[entry];
      size += Math.abs(inverseRow.hi[row]) * solution.rowSizes[row];
    }
    return NOISE_ROUNDOFFS * kernels.roundoff * size;
  }
}
