import type { LinearProgram, Quad, Solution } from "@me/lp";
import { byId } from "../../solving/outcomes.js";

/** A solution by id. Unless the status is `optimal`, the fluxes are only the solver's last point. */
export interface FbaResult extends Omit<Solution, "primal" | "dual" | "reducedCosts" | "farkas" | "ray"> {
  readonly analysis?: string;
  readonly fluxes: ReadonlyMap<string, Quad>;
  /** The change in the objective per unit of each metabolite's, then each constraint's, right-hand side. */
  readonly shadowPrices: ReadonlyMap<string, Quad>;
  /** `c - S'y`: the change in the objective per unit of each flux that rests on a bound. */
  readonly reducedCosts: ReadonlyMap<string, Quad>;
  /** When infeasible: the multipliers of metabolites and constraints that prove it, without the zeros. */
  readonly farkas?: ReadonlyMap<string, Quad>;
  /** When unbounded: the fluxes that can grow together for ever, without the zeros. */
  readonly ray?: ReadonlyMap<string, Quad>;
  /** The same answer as vectors, in the order of the LP's columns and rows. */
  readonly solution: Solution;
}

/** Labels a solution of a model's LP, whichever procedure found it. */
export function toFbaResult({ rowNames, columnNames }: LinearProgram, solution: Solution): FbaResult {
  const { primal, dual, reducedCosts, farkas, ray, ...summary } = solution;
  return {
    analysis: "fba",
    ...summary,
    fluxes: byId(columnNames, primal),
    shadowPrices: byId(rowNames, dual),
    reducedCosts: byId(columnNames, reducedCosts),
    farkas: farkas && withoutZeros(byId(rowNames, farkas)),
    ray: ray && withoutZeros(byId(columnNames, ray)),
    solution,
  };
}

function withoutZeros(values: ReadonlyMap<string, Quad>): Map<string, Quad> {
  return new Map([...values].filter(([, value]) => value.hi !== 0));
}
