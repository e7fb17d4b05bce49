/**
 * The quadratic model of one step, within a trust region (Fletcher's Sl1QP). Each tangent row may be missed at a
 * `penalty` per unit, so the model has a point however far the constraints are from being met.
 */
import type { Basis } from "../basis.js";
import { dot } from "../certificate.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import type { Limits } from "../options.js";
import { ProgramBuilder } from "../program-builder.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import { isSemidefinite } from "../quadratic/convexity.js";
import { productOf, type SymmetricEntry, symmetricMatrix } from "../quadratic/quadratic-program.js";
import { solveQuadratic } from "../quadratic/quadratic-solver.js";
import type { Linearized } from "./linearized.js";

/** A model's answer only proposes a step, so it need not be certified. */
const USABLE_ERROR = 1e-15;
const FIRST_SHIFT = 1e-8;
const SHIFT_GROWTH = 4;

export interface Proposal {
  readonly x: QuadArray;
  readonly multipliers: QuadArray;
  readonly basis: Basis;
  /** What the tangent rows are still missed by. */
  readonly violation: Quad;
  /** By how much the objective falls, and the part of that which is curvature, both by the true Hessian. */
  readonly gain: Quad;
  readonly bend: number;
  /** The largest change of a variable, as a share of its size or of 1. */
  readonly length: number;
  /** The Hessian that gave it. */
  readonly used: readonly SymmetricEntry[];
}

export interface Region {
  readonly radius: number;
  readonly penalty: number;
  readonly basis?: Basis;
}

export class Subproblem {
  constructor(
    private readonly here: Linearized,
    private readonly curvature: readonly SymmetricEntry[],
    private readonly limits: Limits,
    private readonly isCautious: boolean,
  ) {}

  /** What the model expects of the merit function. */
  promise({ gain, violation }: Proposal, penalty: number): number {
    return gain.plus(this.here.violation.minus(violation).times(new Quad(penalty, 0))).hi;
  }

  /**
   * Newton's step if it leads downhill into a valley. Otherwise the better of two that always do: one with the
   * Hessian made convex, and one without it.
   */
  propose(region: Region, noise: number): Proposal | undefined {
    const newton = this.isCautious ? undefined : this.solve(this.curvature, region);
    if (newton && newton.bend >= -noise && this.promise(newton, region.penalty) >= -noise) return newton;
    const others = [this.convexified(), []].map((hessian) => this.solve(hessian, region));
    const all = [newton, ...others].filter((proposal) => proposal !== undefined);
    return all.sort((a, b) => this.promise(b, region.penalty) - this.promise(a, region.penalty))[0];
  }

  /** The same step with each row moved by what its tangent missed at `there`, which follows a curved boundary. */
  corrected(proposal: Proposal, there: Linearized, region: Region): Proposal | undefined {
    const { here } = this;
    const misses = here.rows.map(({ value }, row) => {
      const expected = value.plus(here.alongTangent(row, there.x)).minus(here.alongTangent(row, here.x));
      return there.rows[row].value.minus(expected);
    });
    return this.solve(proposal.used, { ...region, basis: proposal.basis }, misses);
  }

  private convexified(): SymmetricEntry[] {
    const { curvature, here } = this;
    const largest = curvature.reduce((most, [, , value]) => Math.max(most, Math.abs(Number(value))), 0);
    for (let shift = FIRST_SHIFT * largest; ; shift *= SHIFT_GROWTH) {
      const added = here.functions.curved.map(
        (column): SymmetricEntry => [column, column, new Quad(shift, 0)],
      );
      const shifted = [...curvature, ...added];
      if (isSemidefinite(symmetricMatrix(here.x.length, shifted))) return shifted;
    }
  }

  private solve(
    used: readonly SymmetricEntry[],
    { radius, penalty, basis }: Region,
    misses?: Quad[],
  ): Proposal | undefined {
    const { x, tangent, functions } = this.here;
    const builder = new ProgramBuilder(tangent);
    const pull = productOf(symmetricMatrix(x.length, used), x).values;
    for (const column of functions.curved) {
      const reach = new Quad(radius * Math.max(1, Math.abs(x.hi[column])), 0);
      const [least, most] = [x.get(column).minus(reach), x.get(column).plus(reach)];
      const [lower, upper] = [tangent.columnLower.get(column), tangent.columnUpper.get(column)];
      builder.setColumnBounds(
        column,
        least.compare(lower) > 0 ? least : lower,
        most.compare(upper) < 0 ? most : upper,
      );
      builder.setCost(column, tangent.cost.get(column).minus(pull.get(column)));
    }
    const firstRow = functions.program.rowLower.length;
    for (let row = firstRow; row < builder.rowCount; row++) {
      for (const way of [1, -1]) builder.addColumn("", new Quad(penalty, 0), 0, Infinity, [[row, way]]);
      const miss = misses?.[row - firstRow];
      if (miss)
        builder.setRowBounds(
          row,
          tangent.rowLower.get(row).minus(miss),
          tangent.rowUpper.get(row).minus(miss),
        );
    }
    const program = { ...builder.build(), hessian: symmetricMatrix(builder.columnCount, used) };
    const typical = QuadArray.zeros(builder.columnCount);
    typical.hi.set(x.hi);
    const found = solveQuadratic(program, { ...this.limits, basis, typical, mayBeIndefinite: true });
    if (found.status === "unbounded" || !(found.error <= USABLE_ERROR)) return undefined;
    const reached = found.primal.slice(0, x.length);
    const step = x.slice();
    for (let column = 0; column < x.length; column++)
      step.set(column, reached.get(column).minus(x.get(column)));
    const curve = productOf(symmetricMatrix(x.length, this.curvature), step).values;
    const bend = dot(Quad.ZERO, step, curve, QUAD_KERNELS).times(Quad.from(0.5));
    let violation = Quad.ZERO;
    for (let column = x.length; column < found.primal.length; column++)
      violation = violation.plus(found.primal.get(column));
    return {
      x: reached,
      multipliers: found.dual,
      basis: found.basis,
      violation,
      gain: dot(bend, tangent.cost, step, QUAD_KERNELS).negated(),
      bend: bend.hi,
      length: functions.curved.reduce(
        (most, column) => Math.max(most, Math.abs(step.hi[column]) / Math.max(1, Math.abs(x.hi[column]))),
        0,
      ),
      used,
    };
  }
}
