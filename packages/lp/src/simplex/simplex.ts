import type { Kernels } from "../kernels/kernels.js";
import { SparseLu } from "../kernels/lu.js";
import type { StepSettings } from "../options.js";
import {
  CappedBudget,
  type IterationBudget,
  type Outcome,
  type Tolerances,
  tolerancesFor,
} from "./context.js";
import { crashBasis } from "./crash.js";
import { DualSimplex } from "./dual-simplex.js";
import { startDual } from "./dual-start.js";
import { PrimalSimplex } from "./primal-simplex.js";
import { startPrimal } from "./primal-start.js";
import { moveToBox, StallWatch } from "./stall.js";
import type { CostsAndBounds, StandardForm } from "./standard-form.js";
import { type FactorsMaker, Tableau } from "./tableau.js";

/** Rounds of dual and primal simplex. Late ones loosen the tolerances, as they must be chasing noise. */
const MOST_ROUNDS = 12;
const STRICT_ROUNDS = 6;
const LOOSENING = 4;
/** A run that takes more iterations than this is going round in circles. */
const ITERATIONS_PER_VARIABLE = 100;
const SPARE_ITERATIONS = 10_000;
const PIVOTS_PER_LOOK = 500;

/** The simplex method in one precision. It keeps its basis and factors from run to run. */
export class Simplex {
  readonly tableau: Tableau;
  private readonly dual: DualSimplex;
  private readonly primal: PrimalSimplex;
  private tolerances: Tolerances;
  private cold = true;
  private costVersion = -1;
  private boundVersion = -1;
  private matrixVersion: number;

  constructor(
    readonly form: StandardForm,
    kernels: Kernels,
    private readonly settings: StepSettings,
    makeFactors: FactorsMaker = (heap, matrix) => new SparseLu(heap, matrix),
  ) {
    this.tolerances = tolerancesFor(settings, kernels, 1, form.followsPoint);
    this.tableau = new Tableau(form, kernels, makeFactors, settings.factorTolerance);
    this.dual = new DualSimplex(this.tableau, this.tolerances);
    this.primal = new PrimalSimplex(this.tableau, this.tolerances);
    this.matrixVersion = form.matrixVersion;
  }

  /** Whether the next run starts from a crash basis. */
  get isCold(): boolean {
    return this.cold;
  }

  /** Starts the next run from a status for each variable. */
  loadBasis(status: Uint8Array): void {
    this.tableau.loadBasis(status);
    this.dual.pricing.weights.fill(1);
    this.primal.pricing.forget();
    this.cold = false;
  }

  /** Goes on from the basis of another simplex, with its edge weights if they are on the same scale. */
  takeOver(other: Simplex): void {
    this.loadBasis(other.tableau.status);
    if (other.form !== this.form) return;
    this.tableau.basic.set(other.tableau.basic);
    this.dual.pricing.weights.set(other.dual.pricing.weights);
  }

  forgetBasis(): void {
    this.cold = true;
  }

  /** Brings the tableau up to date with the form and the basis, and takes out all shifts. */
  synchronize(): void {
    const { tableau, form } = this;
    if (this.matrixVersion !== form.matrixVersion) tableau.reloadMatrix();
    const newCosts = tableau.costsShifted || this.costVersion !== form.costVersion;
    const newBounds = tableau.boundsShifted || this.boundVersion !== form.boundVersion || !tableau.isFactored;
    if (this.boundVersion !== form.boundVersion && tableau.isFactored) tableau.releaseZeros();
    this.costVersion = form.costVersion;
    this.boundVersion = form.boundVersion;
    this.matrixVersion = form.matrixVersion;
    if (newCosts) tableau.restoreCosts();
    if (newBounds) tableau.restoreBounds();
    const accurate =
      tableau.isFactored &&
      (!newBounds || tableau.computePrimal()) &&
      (!(newCosts || newBounds) || tableau.computeDual());
    if (!accurate) tableau.rebuild();
  }

  run(budget: IterationBudget): Outcome {
    const capped = new CappedBudget(
      budget,
      SPARE_ITERATIONS + ITERATIONS_PER_VARIABLE * this.form.variableCount,
    );
    return capped.explain(this.alternate(capped));
  }

  /**
   * Pivots under other costs and bounds, then computes the form's own solution for the basis reached. If a row
   * was given up, it is offered as a proof of infeasibility, since the basis cannot be optimal.
   */
  runOn(data: CostsAndBounds, budget: IterationBudget): Outcome {
    this.tableau.use(data);
    this.dual.takeSuspect();
    const outcome = this.run(budget);
    this.tableau.use(this.form);
    this.synchronize();
    const suspect = this.dual.takeSuspect();
    return outcome.kind === "optimal" && suspect ? suspect : outcome;
  }

  /**
   * The dual simplex makes the basis primal feasible, and the primal simplex optimal. Each may shift the
   * data that the other then restores, so they take turns until neither has anything to do.
   */
  private alternate(budget: IterationBudget): Outcome {
    const { tableau } = this;
    this.setLooseness(1);
    tableau.negligible = tableau.kernels.negligible;
    tableau.refusedShare = 0;
    if (this.cold) this.startCold(budget);
    else this.startWarm();
    let ray: Outcome | undefined;
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const feasibility = this.isPrimalFeasible() ? undefined : this.dual.run(budget);
      if (tableau.costsShifted) {
        tableau.restoreCosts();
        tableau.computeDual();
      }
      if (feasibility && feasibility.kind !== "optimal") return feasibility;
      if (ray) return ray;
      const { iterations } = budget;
      const outcome = tableau.kernels.wide ? this.runPrimalWatched(budget) : this.primal.run(budget);
      if (outcome.kind === "limit" || outcome.kind === "stalled") return outcome;
      if (budget.iterations === iterations || (!tableau.boundsShifted && this.isPrimalFeasible()))
        return outcome;
      if (outcome.kind === "unbounded") ray = outcome;
      tableau.restoreBounds();
      tableau.computePrimal();
      if (round >= STRICT_ROUNDS) this.setLooseness(LOOSENING ** (round - STRICT_ROUNDS + 1));
    }
    return { kind: "stalled" };
  }

  /** The primal simplex, or the dual one in its place if it stalls. Double leaves its stalls to Quad. */
  private runPrimalWatched(budget: IterationBudget): Outcome {
    const { optimality } = this.tolerances;
    const watch = new StallWatch(this.tableau, optimality);
    do {
      const outcome = this.primal.run(new CappedBudget(budget, PIVOTS_PER_LOOK));
      if (outcome.kind !== "limit" || !budget.allows()) return outcome;
    } while (!watch.isStalled());
    const width = watch.boxWidth();
    this.loadBasis(watch.start);
    this.synchronize();
    moveToBox(this.tableau, width, optimality);
    // What holds within the box proves nothing. The next round takes the box away.
    return { kind: this.dual.run(budget).kind === "limit" ? "limit" : "optimal" };
  }

  private startCold(budget: IterationBudget): void {
    this.loadBasis(crashBasis(this.form));
    this.synchronize();
    if (!startPrimal(this.tableau, this.dual, budget)) startDual(this.tableau, this.dual, budget);
  }

  private startWarm(): void {
    this.synchronize();
    this.primal.pricing.measureIfDue();
  }

  private setLooseness(looseness: number): void {
    this.tolerances = tolerancesFor(this.settings, this.tableau.kernels, looseness, this.form.followsPoint);
    this.dual.tolerances = this.primal.tolerances = this.tolerances;
  }

  private isPrimalFeasible(): boolean {
    return this.tableau.primalInfeasible(this.tolerances.feasibility).next().done === true;
  }
}
