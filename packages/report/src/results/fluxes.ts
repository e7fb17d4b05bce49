/** The results of one LP, and of the search for the growth rate. */
import type { FbaResult, GrowthResult } from "@me/analysis";
import type { Quad, Solution } from "@me/lp";
import type { Fields, Result, Table } from "../result.js";
import { Unrounded } from "../text/cells.js";
import { factsOf } from "./plain.js";

export function presentFluxes(result: FbaResult & { totalFlux?: Quad; mu?: Quad }): Result {
  const { mu, totalFlux, fluxes, shadowPrices, reducedCosts, farkas, ray } = result;
  const rows = [...fluxes].map(([id, flux]) => [id, flux, reducedCosts.get(id) ?? null]);
  const vectors = hasValues(result) ? { fluxes, shadowPrices, reducedCosts } : { farkas, ray };
  const table = { columns: ["reaction", "flux", "reducedCost"], rows };
  return { ...solutionResult(result, { mu, totalFlux, ...vectors }, table), command: "fba" };
}

/** A solution holds no names, so its columns are numbered from 0. */
export function presentSolution(solution: Solution): Result {
  const { primal, reducedCosts } = solution;
  const rows = Array.from(primal.hi, (_, column) => [column, primal.get(column), reducedCosts.get(column)]);
  const vectors = hasValues(solution) ? { primal: rows.map(([, value]) => value) } : {};
  return solutionResult(solution, vectors, { columns: ["column", "value", "reducedCost"], rows });
}

export function presentGrowth(growth: GrowthResult): Result {
  const { status, solution, solves, seconds, fluxes } = growth;
  const [mu, infeasibleMu] = [growth.mu, growth.infeasibleMu].map((rate) =>
    rate ? new Unrounded(rate.hi, rate.lo) : null,
  );
  const fields = { status, mu, infeasibleMu, solves, error: solution?.error, seconds, fluxes };
  const table = { columns: ["reaction", "flux"], rows: [...(fluxes ?? [])] };
  return { status, command: "growth", fields, table, summary: [{ facts: factsOf(fields) }] };
}

function hasValues({ status }: Pick<Solution, "status">): boolean {
  return status !== "infeasible" && status !== "unbounded";
}

/** The last point of a problem without an optimum would pass for an answer in a table. */
function solutionResult(solution: FbaResult | Solution, more: Fields, { columns, rows }: Table): Result {
  const { status, objective, pinf, dinf, error, seconds } = solution;
  const known = hasValues(solution);
  const fields = { status, objective: known ? objective : null, pinf, dinf, error, seconds, ...more };
  return {
    status,
    fields,
    table: { columns, rows: status === "optimal" ? rows : [] },
    summary: [{ facts: factsOf(fields) }],
  };
}
