import type { Envelope, SweepRow } from "@me/analysis";
import { Quad } from "@me/lp";
import { type Result, type Row, tableOf, tableResult } from "../result.js";
import { cellOf, statusOfRows } from "./plain.js";

/** The columns of a sweep: what was varied, the status and the objective, and what else is reported. */
export class SweepColumns {
  readonly names: readonly string[];

  constructor(
    varied: readonly string[],
    private readonly hasRate: boolean,
    private readonly track: readonly string[],
  ) {
    this.names = [...varied, "status", "objective", ...(hasRate ? ["mu"] : []), ...track];
  }

  cells(varied: Row, { status, objective, mu, fluxes }: SweepRow<unknown>): Row {
    const rate = this.hasRate ? [mu ?? null] : [];
    return [...varied, status, objective, ...rate, ...this.track.map((id) => fluxes.get(id) ?? null)];
  }
}

export function presentSweep(rows: readonly SweepRow<unknown>[]): Result {
  const points = rows.map(({ point }) => coordinatesOf(point));
  const varied = [...new Set(points.flatMap((point) => [...point.keys()]))];
  const track = [...new Set(rows.flatMap(({ fluxes }) => [...fluxes.keys()]))];
  const hasRate = rows.some(({ mu }) => mu !== undefined) && !varied.includes("mu");
  const columns = new SweepColumns(varied, hasRate, track);
  const cells = rows.map((row, index) =>
    columns.cells(
      varied.map((name) => cellOf(points[index].get(name))),
      row,
    ),
  );
  return {
    ...tableResult(statusOfRows(rows), { columns: columns.names, rows: cells }, {}),
    command: "sweep",
  };
}

/** The keys of an object name its columns. */
function coordinatesOf(point: unknown): Map<string, unknown> {
  if (Array.isArray(point)) return new Map(point.map((value, index) => [`point${index + 1}`, value]));
  const isRecord = typeof point === "object" && point !== null && !(point instanceof Quad);
  return new Map(isRecord ? Object.entries(point) : [["point", point]]);
}

/** `axis` heads the first column. */
export function presentEnvelope({ status, rows, ...fields }: Envelope, axis = "at"): Result {
  const { product, substrate } = fields;
  const yields =
    substrate === undefined ? [] : (["minimumYield", "maximumYield", "lowestYield", "highestYield"] as const);
  const { columns, rows: cells } = tableOf(["at", "minimum", "maximum", "status", ...yields], rows);
  const table = { columns: [axis, ...columns.slice(1)], rows: cells };
  const lines = [
    `Yields are moles of ${product} per mole of ${substrate}. They range from lowestYield to highestYield.`,
    "minimumYield and maximumYield are only those of one solution with the least and the most product.",
  ];
  const summary = substrate === undefined ? [] : [{ lines }];
  return {
    ...tableResult(status, table, fields, () => ({ summary })),
    command: "envelope",
  };
}
