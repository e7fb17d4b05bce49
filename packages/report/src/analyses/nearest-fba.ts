import type { nearestFba } from "@me/analysis";
import type { Presenter } from "../presenter.js";
import type { Fact, Result, Setting } from "../result.js";
import { exchangeSections, modelFacts, objectiveFact } from "../results/model-summary.js";
import { stopReasonOf } from "../results/solution.js";

function present(
  { fluxes, reference, ...found }: Awaited<ReturnType<typeof nearestFba>>,
  setting: Setting,
): Result {
  const { model } = setting;
  const { status, objective, distance, bound, nearest, mu, explanation } = found;
  const reason = status === "limit" ? stopReasonOf(setting) : "an LP failed its check";
  const known =
    fluxes.size > 0 ? "these fluxes are feasible, but not proved nearest" : "no fluxes were found";
  const remark = bound && status !== "optimal" ? `; none is below ${Number(bound)}` : "";
  const facts: Fact[] = [...modelFacts(model), ["Status", status]];
  if (mu) facts.push(["Growth rate", mu, "(fixed)"]);
  if (objective) facts.push(objectiveFact(model, objective), ["Distance", distance, `(${nearest}${remark})`]);
  return {
    status,
    warnings: status === "limit" || status === "uncertified" ? [`${reason}: ${known}`] : [],
    fields: { ...found, fluxes: objective ? fluxes : undefined, reference: model ? undefined : reference },
    table: {
      columns: ["reaction", "flux", "reference"],
      rows: Array.from(fluxes, ([id, flux]) => [id, flux, reference.get(id) ?? null]),
    },
    summary: [{ facts }, { lines: explanation ?? [] }, ...(objective ? exchangeSections(model, fluxes) : [])],
  };
}

export default {
  present,
  figure: async (result) => (await import("../figures/fluxes.js")).drawFluxes(result),
} satisfies Presenter;
