/** `me compare`: how far each Double objective is from the Quad one. */

import { dot, frame, text } from "@observablehq/plot";
import type { Result } from "../result.js";
import { labelled, linearAxis, valueAxis } from "./axes.js";
import {
  BLUE,
  type Figure,
  MOST_NAMED_ROWS,
  namedRows,
  noteOn,
  numberOf,
  PLANE,
  VERMILION,
} from "./figure.js";

const LABEL = "Difference in the objective, |Double − Quad|";

export function drawComparison({ table }: Result): Figure | undefined {
  if (table.rows.length === 0) return undefined;
  const isNamed = table.rows.length <= MOST_NAMED_ROWS;
  const files = table.rows
    .map(([name, doubleStatus, , quadStatus, , difference]) => ({
      name: String(name),
      difference: numberOf(difference),
      agrees: doubleStatus === quadStatus,
      verdict: `Double: ${doubleStatus}; Quad: ${quadStatus}`,
    }))
    .sort((one, other) => urgency(other) - urgency(one))
    .map((file, index) => ({ ...file, y: isNamed ? index : index + 1 }));
  const differences = files.map(({ difference }) => difference);
  const spanning = valueAxis(LABEL, differences, 1);
  const x = spanning.type === "linear" ? linearAxis(LABEL, [0, ...differences]) : spanning;
  const unmeasured = files.filter(({ difference }) => Number.isNaN(difference));
  const rank = { ...labelled("Files, ranked by difference"), domain: [files.length + 1, 0] };
  const marks = [
    frame({ anchor: "bottom" }),
    dot(files, { x: "difference", y: "y", fill: BLUE, r: isNamed ? 3.5 : 2 }),
    text(isNamed ? unmeasured : [], {
      y: "y",
      text: "verdict",
      frameAnchor: "left",
      dx: 8,
      fill: ({ agrees }) => (agrees ? "black" : VERMILION),
    }),
  ];
  return {
    title: "Double against Quad",
    notes: [
      ...noteOn(files.filter(({ agrees }) => !agrees).length, "Files on which the two differ in status"),
      ...noteOn(isNamed ? 0 : unmeasured.length, "Not shown: files without two optima"),
    ],
    panels: [
      {
        ...(isNamed ? namedRows(files.map(({ name }) => name)) : { ...PLANE, y: rank }),
        x: { ...x, domain: [Math.max(0, x.domain[0]), x.domain[1]], grid: true, inset: 8 },
        marks,
      },
    ],
  };
}

/** A wrong status comes before any difference, and no optimum in either precision after all. */
function urgency({ agrees, difference }: { agrees: boolean; difference: number }): number {
  if (!agrees) return Number.MAX_VALUE;
  return Number.isNaN(difference) ? -1 : difference;
}
