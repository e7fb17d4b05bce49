import {
  feasibilityChecker,
  type Limits,
  type LinearProgram,
  largestMagnitude,
  Quad,
  QuadArray,
  type Solution,
  Solver,
  type SolverOptions,
  type Status,
} from "@me/lp";
import { ALWAYS_ZERO, type Reduction } from "./reduction.js";
import { denoised } from "./resolution.js";

/** A smaller part of a ray may be rounding error, and its lump gets an LP of its own. */
const CLEAR_SHARE_OF_RAY = 1e-6;

/** A solution in terms of the lumps, on whichever LP it was found. */
export interface Answer {
  readonly status: Status;
  readonly objective: Quad;
  readonly point: QuadArray;
  /** When unbounded: 1 or -1 for each lump that the ray clearly takes to infinity, else 0. */
  readonly escapes?: Int8Array;
}

type Bounds = readonly [lower: Quad, upper: Quad];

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
  private readonly reduced: Solver;
  private whole?: Solver;
  private readonly options: SolverOptions;
  /** The last point of the lumps that was checked, its fluxes, and the verdict. */
  private readonly point: QuadArray;
  private readonly lifted: QuadArray;
  private holds?: boolean;
  private readonly check: ReturnType<typeof feasibilityChecker>;

  constructor(
    private readonly reduction: Reduction,
    options: SolverOptions,
  ) {
    this.options = { ...options, reportSteps: false };
    this.reduced = new Solver(reduction.program, { ...this.options, basis: reduction.basis });
    this.point = QuadArray.zeros(reduction.leaders.length);
    this.lifted = QuadArray.zeros(reduction.lumpOf.length);
    this.check = feasibilityChecker(reduction.original);
  }

  /**
   * Maximises a weighted sum of lumps, in a network that has no objective of its own. With `reach`, none of
   * them may go farther than that from zero in the direction of its weight.
   */
  maximize(weights: Weights, limits: Limits, reach = Infinity): Answer {
    const { original, program, leaders } = this.reduction;
    const solveOn = (solver: Solver, given: LinearProgram, pushed: Weights): Solution => {
      for (const [column, weight] of pushed) solver.setCost(column, weight);
      const held = reach === Infinity ? [] : pushed;
      for (const [column, weight] of held) {
        solver.setColumnBounds(column, ...capped(boundsOf(given, column), Math.sign(weight) * reach));
      }
      const solution = this.solveOn(solver, limits);
      for (const [column] of pushed) solver.setCost(column, Quad.ZERO);
      for (const [column] of held) solver.setColumnBounds(column, ...boundsOf(given, column));
      return solution;
    };
    const answer = this.accepted(solveOn(this.reduced, program, weights));
    if (answer) return answer;
    const ofLeaders: Weights = weights.map(([lump, weight]) => [leaders[lump], weight]);
    return this.projected(solveOn(this.original(), original, ofLeaders));
  }

  /** The optimum with both bounds of these original columns at zero. */
  optimizeWithout(columns: readonly number[], limits: Limits): Answer {
    const { original, program, lumpOf } = this.reduction;
    const solveOn = (solver: Solver, given: LinearProgram, closed: readonly number[]): Solution => {
      for (const column of closed) solver.setColumnBounds(column, Quad.ZERO, Quad.ZERO);
      const solution = this.solveOn(solver, limits);
      for (const column of closed) solver.setColumnBounds(column, ...boundsOf(given, column));
      return solution;
    };
    const lumps = columns.map((column) => lumpOf[column]).filter((lump) => lump !== ALWAYS_ZERO);
    // Closing a lump whose bounds exclude zero would undo what the reduction took for granted.
    const onlyNarrows = !lumps.some((lump) => isForced(program, lump));
    const answer = onlyNarrows ? this.accepted(solveOn(this.reduced, program, lumps)) : undefined;
    return answer ?? this.projected(solveOn(this.original(), original, columns));
  }

  private solveOn(solver: Solver, limits: Limits): Solution {
    const solution = solver.solve(limits);
    return solution.status === "optimal" ? denoised(() => solver.program, solution, this.options) : solution;
  }

  private original(): Solver {
    this.whole ??= new Solver(this.reduction.original, {
      ...this.options,
      basis: this.reduction.originalBasis,
    });
    return this.whole;
  }

  private accepted({ status, objective, primal }: Solution): Answer | undefined {
    const stands = status === "limit" || (status === "optimal" && this.holdsOnOriginal(primal));
    return stands ? { status, objective, point: primal } : undefined;
  }

  private holdsOnOriginal(point: QuadArray): boolean {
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

  private projected({ status, objective, primal, ray }: Solution): Answer {
    const { leaders } = this.reduction;
    const point = QuadArray.from(Array.from(leaders, (leader) => primal.get(leader)));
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

function boundsOf({ columnLower, columnUpper }: LinearProgram, column: number): Bounds {
  return [columnLower.get(column), columnUpper.get(column)];
}

/** Moves the bound on the side of `cap` in to it. */
function capped([lower, upper]: Bounds, cap: number): Bounds {
  if (cap <= lower.hi || cap >= upper.hi) return [lower, upper];
  return cap > 0 ? [lower, new Quad(cap, 0)] : [new Quad(cap, 0), upper];
}
