import type { NearestResult } from "@me/analysis";
import type { Fact, Result, Table } from "../result.js";

export function nearestTable({ fluxes, reference }: NearestResult): Table {
  return {
    columns: ["reaction", "flux", "reference"],
    rows: Array.from(fluxes, ([id, flux]) => [id, flux, reference.get(id) ?? null]),
  };
}

export function presentNearest(found: NearestResult): Result {
  const { status, objective, distance } = found;
  const facts: Fact[] = [
    ["Status", status],
    ["Objective", objective],
    ["Distance", distance],
  ];
  return { status, command: "fba", fields: { ...found }, table: nearestTable(found), summary: [{ facts }] };
}
