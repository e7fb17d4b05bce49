/** `me knockout`: growth after each deletion, by name where there is room. */

import { cell, dot, frame, line, ruleX, ruleY } from "@observablehq/plot";
import { type Cell, isOfGrowth, type Result } from "../result.js";
import { cellText, counted } from "../text/cells.js";
import { labelled, linearAxis } from "./axes.js";
import {
  BLUE,
  type Figure,
  GREY,
  namedRows,
  noteOn,
  numberOf,
  type Panel,
  PLANE,
  roomFor,
  shortened,
  VERMILION,
} from "./figure.js";
import { colourKey, colourScale, NO_SOLUTION } from "./heat-map.js";

const MOST_NAMED = 60;
const MOST_NAMED_IN_PAIRS = 40;
/** Closer than this to the wild type, as a share of it, a deletion would not be seen to differ. */
const NO_EFFECT = 1e-6;

interface Mutant {
  readonly ids: readonly string[];
  /** Relative to the wild type, if that grows. Zero where infeasible. */
  readonly growth: number;
  readonly isInfeasible: boolean;
}

type Drawing = Pick<Figure, "notes" | "panels">;

export function drawKnockouts({ table, fields }: Result): Figure | undefined {
  const wildType = numberOf(fields.wildType as Cell);
  const name = isOfGrowth(fields) ? "Growth" : "Objective";
  const [unit, label] = wildType > 0 ? [wildType, `${name} relative to the wild type`] : [1, name];
  const mutants = table.rows
    .filter(([, , status]) => status === "optimal" || status === "infeasible")
    .map(([ids, growth, status]) => ({
      ids: ids as readonly string[],
      growth: status === "optimal" ? numberOf(growth) / unit : 0,
      isInfeasible: status === "infeasible",
    }));
  if (mutants.length === 0) return undefined;
  const hasPairs = mutants.some(({ ids }) => ids.length > 1);
  const { notes, panels } = hasPairs ? pairs(mutants, label) : singles(mutants, label, wildType / unit);
  return {
    title: `${hasPairs ? "Double" : "Single"} ${fields.kind ? `${fields.kind} ` : ""}deletions (wild type ${cellText(wildType, 4)})`,
    notes: [
      ...notes,
      ...noteOn(table.rows.length - mutants.length, "Not shown: unfinished, uncertified or unbounded"),
    ],
    panels,
  };
}

function singles(all: readonly Mutant[], label: string, wildType: number): Drawing {
  const ranked = all.toSorted(
    (one, other) => one.growth - other.growth || Number(other.isInfeasible) - Number(one.isInfeasible),
  );
  const affected = ranked.filter(({ growth }) => Math.abs(growth - wildType) > NO_EFFECT);
  const mutants =
    all.length > MOST_NAMED && affected.length > 0 && affected.length <= MOST_NAMED ? affected : ranked;
  const points = mutants.map((mutant, row) => ({ ...mutant, row, rank: row + 1 }));
  const [feasible, infeasible] = [false, true].map((kind) =>
    points.filter(({ isInfeasible }) => isInfeasible === kind),
  );
  const growth = { ...linearAxis(label, [0, wildType, ...mutants.map((mutant) => mutant.growth)]), inset: 8 };
  const cross = { symbol: "times", stroke: VERMILION } as const;
  const reference = { stroke: GREY, strokeDasharray: "4 3" };
  const notes = [
    ...noteOn(infeasible.length, "Crosses: infeasible"),
    ...noteOn(all.length - mutants.length, "Not shown: deletions without effect"),
  ];
  if (mutants.length <= MOST_NAMED) {
    const marks = [
      frame({ anchor: "bottom" }),
      ruleX([wildType], reference),
      ruleY(feasible, { y: "row", x2: "growth", stroke: BLUE, strokeWidth: 6, strokeLinecap: "round" }),
      dot(infeasible, { x: "growth", y: "row", ...cross }),
    ];
    return { notes, panels: [{ ...namedRows(mutants.map(({ ids }) => ids[0])), x: growth, marks }] };
  }
  const marks = [
    frame({ anchor: "left" }),
    frame({ anchor: "bottom" }),
    ruleY([wildType], reference),
    dot(feasible, { x: "rank", y: "growth", fill: BLUE, r: 2 }),
    dot(infeasible, { x: "rank", y: "growth", ...cross }),
  ];
  const x = {
    ...labelled(`${counted(mutants.length, "deletion")}, ranked`),
    domain: [0, mutants.length],
    inset: 8,
  };
  return { notes, panels: [{ ...PLANE, x, y: { ...growth, grid: true }, marks }] };
}

