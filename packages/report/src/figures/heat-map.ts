/** The colours of a heat map, and their key. Plot's own key needs a canvas, and is no part of the SVG. */
import { frame, rect, type ScaleOptions, scale } from "@observablehq/plot";
import type { Axis } from "./axes.js";
import type { Panel } from "./figure.js";

export const KEY_WIDTH = 100;
export const NO_SOLUTION = "#dddddd";
const KEY_STEPS = 96;

export function colourScale({ type, domain, constant }: Axis): ScaleOptions {
  return { type, domain, constant, scheme: "viridis", clamp: true };
}

/** A bar of all the colours, to the right of `map`. */
export function colourKey(axis: Axis, map: Panel): Panel {
  const { type, domain, constant } = axis;
  const { invert } = scale({ x: { type, domain, constant, range: [0, KEY_STEPS] } });
  const valueAt = (step: number): number => invert?.(Math.min(step, KEY_STEPS));
  const steps = Array.from({ length: KEY_STEPS }, (_, step) => step);
  return {
    left: (map.left ?? 0) + map.width,
    top: map.top,
    width: KEY_WIDTH,
    height: map.height,
    marginTop: map.marginTop,
    marginBottom: map.marginBottom,
    marginLeft: 0,
    marginRight: KEY_WIDTH - 16,
    y: { ...axis, axis: "right" },
    color: colourScale(axis),
    marks: [
      // Each step reaches under the next, so that no seam shows.
      rect(steps, { y1: valueAt, y2: (step) => valueAt(step + 2), fill: (step) => valueAt(step + 0.5) }),
      frame(),
    ],
  };
}
