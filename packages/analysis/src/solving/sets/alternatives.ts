import type { Limits, SolverOptions, Status } from "@me/lp";
import { CheapestSets } from "./cheapest-sets.js";
import { loadHighs } from "./covering.js";
import { choicesUsed, type Scenario } from "./gates.js";

export interface Alternatives {
  /** Unless it is `optimal`, the last set is only the best that was found. */
  readonly status: Status;
  readonly sets: readonly (readonly number[])[];
  /** No set at all costs less. */
  readonly bound: number;
}

/** The cheapest minimal sets, in order: as many as asked for, or as there are. */
export async function cheapestSets(
  scenarios: readonly Scenario[],
  costs: readonly number[],
  options: SolverOptions & Limits & { readonly alternatives?: number },
): Promise<Alternatives> {
  const search = new CheapestSets(await loadHighs(), scenarios, costs, options);
  const first = search.next(usedAtStart(scenarios));
  const sets = first.chosen ? [first.chosen] : [];
  let { status } = first;
  while (status === "optimal" && sets.length < (options.alternatives ?? 1)) {
    const next = search.next();
    if (next.status === "infeasible") break;
    status = next.status;
    if (next.chosen) sets.push(next.chosen);
  }
  search.dispose();
  return { status, sets, bound: first.bound };
}

function usedAtStart(scenarios: readonly Scenario[]): number[] {
  return [...new Set(scenarios.flatMap(({ gates, start }) => choicesUsed(gates, start.primal)))];
}