function pairs(mutants: readonly Mutant[], label: string): Drawing {
  const names = new Set<string>();
  for (const { ids } of mutants) for (const id of ids) names.add(id);
  return names.size <= MOST_NAMED_IN_PAIRS ? matrix(mutants, [...names], label) : epistasis(mutants, label);
}

function matrix(mutants: readonly Mutant[], names: readonly string[], label: string): Drawing {
  const cells = mutants.flatMap(({ ids: [one, other = one], ...rest }) => {
    const [x, y] = [names.indexOf(one), names.indexOf(other)];
    return [{ x, y, ...rest }, ...(x === y ? [] : [{ x: y, y: x, ...rest }])];
  });
  const room = roomFor(names);
  const side = Math.max(260, 16 * names.length);
  const axis = {
    domain: [...names.keys()],
    tickFormat: (index: number) => shortened(names[index]),
    label: null,
    padding: 0.06,
    round: false,
  };
  const colours = linearAxis(label, [0, ...mutants.map(({ growth }) => growth)]);
  const map: Panel = {
    width: room + side + 16,
    height: 8 + side + room,
    marginLeft: room,
    marginTop: 8,
    marginRight: 16,
    marginBottom: room,
    x: { ...axis, tickRotate: -90 },
    y: axis,
    color: colourScale(colours),
    marks: [
      cell(
        cells.filter(({ isInfeasible }) => !isInfeasible),
        { x: "x", y: "y", fill: "growth" },
      ),
      cell(
        cells.filter(({ isInfeasible }) => isInfeasible),
        { x: "x", y: "y", fill: NO_SOLUTION },
      ),
    ],
  };
  const infeasible = mutants.filter(({ isInfeasible }) => isInfeasible).length;
  return {
    notes: ["Diagonal: each alone", ...noteOn(infeasible, "Grey: infeasible")],
    panels: [map, colourKey(colours, map)],
  };
}

/** Each pair against the worse of its two deletions alone. Synthetic lethals fall on the bottom edge. */
function epistasis(mutants: readonly Mutant[], label: string): Drawing {
  const alone = new Map(
    mutants.filter(({ ids }) => ids.length === 1).map(({ ids, growth }) => [ids[0], growth]),
  );
  // A million pairs fall on a few hundred visible spots.
  const spots = new Map<string, [number, number]>();
  let unplaced = 0;
  for (const { ids, growth } of mutants) {
    if (ids.length === 1) continue;
    const worse = Math.min(...ids.map((id) => alone.get(id) ?? Number.NaN));
    if (Number.isNaN(worse)) unplaced++;
    else spots.set(`${worse.toPrecision(3)} ${growth.toPrecision(3)}`, [worse, growth]);
  }
  const points = [...spots.values()];
  const axis = { ...linearAxis(label, [0, ...points.flat()]), inset: 8, grid: true };
  const marks = [
    frame(),
    line(
      axis.domain.map((end) => [end, end]),
      { stroke: GREY, strokeDasharray: "4 3" },
    ),
    dot(points, { fill: BLUE, fillOpacity: 0.7 }),
  ];
  return {
    notes: [
      "Below the diagonal, a pair is worse than either deletion alone. Infeasible counts as 0",
      ...noteOn(unplaced, "Not shown: pairs whose single deletions are unknown"),
    ],
    panels: [
      {
        ...PLANE,
        width: 540,
        height: 496,
        x: { ...axis, label: `${label}: the worse single deletion` },
        y: { ...axis, label: `${label}: the pair` },
        marks,
      },
    ],
  };
}
