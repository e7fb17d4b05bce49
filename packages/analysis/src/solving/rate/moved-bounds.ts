/** A warm start from a model with other bounds, as before a deletion or on another medium. */
import { AT_LOWER, AT_UPPER, type Basis, type LinearProgram, type QuadArray } from "@me/lp";

/** A smaller difference is what a change of the rate leaves on a bound that follows it. */
const CLEAR_DIFFERENCE = 1e-6;

export interface MovedBounds {
  /**
   * What the fluxes may shrink to, going by the limits that are not zero. The tangent of `mu * v` at the old fluxes
   * turns negative in a long fall, and one at fluxes that much smaller does not.
   */
  readonly share: number;
  /** The LP with those bounds back at the old fluxes. Its optimal basis is a start that only the move can fault. */
  asBefore(program: LinearProgram): LinearProgram;
}

/** Undefined if no bound cuts off a flux, and none has moved away from a flux that rested on it. */
export function movedBounds(
  { columnLower, columnUpper }: LinearProgram,
  fluxes: QuadArray,
  { columns: places }: Basis,
): MovedBounds | undefined {
  const moved: [column: number, side: number][] = [];
  let share = 1;
  for (const [column, flux] of fluxes.hi.entries()) {
    const [lower, upper] = [columnLower.hi[column], columnUpper.hi[column]];
    const side = flux < lower ? AT_LOWER : flux > upper ? AT_UPPER : places[column];
    if (side !== AT_LOWER && side !== AT_UPPER) continue;
    const bound = side === AT_LOWER ? lower : upper;
    if (!(Math.abs(bound - flux) > CLEAR_DIFFERENCE * Math.abs(flux))) continue;
    moved.push([column, side]);
    if (bound / flux > 0) share = Math.min(share, (bound / flux) ** 2);
  }
  if (moved.length === 0) return undefined;
  return {
    share,
    asBefore(program) {
      const [lower, upper] = [program.columnLower.slice(), program.columnUpper.slice()];
      for (const [column, side] of moved) (side === AT_LOWER ? lower : upper).set(column, fluxes.get(column));
      return { ...program, columnLower: lower, columnUpper: upper };
    },
  };
}
