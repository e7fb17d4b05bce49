import { CERTIFIED_ERROR } from "../certificate.js";
import { Budget } from "../dqq/budget.js";
import { InputError } from "../input-error.js";
import { QuadArray } from "../quad/quad-array.js";
import { identityMatrix } from "../quadratic/quadratic-program.js";
import { solveQuadratic } from "../quadratic/quadratic-solver.js";
import { Jitter } from "../simplex/context.js";
import type { Solution } from "../solution.js";
import { Functions, Linearized } from "./linearized.js";
import type { NonlinearOptions, NonlinearProgram, NonlinearSolution } from "./nonlinear-program.js";
import { Search } from "./search.js";
import { NoValue } from "./smooth.js";

const MOST_ESCAPES = 5;
const SHAKE = 1e-3;
const CAUTIOUS_STEPS = 3;
const CLEARLY_LOWER = 1e-15;

/** On a problem that is not convex, `optimal` is a local optimum at best. */
export function solveNonlinear(program: NonlinearProgram, options: NonlinearOptions = {}): NonlinearSolution {
  const budget = new Budget(options);
  const functions = new Functions(program);
  const { basis, steps, ray, ...nearest } = nearestTo(checkedStart(program, options), program, options);
  if (!isUsable(nearest)) return { ...nearest, majorIterations: 0 };
  let search = new Search(new Linearized(functions, nearest.primal), budget, options);
  const { status, reason } = search.run();
  for (let count = 0; status === "optimal" && count < MOST_ESCAPES && search.mayBeSaddle(); count++) {
    const lower = escapeFrom(search.here, budget, options);
    if (!lower) break;
    search = lower;
  }
  const { here, multipliers } = search;
  const { reducedCosts, ...measures } = here.check(multipliers);
  const { sign } = functions;
  return {
    ...measures,
    status,
    reason,
    objective: here.value.times(sign),
    primal: here.x,
    dual: multipliers.scaled(sign.hi),
    reducedCosts: reducedCosts.scaled(sign.hi),
    majorIterations: budget.iterations,
    seconds: budget.seconds,
  };
}

/** The conditions hold at a saddle too. A search from beside it slides off, and one from beside a minimum comes back. */
function escapeFrom(
  { functions, x, value }: Linearized,
  budget: Budget,
  options: NonlinearOptions,
): Search | undefined {
  const jitter = new Jitter();
  const beside = x.slice();
  for (const column of functions.curved)
    beside.hi[column] += SHAKE * (jitter.next() - 1.5) * Math.max(1, Math.abs(x.hi[column]));
  const nearest = nearestTo(beside, functions.program, options);
  if (!isUsable(nearest)) return undefined;
  try {
    const search = new Search(new Linearized(functions, nearest.primal), budget, options, CAUTIOUS_STEPS);
    const isOptimal = search.run().status === "optimal";
    return isOptimal && value.minus(search.here.value).hi > CLEARLY_LOWER * (1 + Math.abs(value.hi))
      ? search
      : undefined;
  } catch (error) {
    if (error instanceof NoValue) return undefined;
    throw error;
  }
}

function checkedStart({ cost: { length } }: NonlinearProgram, { start }: NonlinearOptions): QuadArray {
  const point = start instanceof QuadArray ? start : start ? QuadArray.from(start) : QuadArray.zeros(length);
  if (point.length === length && point.hi.every(Number.isFinite)) return point;
  throw new InputError(`The start must be ${length} finite numbers, one for each column.`);
}

function nearestTo(
  point: QuadArray,
  program: NonlinearProgram,
  { timeLimit, signal }: NonlinearOptions,
): Solution {
  const hessian = identityMatrix(point.length);
  return solveQuadratic(
    { ...program, sense: "minimize", cost: point.negated(), hessian },
    { timeLimit, signal },
  );
}

/** A start need only meet the linear part, and need not be proved the nearest point that does. */
function isUsable({ status, error }: Pick<Solution, "status" | "error">): boolean {
  return status === "optimal" || (status === "uncertified" && error <= CERTIFIED_ERROR);
}
