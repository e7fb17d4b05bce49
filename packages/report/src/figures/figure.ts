/** What the figures have in common. */

import type { PlotOptions } from "@observablehq/plot";
import type { Cell } from "../result.js";
import { printable } from "../text/cells.js";

/** One plot, at its place in a figure. */
export interface Panel extends PlotOptions {
  readonly width: number;
  readonly height: number;
  readonly left?: number;
  readonly top?: number;
}

export interface Figure {
  readonly title: string;
  /** What the marks mean and what is left out, a line each. */
  readonly notes: readonly string[];
  readonly panels: readonly Panel[];
}

/** From the palette of Okabe and Ito, which holds up under colour blindness. */
export const BLUE = "#0072b2";
export const VERMILION = "#d55e00";
export const GREY = "#999999";

export const FLUX_UNIT = "mmol gDW⁻¹ h⁻¹";
export const WIDTH = 640;
export const FONT_SIZE = 12;
/** Past this, rows are ranked and lose their names. */
export const MOST_NAMED_ROWS = 120;

const ROW_HEIGHT = 15;
const LONGEST_NAME = 40;
const AXIS_ROOM = 44;

/** NaN for an unknown value, which Plot leaves out. */
export function numberOf(cell: Cell | undefined): number {
  return cell === null || cell === undefined ? Number.NaN : Number(cell);
}

export function shortened(name: string): string {
  const letters = [...printable(name)];
  if (letters.length <= LONGEST_NAME) return letters.join("");
  // Ids that share a stem differ at their ends.
  return `${letters.slice(0, LONGEST_NAME / 2).join("")}…${letters.slice(1 - LONGEST_NAME / 2).join("")}`;
}

/** No font can be measured here, so this allows for capitals. */
export function roomFor(names: readonly string[]): number {
  return 16 + 0.68 * FONT_SIZE * Math.max(0, ...names.map((name) => shortened(name).length));
}

/** A panel with a row for each name. Marks give their row's index as `y`, since names may repeat. */
export function namedRows(names: readonly string[]): Panel {
  const marginLeft = roomFor(names);
  return {
    width: Math.max(WIDTH, marginLeft + 540),
    height: 8 + ROW_HEIGHT * Math.max(names.length, 2) + AXIS_ROOM,
    marginLeft,
    marginTop: 8,
    marginRight: 28,
    marginBottom: AXIS_ROOM,
    y: {
      type: "point",
      domain: [...names.keys()],
      tickFormat: (index: number) => shortened(names[index]),
      tickSize: 0,
      label: null,
      grid: true,
    },
  };
}

/** A panel with two numeric axes. */
export const PLANE: Panel = {
  width: WIDTH,
  height: 420,
  marginLeft: 76,
  marginTop: 12,
  marginRight: 28,
  marginBottom: AXIS_ROOM + 4,
};

/** A note for a kind of row, if there is any of that kind. */
export function noteOn(count: number, text: string): string[] {
  return count > 0 ? [`${text} (${count})`] : [];
}
