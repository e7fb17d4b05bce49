/** Orders the parts of a certificate, so that the first few tell the story. */
import type { LinearProgram, QuadArray } from "@me/lp";
import type { Conflict } from "./conflict.js";
import { type Bound, excludesZero, significantEntries } from "./proof.js";

/** A proof of up to this many rows is named whole. */
const FEW_ROWS = 4;

export interface ConflictRows {
  readonly telling: readonly number[];
  readonly all: readonly number[];
}

/**
 * The telling rows of a large proof are those that press most on each of its bounds: for a biomass
 * reaction the precursors that cannot be made, and for an uptake its nutrient.
 */
export function rowsOfConflict(program: LinearProgram, { bounds, farkas }: Conflict): ConflictRows {
  const all = significantEntries(farkas);
  const used = new Set(all);
  const forcedFirst = [...bounds.filter(excludesZero).slice(0, 1), ...bounds];
  const pressing = forcedFirst.flatMap((bound) =>
    rowsPressingOn(program, bound, farkas)
      .filter((row) => used.has(row))
      .slice(0, excludesZero(bound) ? 2 : 1),
  );
  const ordered = new Set(all.length > FEW_ROWS ? pressing : [...pressing, ...all]);
  return { telling: [...ordered].slice(0, FEW_ROWS), all };
}

/** By their share in the bound's multiplier, `z = -A'y`, largest first. */
function rowsPressingOn({ matrix }: LinearProgram, bound: Bound, farkas: QuadArray): number[] {
  if (bound.kind === "row") return [bound.index];
  const { start, index, value } = matrix;
  const sign = bound.side === "lower" ? -1 : 1;
  return Array.from(index.subarray(start[bound.index], start[bound.index + 1]), (row, offset) => ({
    row,
    share: sign * value.hi[start[bound.index] + offset] * farkas.hi[row],
  }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share)
    .map(({ row }) => row);
}

/** The columns that move along the ray, those in the objective first. */
export function columnsOfRay({ cost }: LinearProgram, ray: QuadArray): number[] {
  const gain = (column: number): number => Math.abs(cost.hi[column] * ray.hi[column]);
  return significantEntries(ray).sort((a, b) => gain(b) - gain(a));
}
