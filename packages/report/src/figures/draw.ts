/** The figure of each command. This file, and Plot with it, loads only when a picture is asked for. */
import type { Result } from "../result.js";
import { drawComparison } from "./comparison.js";
import { drawEnvelope } from "./envelope.js";
import { drawEssential } from "./essential.js";
import type { Figure } from "./figure.js";
import { drawFluxes } from "./fluxes.js";
import { drawKnockouts } from "./knockouts.js";
import { drawLimits } from "./limits.js";
import { drawRanges } from "./ranges.js";
import { drawSamples } from "./samples.js";
import { svgOf } from "./svg.js";
import { drawSweep } from "./sweep.js";

const FIGURES: Readonly<Partial<Record<string, (result: Result) => Figure | undefined>>> = {
  compare: drawComparison,
  envelope: drawEnvelope,
  fba: drawFluxes,
  fva: drawRanges,
  growth: drawFluxes,
  knockout: (result) => (result.table.columns.includes("essential") ? drawEssential : drawKnockouts)(result),
  limits: drawLimits,
  sample: drawSamples,
  sweep: drawSweep,
};

/** An SVG document, or undefined if the result has nothing to show. */
export function drawResult(result: Result): string | undefined {
  const figure = FIGURES[result.command ?? ""]?.(result);
  return figure && svgOf(figure);
}
