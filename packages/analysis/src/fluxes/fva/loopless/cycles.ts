/** Internal cycles: fluxes w with `Sw = 0` in which no boundary reaction takes part. */
import {
  type Limits,
  type LinearProgram,
  QuadArray,
  restricted,
  type Solution,
  Solver,
  type SolverOptions,
  solve,
  solveExact,
} from "@me/lp";
import { FluxSearch } from "../../../solving/flux-search.js";
import { isForced } from "../../../solving/network-solver.js";
import { ALWAYS_ZERO, reduceNetwork } from "../../../solving/reduction.js";
import { withoutObjective } from "../../../solving/regions.js";
import { denoised } from "../../../solving/resolution.js";
import { Undecided } from "../../../solving/sets/undecided.js";

/** A cycle that is off by more than this is none. */
const ROUNDING = 1e-27;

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
export function findCycles(
  program: LinearProgram,
  balances: number,
  options: SolverOptions & Limits,
): Cycles {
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
  private readonly solver: Solver;

  constructor(
    cone: LinearProgram,
    private readonly options: SolverOptions & Limits,
  ) {
    this.solver = new Solver(cone, { precision: options.precision, settings: options.settings });
  }

  /** The members of a short cycle through one of these places. Undefined if there is none. */
  through(places: readonly number[], signs: readonly number[]): number[] | undefined {
    const { solver, options } = this;
    for (const fixed of places.filter((place) => signs[place] !== 0)) {
      for (const [place, sign] of signs.entries()) {
        solver.setCost(place, -sign);
        if (place === fixed) solver.setColumnBounds(place, sign, sign);
        else solver.setColumnBounds(place, sign < 0 ? -Infinity : 0, sign > 0 ? Infinity : 0);
      }
      const solution = this.solveStrictly();
      if (solution.status === "infeasible") continue;
      if (solution.status !== "optimal") throw new Undecided(solution.status);
      const { hi } = denoised(() => solver.program, solution, options).primal;
      return [...signs.keys()].filter((place) => signs[place] * hi[place] > 0);
    }
    return undefined;
  }

  /** A path that misses being a cycle by 1e-24 passes the check, and would cut off real fluxes. */
  private solveStrictly(): Solution {
    const { solver, options } = this;
    const start = solver.solve(options);
    const isNear = start.status === "optimal" && options.precision !== "double" && start.error > ROUNDING;
    return isNear ? solveExact(solver.program, { ...options, start }) : start;
  }
}
