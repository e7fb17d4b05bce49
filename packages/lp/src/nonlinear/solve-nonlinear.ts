import { Budget } from "../dqq/budget.js";
import { InputError } from "../input-error.js";
import { QuadArray } from "../quad/quad-array.js";
import { identityMatrix } from "../quadratic/quadratic-program.js";
import { solveQuadratic } from "../quadratic/quadratic-solver.js";
import type { Solution } from "../solution.js";
import { Functions, Linearized } from "./linearized.js";
import type { NonlinearOptions, NonlinearProgram, NonlinearSolution } from "./nonlinear-program.js";
import { Search } from "./search.js";

/** On a problem that is not convex, `optimal` is a local optimum at best. */
export function solveNonlinear(program: NonlinearProgram, options: NonlinearOptions = {}): NonlinearSolution {
  const budget = new Budget(options);
  const functions = new Functions(program);
  const { basis, steps, ray, ...nearest } = nearestToStart(program, options);
  if (nearest.status !== "optimal") return { ...nearest, majorIterations: 0 };
  const search = new Search(new Linearized(functions, nearest.primal), budget, options);
  const { status, reason } = search.run();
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

function nearestToStart(program: NonlinearProgram, { start, timeLimit, signal }: NonlinearOptions): Solution {
  const { length } = program.cost;
  const wanted = start instanceof QuadArray ? start : start ? QuadArray.from(start) : QuadArray.zeros(length);
  if (wanted.length !== length || !wanted.hi.every(Number.isFinite)) {
    throw new InputError(`The start must be ${length} finite numbers, one for each column.`);
  }
  const hessian = identityMatrix(length);
  return solveQuadratic(
    { ...program, sense: "minimize", cost: wanted.negated(), hessian },
    { timeLimit, signal },
  );
}
