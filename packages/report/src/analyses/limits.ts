import type { GrowthLimits } from "@me/analysis";
import { isMeModel } from "@me/model";
import type { Presenter } from "../presenter.js";
import { aimOf, listed, type Result, type Setting, tableOf, tableResult } from "../result.js";
import { modelFacts, objectiveFact } from "../results/model-summary.js";

const COLUMNS = ["kind", "id", "value", "derivative", "elasticity", "degenerate", "below", "above"] as const;
const MOST_SHOWN = 20;

function present({ status, growth, objectiveKind, rows }: GrowthLimits, { model }: Setting): Result {
  const kinks = rows.filter(({ degenerate }) => degenerate);
  const ranking = tableOf(["kind", "id", "value", "derivative", "elasticity"], rows);
  const sides = listed("Where the two sides differ", tableOf(["id", "below", "above"], kinks), MOST_SHOWN);
  const lines = [
    "The optimum is degenerate. The derivative above is that of a looser bound or a faster enzyme.",
  ];
  const finding =
    objectiveKind === "none"
      ? "The model has no objective."
      : "No bound but those at zero, and no rate constant, has any effect.";
  const nothing = growth ? [{ lines: [finding] }] : [];
  const isGrowth = objectiveKind === "growth";
  const optimum =
    isGrowth && model && isMeModel(model) ? (["Growth rate", growth] as const) : objectiveFact(model, growth);
  const hasFailed = status === "infeasible" || (isGrowth && growth?.hi === 0);
  const warning = hasFailed
    ? `the model ${isGrowth ? "does not grow" : "is infeasible"}; \`me diagnose\` says why`
    : `the derivatives are incomplete: an LP ended with the status ${status}`;
  return {
    warnings: hasFailed || status !== "optimal" ? [warning] : [],
    ...tableResult(status, tableOf(COLUMNS, rows), { growth, objectiveKind }),
    summary: [
      { facts: [...modelFacts(model), ["Status", status], ...(growth ? [optimum] : [])] },
      ...(rows.length > 0 ? listed(`What limits ${aimOf({ objectiveKind })}`, ranking, MOST_SHOWN) : nothing),
      ...sides.map((section) => ({ ...section, lines })),
    ],
  };
}

export default {
  present,
  figure: async (result) => (await import("../figures/limits.js")).drawLimits(result),
} satisfies Presenter;
