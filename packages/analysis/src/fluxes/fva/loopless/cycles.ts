/** Internal cycles: fluxes w with `Sw = 0` in which no boundary reaction takes part. */
import { type LinearProgram, QuadArray, restricted, type Solution, solve, solveExact } from "@me/lp";
import { FluxSearch } from "../../../solving/flux-search.js";
import { isForced } from "../../../solving/network-solver.js";
import { ALWAYS_ZERO, reduceNetwork } from "../../../solving/reduction.js";
import { withoutObjective } from "../../../solving/regions.js";
import { denoised } from "../../../solving/resolution.js";
import { Undecided } from "../../../solving/sets/undecided.js";
import { LARGEST_NOISE } from "../../../solving/tolerances.js";
import { type SolveOptions, WarmSolver } from "../../../solving/warm-solver.js";

export interface Cycles {
  /** The columns that are not proved to be outside every cycle. */
  readonly columns: readonly number[];
  /** The balances over just those columns. */
  readonly cone: LinearProgram;
  /**
   * The places among `columns` of those with a forced flux, a constraint or a part in the objective. A cycle that
   * has none of them can be taken out of any point at no cost.
   */
  readonly anchors: readonly number[];
}

/** The first `balances` rows are those of the metabolites. */
export function findCycles(program: LinearProgram, balances: number, options: SolveOptions): Cycles {
  const { start, index, value } = program.matrix;
  const signsOf = (column: number): number[] =>
    Array.from(index.subarray(start[column], start[column + 1]), (row, place) =>
      row < balances ? Math.sign(value.hi[start[column] + place]) : 0,
    );
  const internal = [...program.cost.hi.keys()].filter((column) =>
    [1, -1].every((sign) => signsOf(column).includes(sign)),
  );
  const whole = coneOf(program, [...Array(balances).keys()], internal);
  const reduction = reduceNetwork(whole, solve(whole, options).basis);
  const search = new FluxSearch(reduction, [...reduction.leaders.keys()], options);
  search.run();
  const columns = internal.filter((_, place) => {
    const lump = reduction.lumpOf[place];
    return lump !== ALWAYS_ZERO && !search.isBlocked(lump);
  });
  const rows = new Set(columns.flatMap((column) => [...index.subarray(start[column], start[column + 1])]));
  const isAnchor = (column: number): boolean =>
    program.cost.hi[column] !== 0 ||
    isForced(program, column) ||
    index.subarray(start[column], start[column + 1]).some((row) => row >= balances);
  return {
    columns,
    anchors: [...columns.keys()].filter((place) => isAnchor(columns[place])),
    cone: coneOf(
      program,
      [...rows].filter((row) => row < balances),
      columns,
    ),
  };
}

function coneOf(program: LinearProgram, rows: readonly number[], columns: readonly number[]): LinearProgram {
  const part = withoutObjective(restricted(program, rows, columns));
  return {
    ...part,
    rowLower: QuadArray.zeros(rows.length),
    rowUpper: QuadArray.zeros(rows.length),
    columnLower: QuadArray.from(part.columnLower.hi.map((bound) => (bound < 0 ? -1 : 0))),
    columnUpper: QuadArray.from(part.columnUpper.hi.map((bound) => (bound > 0 ? 1 : 0))),
  };
}

/** Looks for a cycle that runs the same way as a flux. Columns are counted by their place in the cone. */
export class CycleFinder {
  private readonly solver: WarmSolver;

  constructor(
    private readonly cone: LinearProgram,
    private readonly options: SolveOptions,
  ) {
    this.solver = new WarmSolver({ ...options, basis: undefined, typical: undefined });
  }

  /** The members of a short cycle through one of these places. Undefined if there is none. */
  through(places: readonly number[], signs: readonly number[]): number[] | undefined {
    for (const fixed of places.filter((place) => signs[place] !== 0)) {
      const boundsOn = (side: number): QuadArray =>
        QuadArray.from(
          signs.map((sign, place) => (place === fixed ? sign : sign === side ? side * Infinity : 0)),
        );
      const cost = QuadArray.from(signs.map((sign) => -sign));
      const program = { ...this.cone, cost, columnLower: boundsOn(-1), columnUpper: boundsOn(1) };
      const solution = this.solveStrictly(program);
      if (solution.status === "infeasible") continue;
      if (solution.status !== "optimal") throw new Undecided(solution.status);
      const { hi } = denoised(() => program, solution, this.options).primal;
      return [...signs.keys()].filter((place) => signs[place] * hi[place] > 0);
    }
    return undefined;
  }

  /** A path that misses being a cycle by 1e-24 passes the check, and would cut off real fluxes. */
  private solveStrictly(program: LinearProgram): Solution {
    const { solver, options } = this;
    const start = solver.solve(program);
    const isNear =
      start.status === "optimal" && options.precision !== "double" && start.error > LARGEST_NOISE.quad;
    return isNear ? solveExact(program, { ...options, start }) : start;
  }
}
