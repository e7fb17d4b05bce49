import type { Fluxes, Labels } from "@me/analysis";
import type { Presenter } from "../presenter.js";
import type { Fact, Result, Setting } from "../result.js";
import { exchangeSections, modelFacts, objectiveFact } from "../results/model-summary.js";
import {
  accuracyFact,
  exactFacts,
  objectiveOf,
  qualified,
  solutionFields,
  solutionTable,
  stepsSection,
  warningsOf,
} from "../results/solution.js";
import { withExpression } from "./expression.js";
import { bracketFacts, bracketFields, presentGrowth } from "./growth.js";

function present(found: Fluxes & Labels, setting: Setting): Result {
  const { model, options = {} } = setting;
  const { status, solution, mu, search, totalFlux, precision } = found;
  const explanation = found.explanation ?? [];
  if (search && (search.status !== "optimal" || search.obstacle)) {
    return presentGrowth(
      { ...search, precision },
      { ...setting, options: { ...options, table: options.table ?? "fluxes" } },
    );
  }
  const names = {
    columnNames: [...found.fluxes.keys()],
    rowNames: [...found.shadowPrices.keys()],
    sense: model?.sense,
  };
  const objective = objectiveOf(names, solution);
  const total = status === "optimal" ? totalFlux : undefined;
  const remark = options.parsimonious
    ? "(the least at this optimum)"
    : options.loopless
      ? "(without internal cycles)"
      : "";
  const facts: Fact[] = [
    ...modelFacts(model),
    ["Status", status],
    ...(search ? bracketFacts(search) : mu ? [["Growth rate", mu, "(fixed)"] as const] : []),
    ...qualified(objectiveFact(model, objective), solution),
    ...(total ? [["Total flux", total, remark] as const] : []),
    ...exactFacts(solution),
    accuracyFact(solution, precision),
  ];
  const table = solutionTable(names, solution, ["reaction", "flux"]);
  const result: Result = {
    status,
    warnings: warningsOf(solution, setting),
    fields: {
      status,
      objective,
      mu,
      ...(search && bracketFields(search)),
      totalFlux: total,
      ...solutionFields(names, solution, { primal: "fluxes", dual: "shadowPrices" }),
      seconds: solution.seconds + (search?.seconds ?? 0),
      explanation: explanation.length > 0 ? explanation : undefined,
    },
    // Where no warning goes with it, a last point would pass for an answer.
    table: model || status === "optimal" ? table : { ...table, rows: [] },
    summary: [
      { facts },
      { lines: explanation },
      ...(status === "optimal" ? exchangeSections(model, found.fluxes) : []),
      ...(options.steps ? [stepsSection(solution, setting.digits)] : []),
    ],
  };
  return withExpression(result, mu, setting);
}

export default {
  present,
  figure: async (result) => (await import("../figures/fluxes.js")).drawFluxes(result),
} satisfies Presenter;
