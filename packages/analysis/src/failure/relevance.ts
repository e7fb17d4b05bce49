/** Orders the parts of a certificate, so that the first few tell the story. */
import type { LinearProgram, QuadArray } from "@me/lp";
import type { Conflict } from "./conflict.js";
import { excludesZero, significantEntries } from "./proof.js";

/**
 * The rows of the proof. First come those that hold back a forced column, by how much they do: for a
 * biomass reaction, the precursors that cannot be made.
 */
export function rowsOfConflict(program: LinearProgram, { bounds, farkas }: Conflict): number[] {
  const { start, index, value } = program.matrix;
  const weights = new Float64Array(program.rowNames.length);
  for (const bound of bounds.filter((bound) => bound.kind === "column" && excludesZero(bound))) {
    for (let entry = start[bound.index]; entry < start[bound.index + 1]; entry++) {
      const share = -value.hi[entry] * farkas.hi[index[entry]] * bound.value.hi;
      weights[index[entry]] += Math.max(share, 0);
    }
  }
  return significantEntries(farkas).sort((a, b) => weights[b] - weights[a]);
}

/** The columns that move along the ray, those in the objective first. */
export function columnsOfRay({ cost }: LinearProgram, ray: QuadArray): number[] {
  const gain = (column: number): number => Math.abs(cost.hi[column] * ray.hi[column]);
  return significantEntries(ray).sort((a, b) => gain(b) - gain(a));
}
