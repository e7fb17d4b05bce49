import { Quad, type SolverOptions, type Status } from "@me/lp";
import { worstStatus } from "../../solving/outcomes.js";
import { ALWAYS_ZERO, type Reduction } from "../../solving/reduction.js";
import { isSame } from "../../solving/resolution.js";
import { certifiedErrorOf, resolutionOf } from "../../solving/tolerances.js";
import type { Extreme, ExtremesProblem } from "./extremes.js";

/** An unbounded side is infinite. A side is null where the status is `limit` or `uncertified`. */
export interface FluxRange {
  readonly reaction: string;
  readonly minimum: Quad | null;
  readonly maximum: Quad | null;
  readonly status: Status;
}

const NO_FLUX = { value: Quad.ZERO, status: "optimal" } as const;
/** A small flux may be the difference of ones this much larger, and then has their error. */
const CANCELLATION = 1e10;

/** Puts the ranges of reactions together from the sides of their lumps, which may come in any order. */
export class RangeTable {
  readonly problem: ExtremesProblem;
  readonly sideCount: number;
  /** For each lump asked for, its number in the problem and the places of its reactions in the table. */
  private readonly groups = new Map<number, { number: number; places: number[] }>();
  private readonly extremes: (Extreme | undefined)[];

  constructor(
    private readonly reduction: Reduction,
    private readonly columns: readonly number[],
    private readonly options: SolverOptions,
  ) {
    for (const [place, column] of columns.entries()) {
      const lump = reduction.lumpOf[column];
      if (lump === ALWAYS_ZERO) continue;
      const group = this.groups.get(lump) ?? { number: this.groups.size, places: [] };
      group.places.push(place);
      this.groups.set(lump, group);
    }
    this.problem = { reduction, lumps: Int32Array.from(this.groups.keys()) };
    this.sideCount = 2 * this.groups.size;
    this.extremes = new Array(this.sideCount).fill(undefined);
  }

  /** Returns the places of the ranges that this side completes. */
  add(extreme: Extreme): readonly number[] {
    const { side } = extreme;
    this.extremes[side] = extreme;
    return (this.extremes[side ^ 1] && this.groups.get(this.problem.lumps[side >> 1])?.places) ?? [];
  }

  /** How many of the two sides of the range at `place` are in. */
  sidesKnown(place: number): number {
    return this.sidesOf(this.columns[place]).filter((side) => side !== undefined).length;
  }

  range(place: number): FluxRange {
    const column = this.columns[place];
    const reaction = this.reduction.original.columnNames[column];
    const sides = this.sidesOf(column);
    const [minimum, maximum] = sides.map((side) => (side?.value ? this.flux(column, side.value) : null));
    const status = worstStatus(sides.map((side) => side ?? { status: "limit" }));
    if (minimum === null || maximum === null || minimum.compare(maximum) <= 0) {
      return { reaction, minimum, maximum, status };
    }
    // The two sides of a fixed flux come from two LPs, and may cross by their rounding errors.
    const size = Math.abs(minimum.hi);
    const isFixed =
      minimum.minus(maximum).hi <= certifiedErrorOf(this.options) * (size + Math.min(1, CANCELLATION * size));
    if (isFixed) return { reaction, minimum, maximum: minimum, status };
    return { reaction, minimum: null, maximum: null, status: "uncertified" };
  }

  /** The sides of the lump that give the column's minimum and maximum. */
  private sidesOf(column: number): (Pick<Extreme, "value" | "status"> | undefined)[] {
    const group = this.groups.get(this.reduction.lumpOf[column]);
    if (group === undefined) return [NO_FLUX, NO_FLUX];
    const least = 2 * group.number + (this.reduction.ratio.hi[column] > 0 ? 0 : 1);
    return [this.extremes[least], this.extremes[least ^ 1]];
  }

  /** The column's flux when its lump has this value; its own bound where only rounding parts the two. */
  private flux(column: number, value: Quad): Quad {
    if (value.hi === 0) return Quad.ZERO;
    const { ratio, original } = this.reduction;
    const flux = ratio.get(column).times(value);
    const bounds = [original.columnLower.get(column), original.columnUpper.get(column)];
    return bounds.find((bound) => isSame(flux, bound, resolutionOf(this.options))) ?? flux;
  }
}
