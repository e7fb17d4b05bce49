/** Whether a mutant has any point, found from one of the wild type. The objective plays no part. */
import { type Basis, checkFarkas, type LinearProgram, type Solution } from "@me/lp";
import type { Model } from "@me/model";
import { solveByLeastUse, withClosed } from "../closing.js";
import { KnownPoints } from "../known-points.js";
import { isForced } from "../network-solver.js";
import { ParametricProgram, withoutCrossing } from "../parametric-program.js";
import type { Pretest } from "../rate/trials.js";
import { type SolveOptions, WarmSolver } from "../warm-solver.js";
import { type Outcome, supportOf } from "./of-program.js";

/** Older points are forgotten, which bounds the memory of a screen of pairs. */
const MOST_POINTS = 500;

/** `optimal` stands for any point without these columns, and comes with its support. */
export type Viability = (columns: readonly number[]) => Outcome;

/** In one LP, of which `feasible` is a solution. Each point found answers for all that it leaves idle. */
export function viabilityOf(program: LinearProgram, feasible: Solution, options: SolveOptions): Viability {
  const solver = new WarmSolver({ ...options, basis: feasible.basis, typical: feasible.primal });
  const known = new KnownPoints<Uint8Array>(MOST_POINTS);
  const first = supportOf(feasible.primal);
  known.add(first, first);
  return (columns) => {
    const number = known.oldestWithout(columns);
    if (number >= 0) return { status: "optimal", growth: null, support: known.points[number] };
    const { status, primal } = solveByLeastUse(solver, program, withClosed(program, columns));
    if (status !== "optimal") return { status, growth: null };
    const support = supportOf(primal);
    if (!columns.some((column) => isForced(program, column))) known.add(support, support);
    return { status, growth: null, support };
  };
}

/** At any rate of a growth search. Most mutants are tried at the same ones, so each keeps its basis or its proof. */
export function wildTypePretest(wildType: Model, options: SolveOptions): Pretest {
  const parametric = new ParametricProgram(wildType);
  const solver = new WarmSolver(options);
  const bases = new Map<string, Basis>();
  const proofs = new Map<string, Solution>();
  return (mutant, mu, nearby) => {
    const rate = mu.toShortestString();
    const own = parametric.at(mu);
    if (withoutCrossing(own) !== own) return undefined;
    const solution =
      proofs.get(rate) ?? solveByLeastUse(solver, own, mutant, { basis: bases.get(rate) ?? nearby });
    if (solution.farkas && checkFarkas(own, solution.farkas).proven) proofs.set(rate, solution);
    else bases.set(rate, solution.basis);
    return solution;
  };
}
