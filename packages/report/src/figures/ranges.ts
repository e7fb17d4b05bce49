/** `me fva`: a bar from each minimum to its maximum. */

import { axisX, dot, frame, type Markish, ruleX, ruleY } from "@observablehq/plot";
import type { Cell, Fields, Result } from "../result.js";
import { cellText } from "../text/cells.js";
import { type Axis, labelled, tickText, valueAxis } from "./axes.js";
import {
  BLUE,
  type Figure,
  FLUX_UNIT,
  MOST_NAMED_ROWS,
  namedRows,
  noteOn,
  numberOf,
  type Panel,
  PLANE,
  VERMILION,
} from "./figure.js";

/** Past this many named rows, the axis at the bottom is off the screen, so the top gets one too. */
const TALL_ROWS = 30;
const TOP_AXIS_ROOM = 36;

interface Range {
  readonly name: string;
  readonly minimum: number;
  readonly maximum: number;
}

export function drawRanges({ table, fields }: Result): Figure | undefined {
  const known = table.rows
    .filter(
      ([, minimum, maximum, status]) => minimum !== null && maximum !== null && status !== "uncertified",
    )
    .map(([name, minimum, maximum]) => ({
      name: String(name),
      minimum: numberOf(minimum),
      maximum: numberOf(maximum),
    }));
  const ranges =
    known.length > MOST_NAMED_ROWS
      ? known.filter(({ minimum, maximum }) => minimum !== 0 || maximum !== 0)
      : known;
  if (ranges.length === 0) return undefined;
  const ends = ranges.flatMap(({ minimum, maximum }) => [minimum, maximum]);
  const x = axisOf(ends);
  const isNamed = ranges.length <= MOST_NAMED_ROWS;
  ranges.sort((one, other) => compare(other.maximum, one.maximum) || compare(other.minimum, one.minimum));
  const rank = { ...labelled("Reactions, ranked by maximum"), domain: [ranges.length + 1, 0] };
  const layout = isNamed ? namedRows(ranges.map(({ name }) => name)) : { ...PLANE, height: 560, y: rank };
  const panel = { ...layout, x, marks: marksOf(ranges, x, isNamed) };
  return {
    title: `Flux ranges ${conditionOf(fields)}`,
    notes: [
      ...noteOn(
        ranges.filter(({ minimum, maximum }) => maximum - minimum === Infinity).length,
        "Red at the edge: unbounded",
      ),
      ...noteOn(known.length - ranges.length, "Not shown: reactions that are always zero"),
      ...noteOn(table.rows.length - known.length, "Not shown: ranges that are unfinished or uncertified"),
    ],
    panels: [isNamed && ranges.length > TALL_ROWS ? withTopAxis(panel, x) : panel],
  };
}

function withTopAxis(panel: Panel, { label, labelAnchor, labelArrow, tickFormat, ticks }: Axis): Panel {
  const axis = { label, labelAnchor, labelArrow, tickFormat, ticks };
  const axes = [
    frame({ anchor: "top" }),
    axisX({ ...axis, anchor: "top" }),
    axisX({ ...axis, anchor: "bottom" }),
  ];
  return {
    ...panel,
    height: panel.height + TOP_AXIS_ROOM,
    marginTop: (panel.marginTop ?? 0) + TOP_AXIS_ROOM,
    marks: [...(panel.marks ?? []), ...axes],
  };
}

/** Subtraction would make NaN of two infinities. */
function compare(one: number, other: number): number {
  return Number(one > other) - Number(one < other);
}

/** An unbounded side gets room beyond every finite value, so that its bar has a length. */
function axisOf(ends: readonly number[]): Axis {
  const reach =
    1.25 * ends.reduce((most, end) => (Number.isFinite(end) ? Math.max(most, Math.abs(end)) : most), 0) || 1;
  const values = ends.map((end) => (Number.isFinite(end) ? end : Math.sign(end) * reach));
  return { ...valueAxis(`Flux (${FLUX_UNIT})`, [0, ...values]), grid: true, inset: 8 };
}

function conditionOf({ mu, fraction }: Fields): string {
  if (mu !== undefined && mu !== null) return `at a growth rate of ${cellText(mu as Cell, 4)} h⁻¹`;
  if (fraction === "none") return "with no floor under the objective";
  const share = numberOf(fraction as Cell);
  return share === 1 ? "at the optimum" : `at ${tickText(100 * share)}% of the optimum`;
}

function marksOf(ranges: readonly Range[], { domain: [least, most] }: Axis, isNamed: boolean): Markish[] {
  const bars = ranges.map(({ minimum, maximum }, index) => ({
    y: isNamed ? index : index + 1,
    from: Math.max(minimum, least),
    to: Math.min(maximum, most),
  }));
  const openEnds = bars.flatMap(({ y }, index) => [
    ...(ranges[index].minimum === -Infinity ? [{ x: least, y, angle: -90 }] : []),
    ...(ranges[index].maximum === Infinity ? [{ x: most, y, angle: 90 }] : []),
  ]);
  // Round caps turn a fixed flux into a dot.
  const strokeWidth = isNamed ? 6 : Math.max(1, 400 / ranges.length);
  return [
    frame({ anchor: "bottom" }),
    ruleX([0]),
    ruleY(bars, { y: "y", x1: "from", x2: "to", stroke: BLUE, strokeWidth, strokeLinecap: "round" }),
    dot(openEnds, {
      x: "x",
      y: "y",
      rotate: "angle",
      symbol: "triangle",
      fill: VERMILION,
      r: isNamed ? 4.5 : 2,
    }),
  ];
}
