/**
 * Finds what the cone cannot make, where no dead end shows it.
 *
 * The cone is solved with the forced pieces at 1 or more. A point may still run a reaction without the piece that
 * pays for its enzyme, so those pieces are forced in turn. A Farkas proof shows that the pieces with a weight are
 * zero all over the cone, and with them their reactions. It ends when a forced reaction is among those, or when a
 * point pays for all that it uses.
 */

import { checkOptimality, type Limits, type LinearProgram, QuadArray, type Solution } from "@me/lp";
import { solveByLeastUse } from "../closing.js";
import { DOUBLE_SUM_ERROR } from "../tolerances.js";
import { WarmSolver } from "../warm-solver.js";
import type { Cone } from "./cone.js";
import type { DeadEnds } from "./dead-ends.js";
import { FALLS, RISES, type SignedNetwork } from "./signs.js";

/** Each round closes or forces something, and a genome-scale model takes about thirty. */
const MOST_ROUNDS = 200;
/** The proof is only a short cut, so an LP that takes longer is given up. */
const SPARE_PIVOTS = 200;
const COLD_PIVOTS_PER_ROW = 1;
const WARM_PIVOTS_PER_ROW = 0.25;

export class ConeSolver {
  private readonly solver = new WarmSolver({});
  /** The columns all of whose pieces are forced, for as long as they are open. */
  private used: Uint8Array;
  /** The first point that paid for all it used, from which each search starts. */
  private home?: { readonly program: LinearProgram; readonly solution: Solution; readonly used: Uint8Array };

  constructor(
    private readonly cone: Cone,
    network: SignedNetwork,
    private readonly deadEnds: DeadEnds,
  ) {
    this.used = Uint8Array.from(network.columns, ({ isForced }) => Number(isForced));
  }

  /** Closes in `deadEnds` what it proves to be zero, and returns the rate above which that holds. */
  settle(limits: Limits): number {
    const { solver, deadEnds, home } = this;
    if (home) this.used = home.used.slice();
    for (let round = 0; round < MOST_ROUNDS && deadEnds.starved === undefined; round++) {
      const program = this.bounded();
      const iterationLimit =
        SPARE_PIVOTS + (home ? WARM_PIVOTS_PER_ROW : COLD_PIVOTS_PER_ROW) * program.rowLower.length;
      const solution = solveByLeastUse(solver, home?.program ?? program, program, {
        basis: round === 0 ? home?.solution.basis : undefined,
        limits: { ...limits, iterationLimit },
      });
      if (solution.farkas) {
        if (!this.closeBy(solution.farkas)) break;
      } else if (solution.status !== "optimal") {
        break;
      } else if (!this.forceUsed(solution.primal)) {
        this.home ??= { program, solution, used: this.used.slice() };
        break;
      }
    }
    return this.cone.from;
  }

  private bounded(): LinearProgram {
    const { program, columnOf, isSigned } = this.cone;
    const [columnLower, columnUpper] = [0, 1].map(() => QuadArray.zeros(columnOf.length));
    for (const [piece, column] of columnOf.entries()) {
      const open = this.deadEnds.ways[column];
      const ways = open === 0 || isSigned[piece] ? open : RISES | FALLS;
      const least = this.used[column];
      columnLower.hi[piece] = ways & FALLS ? -Infinity : ways === RISES ? least : 0;
      columnUpper.hi[piece] = ways & RISES ? Infinity : ways === FALLS ? -least : 0;
    }
    return { ...program, columnLower, columnUpper };
  }

  /** False if the point has all its pieces already. */
  private forceUsed(point: QuadArray): boolean {
    const { columnOf, firstPiece, isSigned } = this.cone;
    let isNew = false;
    for (const [piece, column] of columnOf.entries()) {
      const isOneWay = this.deadEnds.ways[column] !== (RISES | FALLS);
      if (point.hi[piece] === 0 || this.used[column] || !isOneWay) continue;
      for (let other = firstPiece[column]; other < firstPiece[column + 1]; other++) {
        if (point.hi[other] !== 0 || !isSigned[other]) continue;
        this.used[column] = 1;
        isNew = true;
      }
    }
    return isNew;
  }

  /** The weights z = -A'y make `z'w = 0` a sum of terms of one sign, so each is zero. False if none is clear. */
  private closeBy(farkas: QuadArray): boolean {
    const { program, columnOf } = this.cone;
    const { start, index, value } = program.matrix;
    const weights = checkOptimality(program, program.cost, farkas).reducedCosts.hi;
    const blocked = columnOf.filter((column, piece) => {
      if (weights[piece] === 0 || this.deadEnds.ways[column] === 0) return false;
      let terms = 0;
      for (let entry = start[piece]; entry < start[piece + 1]; entry++) {
        terms += Math.abs(value.hi[entry] * farkas.hi[index[entry]]);
      }
      return Math.abs(weights[piece]) > DOUBLE_SUM_ERROR * terms;
    });
    this.deadEnds.close(blocked);
    return blocked.length > 0;
  }
}
