/**
 * The primal and dual solutions of a basis, by iterative refinement (Wilkinson 1965). Residuals are
 * formed in the given arithmetic, which may be wider than the factors: Double factors then gain about
 * 15 digits a round, up to Quad accuracy.
 */
import type { Kernels } from "../kernels/kernels.js";
import { SparseVector } from "../kernels/sparse-vector.js";
import type { SparseMatrix } from "../linear-program.js";
import type { Factorization } from "../lu/lu.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";

const MINUS_ONE = new Quad(-1, 0);
/** A residual within this many roundoffs of its terms is as small as it can get. */
const RESIDUAL_ROUNDOFFS = 4;

export interface FactoredBasis {
  readonly kernels: Kernels;
  readonly matrix: SparseMatrix;
  readonly factors: Factorization;
  /** The variable at each position. */
  readonly basic: Int32Array;
}

export class BasicSolution {
  /** The sum of the magnitudes of the terms in each row, and in each reduced cost, at the last residual. */
  readonly rowSizes: Float64Array;
  readonly columnSizes: Float64Array;
  private readonly residual: QuadArray;
  private readonly correction: SparseVector;
  private readonly identity: Int32Array;

  constructor(
    private readonly arithmetic: Kernels,
    private readonly basis: FactoredBasis,
  ) {
    const { rowCount, columnCount } = basis.matrix;
    this.rowSizes = new Float64Array(rowCount);
    this.columnSizes = new Float64Array(columnCount);
    this.residual = QuadArray.zeros(rowCount);
    this.correction = new SparseVector(rowCount, basis.kernels.wide);
    this.identity = new Int32Array(rowCount).map((_, row) => row);
  }

  /**
   * Corrects the basic entries of `value` until `matrix * value = 0`, at most `rounds` times.
   * Returns the last residual formed, relative to 1 plus its terms.
   */
  solvePrimal(value: QuadArray, rounds: number): number {
    const { arithmetic, residual, rowSizes, correction, identity } = this;
    const { matrix, factors, basic } = this.basis;
    let error = Infinity;
    for (let round = 0; round < rounds; round++) {
      residual.hi.fill(0);
      residual.lo.fill(0);
      rowSizes.fill(0);
      arithmetic.subtractProduct(residual, matrix, value, rowSizes);
      const before = error;
      error = this.takeResidual(residual, rowSizes, identity);
      if (this.settled(error, before)) break;
      factors.solve(correction, false, this.negligible());
      arithmetic.subtractMultiple(value, basic, correction, MINUS_ONE);
    }
    return error;
  }

  /**
   * Corrects `dual`, at most `rounds` times, until the basic entries of `reducedCost = cost - matrix' * dual`
   * vanish. Returns what is left of them, relative to 1 plus their terms.
   */
  solveDual(cost: QuadArray, dual: QuadArray, reducedCost: QuadArray, rounds: number): number {
    const { arithmetic, columnSizes, correction, identity } = this;
    const { matrix, factors, basic } = this.basis;
    for (let round = 0, error = Infinity; ; round++) {
      arithmetic.copy(reducedCost, cost);
      columnSizes.fill(0);
      arithmetic.subtractTransposedProduct(reducedCost, matrix, dual, columnSizes);
      const before = error;
      error = this.takeResidual(reducedCost, columnSizes, basic);
      if (round === rounds || this.settled(error, before)) return error;
      factors.solveTransposed(correction, false, this.negligible());
      arithmetic.subtractMultiple(dual, identity, correction, MINUS_ONE);
    }
  }

  private settled(error: number, before: number): boolean {
    return error <= RESIDUAL_ROUNDOFFS * this.arithmetic.roundoff || !(error < before / 2);
  }

  /** Loads `residual[places[i]]` as the next right-hand side, and returns its largest relative entry. */
  private takeResidual(residual: QuadArray, sizes: Float64Array, places: Int32Array): number {
    const { correction } = this;
    const { hi, lo, index, wide } = correction;
    correction.clear();
    let count = 0;
    let error = 0;
    for (let position = 0; position < places.length; position++) {
      const place = places[position];
      const entry = residual.hi[place];
      if (entry === 0) continue;
      index[count++] = position;
      hi[position] = entry;
      if (wide) lo[position] = residual.lo[place];
      error = Math.max(error, Math.abs(entry) / (1 + sizes[place]));
    }
    correction.count = count;
    return error;
  }

  /** What the factors may drop from a correction, which is itself small. */
  private negligible(): number {
    return this.basis.kernels.negligible * 1e-2 * Math.min(1, Math.sqrt(this.correction.squaredNorm()));
  }
}
