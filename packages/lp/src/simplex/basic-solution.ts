/**
 * Computes the primal and the dual solution of a tableau's basis afresh. Each is a correction of what the
 * tableau holds, so it is also a step of iterative refinement, and its residual shows when factors are stale.
 */
import { BASIC } from "../basis.js";
import type { Heap, HeapMatrix } from "../kernels/heap.js";
import type { Kernels } from "../kernels/kernels.js";
import type { SparseLu } from "../kernels/lu.js";
import { SparseVector } from "../kernels/sparse-vector.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import type { StandardForm } from "./standard-form.js";

const MINUS_ONE = new Quad(-1, 0);
/** Residuals, in roundoffs of 1 plus their terms: one that needs no correction, and one that is too large. */
const SETTLED_ROUNDOFFS = 100;
const STALE_ROUNDOFFS = 1e5;
/** A reduced cost within this many roundoffs of its terms is zero. */
const NOISE_ROUNDOFFS = 16;

/** The parts of a tableau that define its solution and hold it. */
interface FactoredBasis extends Readonly<Record<"cost" | "value" | "dual" | "reducedCost", QuadArray>> {
  readonly heap: Heap;
  readonly kernels: Kernels;
  readonly form: StandardForm;
  readonly transposed: HeapMatrix;
  readonly factors: SparseLu;
  readonly status: Uint8Array;
  readonly basic: Int32Array;
}

export class BasicSolution {
  /** The sum of the magnitudes of the terms in each row, at the last residual. */
  readonly rowSizes: Float64Array;
  private readonly columnSizes: Float64Array;
  private readonly residual: QuadArray;
  private readonly correction: SparseVector;

  constructor(private readonly tableau: FactoredBasis) {
    const { rowCount, variableCount } = tableau.form;
    this.rowSizes = new Float64Array(rowCount);
    this.columnSizes = new Float64Array(variableCount);
    this.residual = QuadArray.zeros(rowCount);
    this.correction = new SparseVector(tableau.heap, rowCount);
  }

  /** Sets the basic values from the nonbasic ones. False if the factors were too inaccurate for it. */
  computePrimal(): boolean {
    const { residual, rowSizes, correction } = this;
    const { kernels, form, factors, basic, value } = this.tableau;
    for (let round = 0; ; round++) {
      residual.hi.fill(0);
      residual.lo.fill(0);
      rowSizes.fill(0);
      kernels.subtractProduct(residual, form.matrix, value, rowSizes);
      const roundoffs = this.takeResidual(residual, rowSizes);
      if (roundoffs <= SETTLED_ROUNDOFFS && round > 0) return true;
      factors.solve(correction, this.negligible());
      correction.subtractFrom(value, MINUS_ONE, basic);
      if (roundoffs <= STALE_ROUNDOFFS) return true;
      if (round > 0) return factors.updates === 0;
    }
  }

  /** Sets the duals and the reduced costs. False if the factors were too inaccurate for it. */
  computeDual(): boolean {
    const { columnSizes, correction } = this;
    const { kernels, factors, basic, cost, dual, reducedCost, transposed } = this.tableau;
    dual.hi.fill(0);
    dual.lo.fill(0);
    let roundoffs = this.takeResidual(cost, columnSizes, basic);
    for (let round = 0; round === 0 || (round === 1 && roundoffs > SETTLED_ROUNDOFFS); round++) {
      factors.solveTransposed(correction, this.negligible());
      correction.subtractFrom(dual, MINUS_ONE);
      kernels.copy(reducedCost, cost);
      columnSizes.fill(0);
      kernels.subtractProduct(reducedCost, transposed, dual, columnSizes);
      roundoffs = this.takeResidual(reducedCost, columnSizes, basic);
    }
    this.dropNoise();
    return roundoffs <= STALE_ROUNDOFFS || factors.updates === 0;
  }

  private dropNoise(): void {
    const { columnSizes } = this;
    const { status, reducedCost, kernels } = this.tableau;
    const { hi, lo } = reducedCost;
    const noise = NOISE_ROUNDOFFS * kernels.roundoff;
    for (let variable = 0; variable < status.length; variable++) {
      if (status[variable] === BASIC || Math.abs(hi[variable]) <= noise * columnSizes[variable]) {
        hi[variable] = lo[variable] = 0;
      }
    }
  }

  /** Loads `residual`, or `residual[places[i]]`, as the next right-hand side. Returns its largest entry, in roundoffs. */
  private takeResidual(residual: QuadArray, sizes: Float64Array, places?: Int32Array): number {
    const { correction } = this;
    const { wide } = this.tableau.kernels;
    correction.clear();
    let largest = 0;
    for (let position = 0; position < correction.hi.length; position++) {
      const place = places ? places[position] : position;
      const entry = residual.hi[place];
      if (entry === 0) continue;
      correction.push(position, entry);
      if (wide) correction.lo[position] = residual.lo[place];
      if (Math.abs(entry) > largest * (1 + sizes[place])) largest = Math.abs(entry) / (1 + sizes[place]);
    }
    return largest / this.tableau.kernels.roundoff;
  }

  /** What the factors may drop from a correction, which may itself be small. */
  private negligible(): number {
    return 1e-2 * this.tableau.kernels.negligible * Math.min(1, Math.sqrt(this.correction.squaredNorm()));
  }
}
