/** Growth without some reactions, as the optimum of one LP. */

import { Quad, type QuadArray, type Status } from "@me/lp";
import type { Baseline } from "../baseline.js";
import { isForced, NetworkSolver } from "../network-solver.js";
import { ALWAYS_ZERO, reduceNetwork } from "../reduction.js";
import { denoised } from "../resolution.js";
import type { SolveOptions } from "../warm-solver.js";

export interface Outcome {
  readonly status: Status;
  /** Null if infeasible or not known, and infinite if unbounded. */
  readonly growth: Quad | null;
  /** That an ME model's mutant cannot grow rests only on the rates that were tried. */
  readonly isAssumed?: boolean;
  /** For an optimum: 1 for each column that may be carrying flux in it. */
  readonly support?: Uint8Array;
}

export interface Mutants {
  readonly wildType: Outcome;
  /** The columns to close for these: one for all whose deletion has the same effect, and none for no effect. */
  standIns(columns: readonly number[]): number[];
  without(columns: readonly number[]): Outcome;
}

export function supportOf({ hi }: QuadArray): Uint8Array {
  const support = new Uint8Array(hi.length);
  for (let column = 0; column < hi.length; column++) if (hi[column] !== 0) support[column] = 1;
  return support;
}

/** Each mutant is the wild type's LP with some bounds at zero. */
export function mutantsOfProgram({ program, solution }: Baseline, options: SolveOptions): Mutants {
  const reduction = reduceNetwork(program, solution.basis);
  const { lumpOf, leaders } = reduction;
  const solver = new NetworkSolver(reduction, options);
  const wildType = denoised(() => program, solution, options);
  return {
    wildType: { status: "optimal", growth: wildType.objective, support: supportOf(wildType.primal) },
    standIns: (columns) =>
      columns.flatMap((column) => {
        const lump = lumpOf[column];
        if (isForced(program, column)) return column;
        if (lump === ALWAYS_ZERO) return [];
        return isForced(reduction.program, lump) ? column : leaders[lump];
      }),
    without(columns) {
      const { status, objective, point } = solver.optimizeWithout(columns);
      if (status === "unbounded")
        return { status, growth: Quad.from(program.sense === "maximize" ? Infinity : -Infinity) };
      if (status !== "optimal") return { status, growth: null };
      const support = new Uint8Array(lumpOf.length);
      for (let column = 0; column < lumpOf.length; column++) {
        if (lumpOf[column] !== ALWAYS_ZERO && point.hi[lumpOf[column]] !== 0) support[column] = 1;
      }
      return { status, growth: objective, support };
    },
  };
}
