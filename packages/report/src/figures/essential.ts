/** `me knockout --essential`: how many deletions stop growth, set against the experiment if there is one. */
import type { Agreement } from "@me/analysis";
import { barX, text } from "@observablehq/plot";
import type { Result } from "../result.js";
import { isOfViability } from "../results/screen.js";
import { BLUE, type Figure, GREY, namedRows, noteOn, VERMILION } from "./figure.js";

type Bar = readonly [name: string, count: number, colour: string];

export function drawEssential({ table, fields }: Result): Figure | undefined {
  const agreement = fields.agreement as Agreement | undefined;
  const countOf = (verdict: boolean | null): number => table.rows.filter((row) => row[1] === verdict).length;
  if (countOf(null) === table.rows.length) return undefined;
  const isViability = isOfViability(fields);
  const bars: Bar[] = agreement
    ? [
        ["Essential in both", agreement.both, BLUE],
        ["Essential in neither", agreement.neither, BLUE],
        ["In the model only", agreement.modelOnly, VERMILION],
        ["In the experiment only", agreement.observedOnly, VERMILION],
      ]
    : [
        [isViability ? "Essential" : "Stop it", countOf(true), VERMILION],
        [isViability ? "Dispensable" : "Do not", countOf(false), GREY],
      ];
  const place = { x: ([, count]: Bar) => count, y: (_: Bar, index: number) => index };
  const panel = namedRows(bars.map(([name]) => name));
  const mcc = agreement?.mcc ?? undefined;
  return {
    title: agreement
      ? `Essentiality against the experiment${mcc === undefined ? "" : ` (MCC ${mcc.toFixed(3)})`}`
      : `Deletions that stop ${isViability ? "growth" : "the objective"}`,
    notes: noteOn(countOf(null), "Not shown: unfinished or uncertified"),
    panels: [
      {
        ...panel,
        height: 52 + 28 * bars.length,
        marginRight: 56,
        x: { label: "Deletions", labelAnchor: "center", labelArrow: false },
        y: { ...panel.y, type: "band", grid: false },
        marks: [
          barX(bars, { ...place, fill: ([, , colour]: Bar) => colour }),
          text(bars, { ...place, text: place.x, dx: 6, textAnchor: "start" }),
        ],
      },
    ],
  };
}
