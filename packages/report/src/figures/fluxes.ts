/** `me fba` and `me growth`: the largest fluxes of one solution, and the proteome of an ME model. */

import type { Quad } from "@me/lp";
import { frame, ruleX, ruleY } from "@observablehq/plot";
import type { Result } from "../result.js";
import { fluxesOf } from "../text/escher.js";
import { valueAxis } from "./axes.js";
import { BLUE, type Figure, FLUX_UNIT, namedRows } from "./figure.js";
import { drawProteome } from "./proteome.js";

const MOST_FLUXES = 40;
const GAP = 16;

/** Where the table is the proteome or the net fluxes, the figure is of that alone. */
export function drawFluxes(result: Result): Figure | undefined {
  const { columns } = result.table;
  const { netFluxes } = result.fields;
  const map = columns.includes("netFlux") ? undefined : drawProteome(result.fields);
  if (map && columns.includes("group")) return map;
  const isNet = netFluxes instanceof Map && netFluxes.size > 0;
  const bars = isNet ? drawBars(netFluxes, "net fluxes") : drawBars(fluxesOf(result), "fluxes");
  if (!map || !bars) return map ?? bars;
  const top = map.panels[0].height + GAP;
  return {
    title: map.title,
    notes: [...map.notes, `Below: ${bars.title[0].toLowerCase()}${bars.title.slice(1)}`],
    panels: [...map.panels, ...bars.panels.map((panel) => ({ ...panel, top }))],
  };
}

function drawBars(fluxes: ReadonlyMap<string, Quad> | undefined, noun: string): Figure | undefined {
  const active = [...(fluxes ?? [])]
    .map(([name, flux]) => ({ name, flux: Number(flux) }))
    .filter(({ flux }) => flux !== 0)
    .sort((one, other) => Math.abs(other.flux) - Math.abs(one.flux));
  const shown = active.slice(0, MOST_FLUXES);
  if (shown.length === 0) return undefined;
  const x = valueAxis(`Flux (${FLUX_UNIT})`, [0, ...shown.map(({ flux }) => flux)]);
  const marks = [
    frame({ anchor: "bottom" }),
    ruleY(shown, { y: (_, row) => row, x2: "flux", stroke: BLUE, strokeWidth: 8 }),
    ruleX([0]),
  ];
  return {
    title:
      shown.length < active.length
        ? `The ${shown.length} largest of ${active.length} non-zero ${noun}`
        : `Non-zero ${noun}`,
    notes: [],
    panels: [{ ...namedRows(shown.map(({ name }) => name)), x: { ...x, grid: true, inset: 8 }, marks }],
  };
}
