/** `me sweep`: a curve for one varied value, and a phase plane for two. Each tracked flux has its own panel. */

import { isBiomassId } from "@me/model";
import { dot, frame, line, rect } from "@observablehq/plot";
import type { Result, Row } from "../result.js";
import { type Axis, linearAxis, valueAxis } from "./axes.js";
import {
  BLUE,
  type Figure,
  FLUX_UNIT,
  noteOn,
  numberOf,
  type Panel,
  PLANE,
  shortened,
  VERMILION,
} from "./figure.js";
import { colourKey, colourScale, KEY_WIDTH, NO_SOLUTION } from "./heat-map.js";

const MOST_PANELS = 12;
const MOST_DOTS = 60;
export const GROWTH_RATE = "Growth rate (h⁻¹)";

/** A column of the table. */
interface Series {
  readonly label: string;
  readonly values: readonly number[];
}

export function drawSweep({ table: { columns, rows: all }, fields }: Result): Figure | undefined {
  const statusAt = columns.indexOf("status");
  const isOptimal = (row: Row): boolean => row[statusAt] === "optimal";
  const known = all.filter((row) => row[statusAt] !== "limit" && row[statusAt] !== "uncertified");
  const rows = known
    .filter((row) => row.slice(0, statusAt).every((cell) => Number.isFinite(numberOf(cell))))
    .sort((one, other) => numberOf(one[0]) - numberOf(other[0]));
  if (!rows.some(isOptimal)) return undefined;
  const varied = columns.slice(0, statusAt).map((name, index) => ({
    label: variedLabel(name),
    values: rows.map((row) => numberOf(row[index])),
  }));
  const results = resultColumns(columns, statusAt).map((index) => ({
    label: resultLabel(columns[index], fields.objectiveReaction),
    values: rows.map((row) => (isOptimal(row) ? numberOf(row[index]) : Number.NaN)),
  }));
  const shown = results.slice(0, MOST_PANELS);
  const isPlane = varied.length > 1;
  const failures = [...new Set(rows.filter((row) => !isOptimal(row)).map((row) => row[statusAt]))].join(
    " or ",
  );
  return {
    title: `${isPlane ? "Phase plane" : "Sweep"} of ${columns.slice(0, statusAt).map(shortened).join(" and ")}`,
    notes: [
      ...noteOn(rows.length - rows.filter(isOptimal).length, `${isPlane ? "Grey" : "Crosses"}: ${failures}`),
      ...noteOn(all.length - known.length, "Not shown: points that are unfinished or uncertified"),
      ...noteOn(known.length - rows.length, "Not shown: points at an infinite bound"),
      ...noteOn(results.length - shown.length, "Not shown: further tracked fluxes"),
    ],
    panels: shown.flatMap((result, index) => {
      const place = placeOf(index, shown.length, isPlane ? KEY_WIDTH + 16 : 0);
      return isPlane ? plane(varied[0], varied[1], result, place) : curve(varied[0], result, place);
    }),
  };
}

/** Where the growth rate was searched for, the LP's own objective only measures what is left over. */
function resultColumns(columns: readonly string[], statusAt: number): number[] {
  const hidden = columns.indexOf("mu") > statusAt ? "objective" : undefined;
  return [...columns.keys()].filter((index) => index > statusAt && columns[index] !== hidden);
}

function variedLabel(name: string): string {
  if (name === "mu") return GROWTH_RATE;
  const dotAt = name.lastIndexOf(".");
  const [reaction, side] = [name.slice(0, dotAt), name.slice(dotAt + 1)];
  if (side === "keff") return `Rate constant of ${shortened(reaction)}`;
  if (side === "keff-factor") return `Factor on the rate constant of ${shortened(reaction)}`;
  if (dotAt < 0 || !["lb", "ub", "flux"].includes(side)) return shortened(name);
  if (side === "flux") return fluxLabel(reaction);
  return `${side === "lb" ? "Lower" : "Upper"} bound of ${shortened(reaction)} (${unitOf(reaction)})`;
}

function resultLabel(name: string, objectiveReaction: unknown): string {
  if (name === "mu") return GROWTH_RATE;
  if (name === "rnaToProtein") return "RNA to protein, by mass";
  if (name.endsWith(".share")) return `${shortened(name.slice(0, -".share".length))}, share of the proteome`;
  if (name !== "objective") return fluxLabel(name);
  if (typeof objectiveReaction !== "string") return "Objective";
  return unitOf(objectiveReaction) === FLUX_UNIT ? fluxLabel(objectiveReaction) : GROWTH_RATE;
}

