/**
 * Devex (Harris 1973): estimates of the squared length of each nonbasic variable's edge, counted over
 * the variables that were nonbasic when the reference framework was set.
 */
import { BASIC } from "../basis.js";
import type { Tableau } from "./tableau.js";

/** The framework is set anew after this many estimates that were far too large. */
const POOR_ESTIMATES = 3;
const POOR_RATIO = 9;

export class PrimalWeights {
  readonly weights: Float64Array;
  private readonly inFramework: Uint8Array;
  private poorEstimates = 0;

  constructor(private readonly tableau: Tableau) {
    this.weights = new Float64Array(tableau.form.variableCount);
    this.inFramework = new Uint8Array(tableau.form.variableCount);
  }

  reset(): void {
    const { status } = this.tableau;
    for (let variable = 0; variable < status.length; variable++) {
      this.inFramework[variable] = status[variable] === BASIC ? 0 : 1;
    }
    this.weights.fill(1);
    this.poorEstimates = 0;
  }

  /** Before a pivot, from the tableau's `column` and `row`. */
  update(entering: number, position: number): void {
    if (this.poorEstimates > POOR_ESTIMATES) this.reset();
    const { weights, inFramework } = this;
    const { column, row, basic } = this.tableau;
    let exact = inFramework[entering];
    for (let entry = 0; entry < column.count; entry++) {
      const other = column.index[entry];
      exact += inFramework[basic[other]] * column.hi[other] * column.hi[other];
    }
    if (weights[entering] > POOR_RATIO * exact) this.poorEstimates++;
    const perPivot = exact / (column.hi[position] * column.hi[position]);
    for (let entry = 0; entry < row.count; entry++) {
      const variable = row.index[entry];
      const weight = row.hi[variable] * row.hi[variable] * perPivot;
      if (weight > weights[variable]) weights[variable] = weight;
    }
    weights[basic[position]] = Math.max(perPivot, 1);
  }
}
