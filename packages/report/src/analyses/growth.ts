import type { Growth, Labels } from "@me/analysis";
import type { Quad } from "@me/lp";
import type { Presenter } from "../presenter.js";
import type { Cell, Fact, Result, Setting } from "../result.js";
import { exchangeSections, modelFacts } from "../results/model-summary.js";
import { accuracyFact, stopReasonOf } from "../results/solution.js";
import { counted, Unrounded } from "../text/cells.js";
import { withExpression } from "./expression.js";

/** The command's table is the bracket, and a script's the fluxes. */
export function presentGrowth(growth: Growth & Pick<Labels, "precision">, setting: Setting): Result {
  const { model, options } = setting;
  const { status, mu, solution, fluxes, iterations, seconds, starvation, explanation } = growth;
  const row = { status, ...bracketFields(growth), pinf: solution?.pinf ?? null };
  const certified = solution ? { ...solution, status: "optimal" as const } : growth.obstacle?.solution;
  const facts: Fact[] = [
    ...modelFacts(model),
    ["Status", status],
    ...bracketFacts(growth),
    ...(certified ? [accuracyFact(certified, growth.precision)] : []),
  ];
  const result: Result = {
    status,
    warnings: shortfallOf(growth, setting),
    fields: {
      ...row,
      error: solution?.error,
      iterations,
      seconds,
      fluxes,
      starvation: starvation && { ...starvation },
      explanation,
    },
    table:
      model && options?.table === undefined
        ? { columns: Object.keys(row), rows: [Object.values(row)] }
        : { columns: ["reaction", "flux"], rows: [...(fluxes ?? [])] },
    summary: [{ facts }, { lines: explanation ?? [] }, ...exchangeSections(model, fluxes)],
  };
  return withExpression(result, mu, setting);
}

export function bracketFields({ mu, infeasibleMu, solves }: Growth): Record<string, Cell> {
  return { mu: unrounded(mu), infeasibleMu: unrounded(infeasibleMu), solves };
}

export function bracketFacts({ status, mu, infeasibleMu, solves, iterations }: Growth): Fact[] {
  return [
    ...(mu ? [[status === "optimal" ? "Growth rate" : "Feasible at", unrounded(mu)] as const] : []),
    ...(infeasibleMu ? [["Infeasible at", unrounded(infeasibleMu)] as const] : []),
    ["Search", `${counted(solves, "LP")}, ${counted(iterations, "iteration")}`],
  ];
}

function unrounded(rate?: Quad): Cell {
  return rate ? new Unrounded(rate.hi, rate.lo) : null;
}

/** Why there is no bracket within the tolerance. */
function shortfallOf({ status, mu, trials }: Growth, setting: Setting): string[] {
  if (status === "limit") {
    if (setting.stopReason || !mu) return [`${stopReasonOf(setting)} before the growth rate was found`];
    const remedy =
      setting.options?.maxMu === undefined
        ? "nothing seems to limit it. Is the biomass flux tied to mu?"
        : "the largest may be higher; raise --max-mu";
    return [`the highest rate tried, ${mu}, is feasible, so ${remedy}`];
  }
  if (status !== "uncertified") return [];
  const open = trials.filter((trial) => !mu || trial.mu.compare(mu) > 0);
  const first = open.find(({ verdict }) => verdict === "uncertified" || (mu && verdict === "undefined"));
  const cause =
    first?.verdict === "undefined" ? "an expression has no value" : "the LP could not be certified";
  return [`the growth rate is not settled: ${cause} at ${first?.mu}, which proves nothing either way`];
}

export default {
  present: presentGrowth,
  figure: async (result) => (await import("../figures/fluxes.js")).drawFluxes(result),
} satisfies Presenter;
