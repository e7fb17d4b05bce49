/**
 * One primal pivot can reach a very degenerate optimum through a tiny entry, and ruin duals that were all but
 * feasible. No perturbation helps then: the primal simplex must find them anew, at a vertex where it makes no
 * progress. The dual simplex keeps them, so it takes over from the basis before the ruin (the big-M start).
 */
import { AT_LOWER, AT_UPPER } from "../basis.js";
import { CERTIFIED_ERROR, dot, largestMagnitude } from "../certificate.js";
import { Quad } from "../quad/quad.js";
import type { Tableau } from "./tableau.js";

/** The duals are ruined when this many times more reduced costs are wrong than at the start. */
const RUINOUS_GROWTH = 10;
/** The box is this many times as wide as the largest value at the stall. */
const BOX_OVER_POINT = 4;

/** Watches a run of the primal simplex, from its start. */
export class StallWatch {
  /** The statuses at the start. */
  readonly start: Uint8Array;
  private readonly wrongAtStart: number;
  private objective?: Quad;

  constructor(
    private readonly tableau: Tableau,
    private readonly tolerance: number,
  ) {
    this.start = tableau.status.slice();
    this.wrongAtStart = this.countWrong();
  }

  /** Whether the duals are ruined, and the objective has gained nothing that counts since the last look. */
  isStalled(): boolean {
    const { cost, value, kernels } = this.tableau;
    const before = this.objective;
    this.objective = dot(Quad.ZERO, cost, value, kernels);
    const terms = cost.hi.reduce((sum, entry, variable) => sum + Math.abs(entry * value.hi[variable]), 0);
    return (
      before !== undefined &&
      before.minus(this.objective).hi <= CERTIFIED_ERROR * terms &&
      this.countWrong() > RUINOUS_GROWTH * this.wrongAtStart
    );
  }

  /** The width of a box that holds the point reached. */
  boxWidth(): number {
    return BOX_OVER_POINT * (1 + largestMagnitude(this.tableau.value));
  }

  private countWrong(): number {
    return [...this.tableau.dualInfeasible(this.tolerance)].length;
  }
}

/** Makes the basis dual feasible by moving each variable as its reduced cost asks, at most `width` from zero. */
export function moveToBox(tableau: Tableau, width: number, tolerance: number): void {
  for (const variable of tableau.dualInfeasible(tolerance)) {
    const rises = tableau.reducedCost.hi[variable] < 0;
    const bound = rises ? tableau.upper : tableau.lower;
    if (!Number.isFinite(bound.hi[variable])) bound.set(variable, new Quad(rises ? width : -width, 0));
    tableau.place(variable, rises ? AT_UPPER : AT_LOWER);
  }
  tableau.boundsShifted = true;
  tableau.computePrimal();
}
