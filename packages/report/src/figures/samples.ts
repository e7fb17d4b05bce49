/** `me sample`: a histogram for each flux, or for those that vary most. */
import { frame, rectY } from "@observablehq/plot";
import type { Result } from "../result.js";
import { linearAxis } from "./axes.js";
import { BLUE, type Figure, FLUX_UNIT, noteOn, type Panel, shortened } from "./figure.js";

const MOST_PANELS = 12;
const PANELS_PER_ROW = 3;
const PANEL = { width: 230, height: 160, marginLeft: 20, marginRight: 20, marginTop: 26, marginBottom: 38 };
const BINS = 24;

export function drawSamples({ table: { columns, rows } }: Result): Figure | undefined {
  const all = columns.map((name, place) => {
    const values = Float64Array.from(rows, (row) => Number(row[place])).sort();
    return { name, values, span: values[values.length - 1] - values[0] };
  });
  const varying = all.filter(({ span }) => span > 0);
  if (varying.length === 0) return undefined;
  const isCut = varying.length > MOST_PANELS;
  const shown = isCut ? varying.sort((a, b) => b.span - a.span).slice(0, MOST_PANELS) : varying;
  return {
    title: `Distributions of ${rows.length} samples, ${FLUX_UNIT}`,
    notes: [
      ...(isCut
        ? [`The ${MOST_PANELS} widest of ${varying.length}; name the reactions to choose others`]
        : []),
      ...noteOn(all.length - varying.length, "Not shown: fixed fluxes"),
    ],
    panels: shown.map(({ name, values, span }, place): Panel => {
      const counts = new Array<number>(BINS).fill(0);
      for (const value of values)
        counts[Math.min(BINS - 1, Math.floor((BINS * (value - values[0])) / span))]++;
      const edge = (bin: number): number => values[0] + (span * bin) / BINS;
      const bars = {
        x1: (_: number, bin: number) => edge(bin),
        x2: (_: number, bin: number) => edge(bin + 1),
      };
      return {
        ...PANEL,
        left: PANEL.width * (place % PANELS_PER_ROW),
        top: PANEL.height * Math.floor(place / PANELS_PER_ROW),
        x: { ...linearAxis(shortened(name), [edge(0), edge(BINS)]), ticks: 3 },
        y: { axis: null },
        marks: [
          rectY(counts, { ...bars, y: (count: number) => count, fill: BLUE, insetLeft: 0.5 }),
          frame({ anchor: "bottom" }),
        ],
      };
    }),
  };
}
