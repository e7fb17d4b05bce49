/** `me limits`: a bar for each of the largest elasticities. */
import { frame, ruleX, ruleY } from "@observablehq/plot";
import { aimOf, type Result } from "../result.js";
import { valueAxis } from "./axes.js";
import { BLUE, type Figure, namedRows, numberOf, VERMILION } from "./figure.js";

const MOST_BARS = 30;

export function drawLimits({ table: { columns, rows }, fields }: Result): Figure | undefined {
  const aim = aimOf(fields);
  const at = columns.indexOf("elasticity");
  const all = rows
    .map((row) => ({
      name: String(row[1]),
      elasticity: numberOf(row[at]),
      colour: row[0] === "bound" ? VERMILION : BLUE,
    }))
    .filter(({ elasticity }) => Number.isFinite(elasticity) && elasticity !== 0);
  const shown = all.slice(0, MOST_BARS);
  if (shown.length === 0) return undefined;
  const x = valueAxis(`Elasticity of ${aim}`, [0, ...shown.map(({ elasticity }) => elasticity)], 2);
  const marks = [
    frame({ anchor: "bottom" }),
    ruleY(shown, { y: (_, row) => row, x2: "elasticity", stroke: "colour", strokeWidth: 8 }),
    ruleX([0]),
  ];
  return {
    title: `What limits ${aim}${shown.length < all.length ? `: the ${shown.length} largest of ${all.length}` : ""}`,
    notes: [`Per cent of ${aim} gained for each per cent more. Red: a bound. Blue: a rate constant`],
    panels: [{ ...namedRows(shown.map(({ name }) => name)), x: { ...x, grid: true, inset: 8 }, marks }],
  };
}
