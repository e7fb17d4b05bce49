import { type LinearProgram, QuadArray } from "@me/lp";

/** `A x` in the rows that are wanted, with the sum of the magnitudes of each row's terms. The others are zero. */
export function rowActivities(
  { matrix: { rowCount, start, index, value } }: LinearProgram,
  fluxes: QuadArray,
  isWanted: (row: number) => boolean,
): { activities: QuadArray; sizes: Float64Array } {
  const activities = QuadArray.zeros(rowCount);
  const sizes = new Float64Array(rowCount);
  for (let column = 0; column < fluxes.length; column++) {
    const flux = fluxes.get(column);
    for (let entry = start[column]; flux.hi !== 0 && entry < start[column + 1]; entry++) {
      const row = index[entry];
      if (!isWanted(row)) continue;
      activities.set(row, activities.get(row).plus(value.get(entry).times(flux)));
      sizes[row] += Math.abs(value.hi[entry] * flux.hi);
    }
  }
  return { activities, sizes };
}
