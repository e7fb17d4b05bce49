/** What loopless FVA does once: it finds the cycles, and the optimum that fluxes without them can reach. */

import { BASIC, ProgramBuilder, Quad, type Status } from "@me/lp";
import { hasPoint } from "../../../solving/outcomes.js";
import { type Region, withoutObjective } from "../../../solving/regions.js";
import { isSame } from "../../../solving/resolution.js";
import { resolutionOf, SOLUTION_NOISE } from "../../../solving/tolerances.js";
import { type FvaOptions, type FvaPlan, hasFloor } from "../fva.js";
import { type Cycles, findCycles } from "./cycles.js";
import { LooplessSolver } from "./loopless-solver.js";

export interface LooplessPlan {
  readonly status: Status;
  readonly objective: Quad | null;
  /** Absent unless the status is `optimal`. */
  readonly problem?: LooplessProblem;
}

export interface LooplessProblem {
  readonly region: Region;
  readonly cycles: Cycles;
}

export function planLoopless(
  { baseline, fraction, reduction }: FvaPlan,
  balances: number,
  options: FvaOptions,
): LooplessPlan {
  const { program, solution } = baseline;
  if (!hasPoint(solution)) return { status: solution.status, objective: null };
  const cycles = findCycles(program, balances, options);
  const ordinary = reduction && { program: reduction.original, basis: reduction.originalBasis };
  const planned = (objective: Quad, region?: Region): LooplessPlan =>
    region
      ? { status: "optimal", objective, problem: { region, cycles } }
      : { status: solution.status, objective: null };
  if (cycles.anchors.length === 0) return planned(solution.objective, ordinary);

  const isFloored = hasFloor(baseline, options);
  const sign = Quad.from(program.sense === "maximize" ? 1 : -1);
  const weights = [...program.cost.hi.keys()]
    .filter((column) => isFloored && program.cost.hi[column] !== 0)
    .map((column) => [column, sign.times(program.cost.get(column))] as const);
  const free = { program: withoutObjective(program), basis: solution.basis };
  const { status, value } = new LooplessSolver(free, cycles, options).maximize(weights);
  if (status !== "optimal" || !value) return { status, objective: null };
  if (!isFloored) return planned(solution.objective, ordinary);
  const objective = sign.times(value).plus(program.offset);
  if (ordinary && isSame(objective, solution.objective, resolutionOf(options)))
    return planned(objective, ordinary);
  const builder = new ProgramBuilder(free.program);
  // A floor at the optimum itself gives way by the optimum's rounding.
  const slack = Quad.ONE.minus(fraction).plus(Quad.from(SOLUTION_NOISE)).times(objective.abs());
  builder.addRow("objective", value.minus(slack), Infinity, weights);
  const basis = { columns: free.basis.columns, rows: Uint8Array.from([...free.basis.rows, BASIC]) };
  return planned(objective, { program: builder.build(), basis });
}
