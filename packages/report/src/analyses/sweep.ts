import type { Sweep } from "@me/analysis";
import { worstStatus } from "@me/analysis/solving/outcomes";
import { Quad } from "@me/lp";
import { isMeModel } from "@me/model";
import type { Presenter } from "../presenter.js";
import { type Result, type Setting, tableResult } from "../result.js";
import { cellOf } from "../results/plain.js";

function present({ rows, objectiveReaction, ...sweep }: Sweep, { model }: Setting): Result {
  const points = rows.map(({ point }) => coordinatesOf(point));
  const varied = [...new Set(points.flatMap((point) => [...point.keys()]))];
  const track = sweep.track ?? [...new Set(rows.flatMap(({ fluxes }) => [...fluxes.keys()]))];
  // Rows that were stopped have no growth rate, even on an ME model.
  const hasMu = (model && isMeModel(model)) || rows.some(({ mu }) => mu !== undefined);
  const hasRate = hasMu && !varied.includes("mu");
  const columns = [...varied, "status", "objective", ...(hasRate ? ["mu"] : []), ...track];
  const cells = rows.map(({ status, objective, mu, fluxes }, place) => [
    ...varied.map((name) => cellOf(points[place].get(name))),
    status,
    objective,
    ...(hasRate ? [mu ?? null] : []),
    ...track.map((id) => fluxes.get(id) ?? null),
  ]);
  return tableResult(worstStatus(rows), { columns, rows: cells }, { objectiveReaction });
}

/** The keys of an object name its columns. */
function coordinatesOf(point: unknown): Map<string, unknown> {
  if (Array.isArray(point)) return new Map(point.map((value, index) => [`point${index + 1}`, value]));
  const isRecord = typeof point === "object" && point !== null && !(point instanceof Quad);
  return new Map(isRecord ? Object.entries(point) : [["point", point]]);
}

export default {
  present,
  figure: async (result) => (await import("../figures/sweep.js")).drawSweep(result),
} satisfies Presenter;
