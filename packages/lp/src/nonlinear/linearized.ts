/** A nonlinear program at one point: its values, its tangent LP, and how near that point is to an optimum. */
import { checkOptimality, dot, type OptimalityCheck } from "../certificate.js";
import { InputError } from "../input-error.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import type { LinearProgram } from "../linear-program.js";
import { ProgramBuilder, toBound } from "../program-builder.js";
import { Quad } from "../quad/quad.js";
import type { QuadArray } from "../quad/quad-array.js";
import type { SymmetricEntry } from "../quadratic/quadratic-program.js";
import type { NonlinearProgram } from "./nonlinear-program.js";
import { Smooth, type Tangent } from "./smooth.js";

/** The checked functions of a program, which is turned into a minimisation by `sign`. */
export class Functions {
  readonly sign: Quad;
  readonly objective?: Smooth;
  readonly constraints: readonly { smooth: Smooth; name: string; lower: Quad; upper: Quad }[];
  /** The columns on which some function depends. */
  readonly curved: readonly number[];

  constructor(readonly program: NonlinearProgram) {
    const { objective, constraints = [], sense } = program;
    this.sign = Quad.from(sense === "maximize" ? -1 : 1);
    this.objective = objective && new Smooth(objective, "The objective", program);
    this.constraints = constraints.map((constraint, number) => {
      const { name = String(number) } = constraint;
      const [lower, upper] = [toBound(constraint.lower ?? -Infinity), toBound(constraint.upper ?? Infinity)];
      if (lower.compare(upper) > 0 || lower.hi === Infinity || upper.hi === -Infinity) {
        throw new InputError(`No value of constraint ${name} lies between ${lower} and ${upper}.`);
      }
      return { smooth: new Smooth(constraint, `Constraint ${name}`, program), name, lower, upper };
    });
    const all = [this.objective, ...this.constraints.map(({ smooth }) => smooth)];
    this.curved = [...new Set(all.flatMap((smooth) => smooth?.variables ?? []))];
  }
}

export class Linearized {
  /** The objective of the minimisation. */
  readonly value: Quad;
  /** The sum of the amounts by which the constraints are missed. */
  readonly violation: Quad;
  readonly rows: readonly Tangent[];
  private readonly aim?: Tangent;
  private built?: LinearProgram;

  /** Throws `NoValue` where a function has none. */
  constructor(
    readonly functions: Functions,
    readonly x: QuadArray,
  ) {
    const { program, sign, objective, constraints } = functions;
    this.aim = objective?.at(x);
    this.rows = constraints.map(({ smooth }) => smooth.at(x));
    this.value = dot(program.offset.plus(this.aim?.value ?? Quad.ZERO), program.cost, x, QUAD_KERNELS).times(
      sign,
    );
    this.violation = constraints.reduce((sum, { lower, upper }, row) => {
      const { value } = this.rows[row];
      return sum.plus(
        value.compare(lower) < 0
          ? lower.minus(value)
          : value.compare(upper) > 0
            ? value.minus(upper)
            : Quad.ZERO,
      );
    }, Quad.ZERO);
  }

  /** The minimisation with each function replaced by its tangent, in the variables themselves and not their changes. */
  get tangent(): LinearProgram {
    if (this.built) return this.built;
    const { program, sign, objective, constraints } = this.functions;
    const builder = new ProgramBuilder(program);
    const cost = program.cost.slice();
    for (const [place, column] of (objective?.variables ?? []).entries()) {
      cost.set(column, cost.get(column).plus(this.aim?.gradient[place] ?? Quad.ZERO));
    }
    for (const [row, { smooth, name, lower, upper }] of constraints.entries()) {
      const shift = this.alongTangent(row, this.x).minus(this.rows[row].value);
      const entries = smooth.variables.map(
        (column, place) => [column, this.rows[row].gradient[place]] as const,
      );
      builder.addRow(name, lower.plus(shift), upper.plus(shift), entries);
    }
    this.built = {
      ...builder.build({ sense: "minimize", offset: 0 }),
      cost: sign.hi < 0 ? cost.negated() : cost,
    };
    return this.built;
  }

  /** A constraint's gradient times a point. */
  alongTangent(row: number, point: QuadArray): Quad {
    const { gradient } = this.rows[row];
    const { variables } = this.functions.constraints[row].smooth;
    return variables.reduce(
      (sum, column, place) => sum.plus(gradient[place].times(point.get(column))),
      Quad.ZERO,
    );
  }

  /** The tangent has the program's values and gradients here, so its conditions are the program's. */
  check(multipliers: QuadArray, unit = 1): OptimalityCheck {
    const { tangent } = this;
    const scaled = (values: QuadArray): QuadArray => values.scaled(1 / unit);
    return checkOptimality({ ...tangent, cost: scaled(tangent.cost) }, this.x, scaled(multipliers));
  }

  /** The Hessian of the Lagrangian, the objective less each constraint times its multiplier. */
  curvature(multipliers: QuadArray): SymmetricEntry[] {
    const { program, sign, objective, constraints } = this.functions;
    const size = program.cost.length;
    const sums = new Map<number, number>();
    const weighted = (weight: number) => (row: number, column: number, value: number) => {
      const place = Math.min(row, column) * size + Math.max(row, column);
      sums.set(place, (sums.get(place) ?? 0) + weight * value * (row === column ? 1 : 0.5));
    };
    if (this.aim) objective?.curvature(this.x, this.aim, weighted(sign.hi));
    for (const [row, { smooth }] of constraints.entries()) {
      const multiplier = multipliers.hi[program.rowLower.length + row];
      if (multiplier !== 0) smooth.curvature(this.x, this.rows[row], weighted(-multiplier));
    }
    return Array.from(sums, ([place, value]) => [Math.floor(place / size), place % size, new Quad(value, 0)]);
  }

  checkGradients(): void {
    const { objective, constraints } = this.functions;
    if (this.aim) objective?.checkGradient(this.x, this.aim);
    for (const [row, { smooth }] of constraints.entries()) smooth.checkGradient(this.x, this.rows[row]);
  }
}
