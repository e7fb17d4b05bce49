/** `me fba` and `me growth`: the largest fluxes of one solution. */

import { frame, ruleX, ruleY } from "@observablehq/plot";
import type { Result } from "../result.js";
import { fluxesOf } from "../text/escher.js";
import { valueAxis } from "./axes.js";
import { BLUE, type Figure, FLUX_UNIT, namedRows } from "./figure.js";

const MOST_FLUXES = 40;

export function drawFluxes(result: Result): Figure | undefined {
  const active = [...(fluxesOf(result) ?? [])]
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
        ? `The ${shown.length} largest of ${active.length} non-zero fluxes`
        : "Non-zero fluxes",
    notes: [],
    panels: [{ ...namedRows(shown.map(({ name }) => name)), x: { ...x, grid: true, inset: 8 }, marks }],
  };
}
