import { BASIC, type Basis } from "../basis.js";
import { checkOptimality } from "../certificate.js";
import { InputError } from "../input-error.js";
import type { LinearProgram } from "../linear-program.js";
import type { Limits, SolverOptions } from "../options.js";
import { QuadArray } from "../quad/quad-array.js";
import type { Solution } from "../solution.js";
import { ExactBasis } from "./exact-basis.js";
import { ExactSimplex, type Verdict } from "./exact-simplex.js";
import { type Fractions, formatFraction, fractionsToQuads, fractionToQuad } from "./fraction.js";
import { type IntegerForm, integerForm } from "./integer-form.js";

const STEP = "exact";
const SECONDS_PER_REPORT = 0.1;

/** Unless the status is `limit`, it is proved in rational arithmetic, and the vectors are rounded from there. */
export interface ExactSolution extends Solution {
  /** When optimal: `p/q` in lowest terms, or `p` for an integer. */
  readonly exactObjective?: string;
  readonly exactPrimal?: Fractions;
  readonly exactDual?: Fractions;
}

/** Unwinds the exact step from any depth. */
class LimitReached extends Error {}

/** Solves the basis of `start` in rational arithmetic, and pivots there until its verdict is exactly true. */
export function exactStep(
  program: LinearProgram,
  start: Solution,
  options: Limits & Pick<SolverOptions, "reportSteps">,
): ExactSolution {
  const watch = new Watch(start, options);
  try {
    const form = integerForm(program);
    checkBounds(program, form);
    const basis = new ExactBasis(form, start.basis, watch.checkLimits);
    const verdict = new ExactSimplex(basis, watch.countPivot, suspectOf(program, start)).run();
    const columnCount = program.columnNames.length;
    const final: Basis = {
      columns: basis.status.slice(0, columnCount),
      rows: basis.status.slice(columnCount),
    };
    const answer = toAnswer(program, form, verdict);
    const { seconds, pivots: iterations } = watch;
    const step = { step: STEP, iterations, seconds: seconds - start.seconds, objective: answer.objective };
    const { pinf, dinf } = verdict.status === "optimal" ? { pinf: 0, dinf: 0 } : answer;
    const steps = options.reportSteps === false ? [] : [...start.steps, { ...step, pinf, dinf }];
    return { ...answer, basis: final, steps, seconds };
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    const { doubt: _, ...stopped } = start;
    return { ...stopped, status: "limit", seconds: watch.seconds };
  }
}

/** Holds the exact step to what the earlier ones left of the limits. One pivot here can take minutes. */
class Watch {
  pivots = 0;
  private readonly began = performance.now();
  private readonly earlierPivots: number;
  private nextReport = 0;

  constructor(
    private readonly start: Solution,
    private readonly limits: Limits,
  ) {
    this.earlierPivots = start.steps.reduce((sum, { iterations }) => sum + iterations, 0);
  }

  get seconds(): number {
    return this.start.seconds + (performance.now() - this.began) / 1000;
  }

  readonly checkLimits = (): void => {
    const { seconds, limits } = this;
    if (seconds >= (limits.timeLimit ?? Infinity)) throw new LimitReached();
    if (seconds < this.nextReport) return;
    this.nextReport = seconds + SECONDS_PER_REPORT;
    if (limits.signal?.aborted) throw new LimitReached();
    limits.onProgress?.({ step: STEP, iterations: this.earlierPivots + this.pivots, seconds });
  };

  readonly countPivot = (): void => {
    if (this.earlierPivots + this.pivots >= (this.limits.iterationLimit ?? Infinity))
      throw new LimitReached();
    this.pivots++;
  };
}

/** Bounds can cross in a digit that Quad does not hold. */
function checkBounds({ columnNames, rowNames }: LinearProgram, { lower, upper }: IntegerForm): void {
  const crossed = lower.findIndex((low, variable) => low !== undefined && low > (upper[variable] ?? low));
  if (crossed < 0) return;
  throw new InputError(
    `The lower bound of "${[...columnNames, ...rowNames][crossed]}" is above its upper bound`,
  );
}

/** The basic variable that a Farkas proof weighs, or the nonbasic one that a ray moves. */
function suspectOf(program: LinearProgram, { farkas, ray, basis }: Solution): number | undefined {
  const { matrix, cost } = program;
  const zeros = QuadArray.zeros(cost.length);
  const weights = new Float64Array(matrix.columnCount + matrix.rowCount);
  if (farkas) {
    weights.set(checkOptimality({ ...program, cost: zeros }, zeros, farkas).reducedCosts.hi);
    weights.set(farkas.hi, matrix.columnCount);
  } else if (ray) {
    weights.set(ray.hi);
  }
  let suspect: number | undefined;
  [...basis.columns, ...basis.rows].forEach((status, variable) => {
    const weight = (status === BASIC) === (farkas !== undefined) ? Math.abs(weights[variable]) : 0;
    if (weight > Math.abs(weights[suspect ?? -1] ?? 0)) suspect = variable;
  });
  return suspect;
}

function toAnswer(
  program: LinearProgram,
  form: IntegerForm,
  verdict: Verdict,
): Omit<ExactSolution, "basis" | "steps" | "seconds"> {
  const { columnCount, rowCount } = program.matrix;
  const part = ({ numerators, denominator }: Fractions, from: number, to?: number, unit = 1n): Fractions => ({
    numerators: numerators.slice(from, to).map((value) => (unit < 0n ? -value : value)),
    denominator: denominator * (unit < 0n ? -unit : unit),
  });
  const exactPrimal = part(verdict.values, 0, columnCount, form.valueUnit);
  const primal = fractionsToQuads(exactPrimal);
  if (verdict.status !== "optimal") {
    const dual = QuadArray.zeros(rowCount);
    const point = { status: verdict.status, primal, dual, ...checkOptimality(program, primal, dual) };
    return verdict.status === "infeasible"
      ? { ...point, farkas: fractionsToQuads(part(verdict.proof, columnCount)) }
      : { ...point, ray: fractionsToQuads(part(verdict.ray, 0, columnCount)) };
  }
  const exactDual = part(verdict.reducedCosts, columnCount, undefined, form.costUnit);
  const dual = fractionsToQuads(exactDual);
  const total = exactPrimal.numerators.reduce(
    (sum, value, column) => sum + value * form.cost[column],
    form.offset * exactPrimal.denominator,
  );
  const { numerators, denominator } = part({ ...exactPrimal, numerators: [total] }, 0, 1, form.costUnit);
  return {
    status: "optimal",
    primal,
    dual,
    ...checkOptimality(program, primal, dual),
    reducedCosts: fractionsToQuads(part(verdict.reducedCosts, 0, columnCount, form.costUnit)),
    objective: fractionToQuad(numerators[0], denominator),
    exactObjective: formatFraction(numerators[0], denominator),
    exactPrimal,
    exactDual,
  };
}
