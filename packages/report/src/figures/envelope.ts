/** `me envelope`: the area between the least and the most of a product, and beside it that of its yield. */
import { areaY, frame, line } from "@observablehq/plot";
import { isOfGrowth, type Result } from "../result.js";
import { linearAxis } from "./axes.js";
import { BLUE, type Figure, noteOn, numberOf, type Panel, PLANE, shortened } from "./figure.js";
import { fluxLabel, GROWTH_RATE } from "./sweep.js";

export function drawEnvelope({ table: { columns, rows }, fields }: Result): Figure | undefined {
  const { product = "Product", along, substrate } = fields;
  const solved = rows.filter((row) => row[columns.indexOf("status")] === "optimal");
  const x = isOfGrowth(fields) ? GROWTH_RATE : fluxLabel(String(along));
  const band = (label: string, ...edges: [string, string]): Panel[] => {
    const points = solved
      .map((row) => [0, ...edges.map((name) => columns.indexOf(name))].map((place) => numberOf(row[place])))
      .filter((point) => point.every(Number.isFinite));
    if (points.length === 0) return [];
    const marks = [
      frame({ anchor: "left" }),
      frame({ anchor: "bottom" }),
      areaY(points, { x: "0", y1: "1", y2: "2", fill: BLUE, fillOpacity: 0.15 }),
      ...["1", "2"].map((y) =>
        line(points, {
          x: "0",
          y,
          stroke: BLUE,
          strokeWidth: 2,
          marker: points.length <= 60 ? "dot" : "none",
        }),
      ),
    ];
    const y = linearAxis(label, [0, ...points.flatMap((point) => point.slice(1))]);
    const across = linearAxis(x, [0, ...points.map(([at]) => at)]);
    return [
      {
        ...PLANE,
        width: 480,
        height: 380,
        x: { ...across, inset: 8 },
        y: { ...y, grid: true, nice: true, inset: 8 },
        marks,
      },
    ];
  };
  const panels = [
    ...band(fluxLabel(String(product)), "minimum", "maximum"),
    ...band(`Yield on ${shortened(String(substrate))} (mol/mol)`, "lowestYield", "highestYield"),
  ];
  if (panels.length === 0) return undefined;
  const bounded = solved.filter((row) => Number.isFinite(numberOf(row[2]) - numberOf(row[1])));
  return {
    title: "Production envelope",
    notes: noteOn(
      rows.length - bounded.length,
      "Not shown: points that are unbounded, infeasible or unfinished",
    ),
    panels: panels.map((panel, place) => ({ ...panel, left: place * panel.width })),
  };
}
