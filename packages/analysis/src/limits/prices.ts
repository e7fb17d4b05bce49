/**
 * The change in an LP's optimum per unit of a bound, from below and from above. Each is the optimum of the tangent
 * LP, whose variables are changes: only the bounds that hold remain, at zero, and the one that moves is at 1 or -1.
 */
import { BASIC, type LinearProgram, Quad, QuadArray, type Solution } from "@me/lp";
import { rowActivities } from "../solving/activities.js";
import { isSame } from "../solving/resolution.js";
import { resolutionOf } from "../solving/tolerances.js";
import { type SolveOptions, WarmSolver } from "../solving/warm-solver.js";
import { findKinks, type Reached } from "./kinks.js";

/** A bound of a column, or of a row, which follows the columns. `both` moves the two together. */
export interface Lever {
  readonly line: number;
  readonly side: "lower" | "upper" | "both";
  /** A typical amount of what it bounds. */
  readonly size: number;
}

/** Null where an LP gave no certified answer. */
export type Sides = readonly [below: Quad | null, above: Quad | null];

export class Prices {
  /** By line: whether the optimum rests on that bound. */
  readonly holds: { readonly lower: Uint8Array; readonly upper: Uint8Array };
  /** An effect on the objective below this is rounding. */
  readonly noise: number;
  private readonly columnCount: number;
  private readonly solver: WarmSolver;

  constructor(
    private readonly program: LinearProgram,
    private readonly optimum: Solution,
    scale: number,
    options: SolveOptions,
  ) {
    this.columnCount = program.matrix.columnCount;
    this.solver = new WarmSolver({ ...options, basis: optimum.basis, typical: optimum.primal });
    this.noise = resolutionOf(options) * (scale || 1);
    this.holds = holdingBounds(program, optimum, resolutionOf(options));
  }

  /** The price of a line at the optimum that was given. */
  price(line: number): Quad {
    return this.along(this.optimum, { line, side: "both", size: 1 });
  }

  sidesOf(levers: readonly Lever[]): Map<Lever, Sides> {
    // A bound at zero seldom has one price, so it is not worth a place in the joint test.
    const joint = levers.filter(({ size }) => size > 0);
    const push = (items: readonly Lever[], weights: readonly number[]): Reached<Lever> => {
      const { status, farkas, ...solution } = this.move(items, weights);
      if (status === "optimal") return { values: items.map((lever) => this.along(solution, lever).hi) };
      return { suspects: farkas ? items.filter((lever) => this.weightIn(farkas, lever.line) !== 0) : [] };
    };
    const kinks = findKinks(joint, push, ({ size }) => this.noise / size);
    const sides = new Map<Lever, Sides>();
    for (const lever of levers) {
      const isSmooth = lever.size > 0 && !kinks.has(lever);
      const price = this.clean(this.along(this.optimum, lever), lever);
      sides.set(lever, isSmooth ? [price, price] : [this.slope(lever, -1), this.slope(lever, 1)]);
    }
    this.solver.dispose();
    return sides;
  }

  private slope(lever: Lever, direction: 1 | -1): Quad | null {
    const infinite = Quad.from(direction * (this.program.sense === "maximize" ? -Infinity : Infinity));
    const { line, side } = lever;
    const tightens = side === (direction > 0 ? "lower" : "upper");
    if (tightens && this.holds.lower[line] && this.holds.upper[line]) return infinite;
    const solution = this.move([lever], [direction]);
    if (solution.status === "optimal") return this.clean(this.along(solution, lever), lever);
    return solution.status === "infeasible" ? infinite : null;
  }

  private clean(price: Quad, { size }: Lever): Quad {
    return Math.abs(price.hi) * (size || 1) <= this.noise ? Quad.ZERO : price;
  }

  /** A line that rests on both bounds owes its price to only one of them. */
  private along(
    { dual, reducedCosts }: Pick<Solution, "dual" | "reducedCosts">,
    { line, side }: Lever,
  ): Quad {
    const price = line < this.columnCount ? reducedCosts.get(line) : dual.get(line - this.columnCount);
    const pushesUp = price.hi > 0 === (this.program.sense === "maximize");
    return side === "both" || pushesUp === (side === "upper") ? price : Quad.ZERO;
  }

  private weightIn(farkas: QuadArray, line: number): number {
    if (line >= this.columnCount) return farkas.hi[line - this.columnCount];
    const { start, index, value } = this.program.matrix;
    let sum = 0;
    for (let entry = start[line]; entry < start[line + 1]; entry++)
      sum += value.hi[entry] * farkas.hi[index[entry]];
    return sum;
  }

  private move(levers: readonly Lever[], weights: readonly number[]): Solution {
    const { holds, columnCount } = this;
    const lower = Float64Array.from(holds.lower, (isHeld) => (isHeld ? 0 : -Infinity));
    const upper = Float64Array.from(holds.upper, (isHeld) => (isHeld ? 0 : Infinity));
    for (const [place, { line, side, size }] of levers.entries()) {
      const step = weights[place] * (size || 1);
      if (side !== "upper") lower[line] += step;
      if (side !== "lower") upper[line] += step;
      // A bound that passes the other one takes it along.
      if (lower[line] > upper[line]) lower[line] = upper[line] = step;
    }
    const part = (values: Float64Array, from: number, to?: number): QuadArray => {
      const high = values.slice(from, to);
      return new QuadArray(high, new Float64Array(high.length));
    };
    return this.solver.solve({
      ...this.program,
      columnLower: part(lower, 0, columnCount),
      columnUpper: part(upper, 0, columnCount),
      rowLower: part(lower, columnCount),
      rowUpper: part(upper, columnCount),
    });
  }
}

function holdingBounds(
  program: LinearProgram,
  { primal, basis }: Solution,
  resolution: number,
): Prices["holds"] {
  const { columnCount, rowCount } = program.matrix;
  const holds = {
    lower: new Uint8Array(columnCount + rowCount),
    upper: new Uint8Array(columnCount + rowCount),
  };
  const equations = program.rowNames.map(
    (_, row) => program.rowLower.get(row).compare(program.rowUpper.get(row)) === 0,
  );
  const { activities, sizes } = rowActivities(program, primal, (row) => !equations[row]);
  for (let column = 0; column < columnCount; column++) {
    const flux = primal.get(column);
    const rests = (bound: Quad): number =>
      Number(Number.isFinite(bound.hi) && (flux.compare(bound) === 0 || isSame(flux, bound, resolution)));
    holds.lower[column] = rests(program.columnLower.get(column));
    holds.upper[column] = rests(program.columnUpper.get(column));
  }
  for (let row = 0; row < rowCount; row++) {
    const gaps = [program.rowLower, program.rowUpper].map((bounds) =>
      Number.isFinite(bounds.hi[row]) ? Math.abs(activities.get(row).minus(bounds.get(row)).hi) : Infinity,
    );
    const reach = basis.rows[row] === BASIC ? resolution * sizes[row] : Math.min(...gaps);
    const [lower, upper] = gaps.map((gap) => Number(equations[row] || (gap < Infinity && gap <= reach)));
    holds.lower[columnCount + row] = lower;
    holds.upper[columnCount + row] = upper;
  }
  return holds;
}