export function fluxLabel(reaction: string): string {
  return `${shortened(reaction)} (${unitOf(reaction)})`;
}

/** By convention, the flux of a biomass reaction is a growth rate. */
export function unitOf(reaction: string): string {
  return isBiomassId(reaction) ? "h⁻¹" : FLUX_UNIT;
}

/** Several panels stand two abreast. */
function placeOf(index: number, count: number, gap: number): Panel {
  if (count === 1) return PLANE;
  const [width, height] = [440, 340];
  return { ...PLANE, width, height, left: (index % 2) * (width + gap), top: Math.floor(index / 2) * height };
}

/** Evenly spaced points are drawn so, however near to zero one of them falls. */
function variedAxis({ label, values }: Series): Axis {
  const grid = gridOf(values);
  const gaps = grid.slice(1).map((value, index) => value - grid[index]);
  const isEven = gaps.every((gap) => Math.abs(gap - gaps[0]) <= 1e-6 * gap);
  // Uptake is negative, and is by custom drawn as growing away from the origin.
  const reverse = grid.every((value) => value <= 0);
  return { ...(isEven ? linearAxis(label, grid) : valueAxis(label, grid, 2.5)), reverse };
}

function gridOf(values: readonly number[]): number[] {
  return [...new Set(values)].sort((one, other) => one - other);
}

function curve(varied: Series, result: Series, place: Panel): Panel[] {
  const points = varied.values.map((x, index) => [x, result.values[index]]);
  const spanning = valueAxis(result.label, result.values);
  const y = spanning.type === "linear" ? linearAxis(result.label, [0, ...result.values]) : spanning;
  const failed = points.filter(([, value]) => Number.isNaN(value));
  const marks = [
    frame({ anchor: "left" }),
    frame({ anchor: "bottom" }),
    line(points, { stroke: BLUE, strokeWidth: 2 }),
    dot(points.length <= MOST_DOTS ? points : [], { fill: BLUE }),
    dot(failed, { x: ([x]) => x, frameAnchor: "bottom", dy: -8, symbol: "times", stroke: VERMILION }),
  ];
  return [
    {
      ...place,
      x: { ...variedAxis(varied), inset: 8 },
      y: { ...y, grid: true, nice: y.type === "linear", inset: 8 },
      marks,
    },
  ];
}

/** Cells meet halfway between grid values, as the axis measures it, and stop at its ends. */
function cellEdges(values: readonly number[], { type }: Axis): Map<number, [number, number]> {
  const between = (one: number, other: number): number =>
    type !== "linear" && one * other > 0 ? Math.sign(one) * Math.sqrt(one * other) : (one + other) / 2;
  const grid = gridOf(values);
  const edgesOf = (value: number, index: number): [number, number] => [
    between(grid[index - 1] ?? value, value),
    between(value, grid[index + 1] ?? value),
  ];
  return new Map(grid.map((value, index) => [value, edgesOf(value, index)]));
}

function plane(across: Series, up: Series, result: Series, place: Panel): Panel[] {
  const [x, y] = [across, up].map(variedAxis);
  const [xEdges, yEdges] = [cellEdges(across.values, x), cellEdges(up.values, y)];
  const cells = result.values.flatMap((value, index) => {
    const [x1, x2] = xEdges.size === 1 ? x.domain : (xEdges.get(across.values[index]) ?? []);
    const [y1, y2] = yEdges.size === 1 ? y.domain : (yEdges.get(up.values[index]) ?? []);
    return x1 === undefined || y1 === undefined ? [] : [{ x1, x2, y1, y2, value }];
  });
  const shape = { x1: "x1", x2: "x2", y1: "y1", y2: "y2", shapeRendering: "crispEdges" };
  const marks = [
    rect(
      cells.filter(({ value }) => Number.isNaN(value)),
      { ...shape, fill: NO_SOLUTION },
    ),
    rect(cells, { ...shape, fill: "value" }),
    frame(),
  ];
  const colours = valueAxis(result.label, result.values);
  const map = { ...place, marginRight: 16, x, y, color: colourScale(colours), marks };
  return [map, colourKey(colours, map)];
}
