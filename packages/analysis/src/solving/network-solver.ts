import {
  feasibilityChecker,
  type LinearProgram,
  largestMagnitude,
  Quad,
  QuadArray,
  type Solution,
  type Status,
} from "@me/lp";
import { ALWAYS_ZERO, type Reduction } from "./reduction.js";
import {
  atZero,
  boundsOf,
  type ColumnBounds,
  type Request,
  type SolveOptions,
  WarmSolver,
} from "./warm-solver.js";

/** A smaller part of a ray may be rounding error, and its lump gets an LP of its own. */
const CLEAR_SHARE_OF_RAY = 1e-6;

/** A solution in terms of the lumps, on whichever LP it was found. */
export interface LumpSolution {
  readonly status: Status;
  readonly objective: Quad;
  readonly point: QuadArray;
  /** When unbounded: 1 or -1 for each lump that the ray clearly takes to infinity, else 0. */
  readonly escapes?: Int8Array;
}

/** Objective coefficients by lump. */
export type Weights = readonly (readonly [lump: number, weight: number])[];

/**
 * Solves many related LPs on a reduced network, each from the basis of the last.
 *
 * The reduced LP's constraints follow from the original's, so its certificate shows that the original has no
 * better point. That the original has this point is checked on the original data. Any other outcome,
 * infeasible and unbounded among them, is decided on the original LP.
 */
export class NetworkSolver {
  private readonly reduced: WarmSolver;
  private readonly whole: WarmSolver;
  /** The last point of the lumps that was checked, its fluxes, and the verdict. */
  private readonly point: QuadArray;
  private readonly lifted: QuadArray;
  private holds?: boolean;
  private readonly check: ReturnType<typeof feasibilityChecker>;

  constructor(
    private readonly reduction: Reduction,
    private readonly options: SolveOptions,
  ) {
    const { reportSteps = false } = options;
    this.reduced = new WarmSolver({ ...options, reportSteps, basis: reduction.basis });
    this.whole = new WarmSolver({ ...options, reportSteps, basis: reduction.originalBasis });
    this.point = QuadArray.zeros(reduction.leaders.length);
    this.lifted = QuadArray.zeros(reduction.lumpOf.length);
    this.check = feasibilityChecker(reduction.original);
  }

  /**
   * Maximises a weighted sum of lumps, in a network that has no objective of its own. With `reach`, none of
   * them may go farther than that from zero in the direction of its weight.
   */
  maximize(weights: Weights, reach = Infinity): LumpSolution {
    const { original, program, leaders } = this.reduction;
    const pushing = (given: LinearProgram, costs: Weights): Request => {
      const held = reach === Infinity ? [] : costs;
      return {
        costs,
        bounds: held.map(([column, weight]) => capped(given, column, Math.sign(weight) * reach)),
      };
    };
    const found = this.accepted(this.solveReduced(pushing(program, weights)));
    if (found) return found;
    const ofLeaders: Weights = weights.map(([lump, weight]) => [leaders[lump], weight]);
    return this.solveWhole(pushing(original, ofLeaders));
  }

  /** The optimum with both bounds of these original columns at zero. */
  optimizeWithout(columns: readonly number[]): LumpSolution {
    const { program, lumpOf } = this.reduction;
    const lumps = columns.map((column) => lumpOf[column]).filter((lump) => lump !== ALWAYS_ZERO);
    // Closing a lump whose bounds exclude zero would undo what the reduction took for granted.
    const onlyNarrows = !lumps.some((lump) => isForced(program, lump));
    const found = onlyNarrows ? this.accepted(this.solveReduced({ bounds: atZero(lumps) })) : undefined;
    return found ?? this.solveWhole({ bounds: atZero(columns) });
  }

  /** Its point has yet to pass `holdsOnOriginal`. */
  solveReduced(request: Request): Solution {
    return this.reduced.solve(this.reduction.program, { ...request, denoise: true });
  }

  /** Whether the fluxes that a point of the lumps stands for are certified to be feasible. */
  holdsOnOriginal(point: QuadArray): boolean {
    if (this.options.precision === "double") return true;
    const { lumpOf, ratio } = this.reduction;
    const { lifted, point: last } = this;
    if (this.holds !== undefined && point.equals(last)) return this.holds;
    for (let column = 0; column < lumpOf.length; column++) {
      const lump = lumpOf[column];
      if (lump === ALWAYS_ZERO || (point.hi[lump] === last.hi[lump] && point.lo[lump] === last.lo[lump]))
        continue;
      lifted.set(column, ratio.get(column).times(point.get(lump)));
    }
    last.hi.set(point.hi);
    last.lo.set(point.lo);
    this.holds = this.check(lifted).certified;
    return this.holds;
  }

  private accepted({ status, objective, primal }: Solution): LumpSolution | undefined {
    const stands = status === "limit" || (status === "optimal" && this.holdsOnOriginal(primal));
    return stands ? { status, objective, point: primal } : undefined;
  }

  private solveWhole(request: Request): LumpSolution {
    const { original, leaders } = this.reduction;
    const { status, objective, primal, ray } = this.whole.solve(original, { ...request, denoise: true });
    const point = primal.select(leaders);
    if (ray === undefined) return { status, objective, point };
    const clear = CLEAR_SHARE_OF_RAY * largestMagnitude(ray);
    const escapes = Int8Array.from(leaders, (leader) =>
      Math.abs(ray.hi[leader]) > clear ? Math.sign(ray.hi[leader]) : 0,
    );
    return { status, objective, point, escapes };
  }
}

/** Whether the column's own bounds force a flux, so that closing it may allow more than before. */
export function isForced({ columnLower, columnUpper }: LinearProgram, column: number): boolean {
  return columnLower.hi[column] > 0 || columnUpper.hi[column] < 0;
}

/** Moves the bound on the side of `cap` in to it. */
function capped(program: LinearProgram, column: number, cap: number): ColumnBounds {
  const [, lower, upper] = boundsOf(program, column);
  if (cap <= lower.hi || cap >= upper.hi) return [column, lower, upper];
  return cap > 0 ? [column, lower, new Quad(cap, 0)] : [column, new Quad(cap, 0), upper];
}
