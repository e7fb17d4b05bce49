import type { Kernels } from "../kernels/kernels.js";
import { type Factorization, SparseLu } from "../lu/lu.js";
import type { StepSettings } from "../options.js";
import { type IterationBudget, type Outcome, type Tolerances, tolerancesFor } from "./context.js";
import { crashBasis } from "./crash.js";
import { DualSimplex } from "./dual-simplex.js";
import { startDual } from "./dual-start.js";
import { PrimalSimplex } from "./primal-simplex.js";
import type { StandardForm } from "./standard-form.js";
import { Tableau } from "./tableau.js";

/** Rounds of dual and primal simplex. Late ones loosen the tolerances, as they must be chasing noise. */
const MOST_ROUNDS = 12;
const STRICT_ROUNDS = 6;
const LOOSENING = 4;
const TRACE = !!process.env.TRACE;

/** The simplex method in one precision. It keeps its basis and factors from run to run. */
export class Simplex {
  readonly tableau: Tableau;
  private readonly dual: DualSimplex;
  private readonly primal: PrimalSimplex;
  private tolerances: Tolerances;
  private cold = true;
  private costVersion = -1;
  private boundVersion = -1;

  constructor(
    readonly form: StandardForm,
    kernels: Kernels,
    private readonly settings: StepSettings,
    factors: Factorization = new SparseLu(kernels, form.matrix),
  ) {
    this.tolerances = tolerancesFor(settings, kernels, 1);
    this.tableau = new Tableau(form, kernels, factors, settings.factorTolerance);
    this.dual = new DualSimplex(this.tableau, this.tolerances);
    this.primal = new PrimalSimplex(this.tableau, this.tolerances);
  }

  /** Starts the next run from a status for each variable. Without any, a run starts from a crash basis. */
  loadBasis(status: Uint8Array): void {
    this.tableau.loadBasis(status);
    this.dual.pricing.weights.fill(1);
    this.cold = false;
  }

  /** Brings the tableau up to date with the form and the basis, and takes out all shifts. */
  synchronize(): void {
    const { tableau, form } = this;
    const newCosts = tableau.costsShifted || this.costVersion !== form.costVersion;
    const newBounds = tableau.boundsShifted || this.boundVersion !== form.boundVersion || !tableau.isFactored;
    this.costVersion = form.costVersion;
    this.boundVersion = form.boundVersion;
    if (newCosts) tableau.restoreCosts();
    if (newBounds) tableau.restoreBounds();
    const accurate =
      tableau.isFactored && (!newBounds || tableau.computePrimal()) && (!newCosts || tableau.computeDual());
    if (!accurate) tableau.rebuild();
  }

  /**
   * The dual simplex makes the basis primal feasible, and the primal simplex optimal. Each may shift the
   * data that the other then restores, so they take turns until neither has anything to do.
   */
  run(budget: IterationBudget): Outcome {
    this.setLooseness(1);
    if (this.cold) this.startCold(budget);
    else this.synchronize();
    let ray: Outcome | undefined;
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const { tableau } = this;
      if (!this.isPrimalFeasible()) {
        const outcome = this.dual.run(budget);
        if (TRACE)
          console.error(
            tableau.kernels.wide ? "Q" : "D",
            round,
            "dual",
            outcome.kind,
            budget.iterations,
            tableau.repairs,
            performance.now() | 0,
          );
        tableau.restoreCosts();
        tableau.computeDual();
        if (outcome.kind !== "optimal") return outcome;
      } else if (tableau.costsShifted) {
        tableau.restoreCosts();
        tableau.computeDual();
      }
      if (ray) return ray;
      if (this.isDualFeasible()) return { kind: "optimal" };
      const outcome = this.primal.run(budget);
      if (TRACE)
        console.error(
          tableau.kernels.wide ? "Q" : "D",
          round,
          "primal",
          outcome.kind,
          budget.iterations,
          tableau.repairs,
          performance.now() | 0,
        );
      if (outcome.kind === "limit" || !tableau.boundsShifted) return outcome;
      if (outcome.kind === "unbounded") ray = outcome;
      tableau.restoreBounds();
      tableau.computePrimal();
      if (round >= STRICT_ROUNDS) this.setLooseness(LOOSENING ** (round - STRICT_ROUNDS + 1));
    }
    return { kind: "stalled" };
  }

  private startCold(budget: IterationBudget): void {
    this.loadBasis(crashBasis(this.form));
    this.synchronize();
    if (!this.isPrimalFeasible() || !process.env.PRIMAL) startDual(this.tableau, this.dual, budget);
    if (TRACE)
      console.error(
        "start",
        this.form.rowCount,
        this.form.columnCount,
        this.form.matrix.start[this.form.columnCount],
        budget.iterations,
        performance.now() | 0,
      );
  }

  private setLooseness(looseness: number): void {
    this.tolerances = tolerancesFor(this.settings, this.tableau.kernels, looseness);
    this.dual.tolerances = this.primal.tolerances = this.tolerances;
  }

  private isPrimalFeasible(): boolean {
    const { tableau } = this;
    const { basic } = tableau;
    for (let position = 0; position < basic.length; position++) {
      if (tableau.primalViolation(basic[position]) > this.tolerances.feasibility) return false;
    }
    return true;
  }

  private isDualFeasible(): boolean {
    const { tableau } = this;
    for (let variable = 0; variable < tableau.status.length; variable++) {
      if (tableau.dualViolation(variable) > this.tolerances.optimality) return false;
    }
    return true;
  }
}
