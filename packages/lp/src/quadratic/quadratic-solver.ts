/**
 * Convex quadratic programs. The simplex settles whether there is a feasible point, Lemke's method finds the optimal
 * basis in Double, and Quad finishes as in DQQ. Only the basis, superbasics included, passes between them.
 */
import type { Basis } from "../basis.js";
import { CERTIFIED_ERROR } from "../certificate.js";
import { DOUBLE_ERROR } from "../dqq/answer.js";
import { Budget } from "../dqq/budget.js";
import { InputError } from "../input-error.js";
import { DOUBLE_KERNELS } from "../kernels/double-kernels.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import type { Limits, SolverOptions } from "../options.js";
import type { QuadLike } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import type { Solution, StepReport } from "../solution.js";
import { Solver } from "../solver.js";
import { Conditions, multiscaleScaling } from "./conditions.js";
import { isSemidefinite } from "./convexity.js";
import { checkQuadratic, type QuadraticProgram } from "./quadratic-program.js";
import { checkHessian, findFlatRay } from "./shape.js";
import { Stage } from "./stage.js";

const MOST_ZOOMS = 12;

/** Throws an `InputError` unless the objective is convex when minimised, or concave when maximised. */
export function solveQuadratic(program: QuadraticProgram, options: QuadraticOptions & Limits = {}): Solution {
  const solver = new QuadraticSolver(program, options);
  const solution = solver.solve(options);
  solver.dispose();
  return solution;
}

export interface QuadraticOptions extends SolverOptions {
  /** Takes any Hessian. `optimal` then means only a stationary point, and often none is found. */
  readonly mayBeIndefinite?: boolean;
}

type Found = Omit<Solution, "steps" | "seconds">;

/** Goes on from its last basis after a change of bounds. That basis has a `BASIC` for each superbasic too. */
export class QuadraticSolver {
  private readonly feasibility: Solver;
  private readonly conditions: Conditions;
  private readonly stages = new Map<string, Stage>();
  private start?: Basis;

  constructor(
    private readonly given: QuadraticProgram,
    private readonly options: QuadraticOptions = {},
  ) {
    const { basis } = options;
    checkHessian(given);
    const sign = given.sense === "maximize" ? -1 : 1;
    if (!options.mayBeIndefinite && !isSemidefinite(given.hessian, sign)) {
      throw new InputError(
        `The objective is not ${sign > 0 ? "convex" : "concave, so to maximise it is a non-convex problem"}, and no optimum could be certified as the best. The library's solveNonlinear finds a local one.`,
      );
    }
    this.feasibility = new Solver({ ...given, cost: QuadArray.zeros(given.cost.length) }, options);
    this.conditions = new Conditions(given);
    this.start = basis;
  }

  setColumnBounds(column: number, lower: QuadLike, upper: QuadLike): void {
    this.feasibility.setColumnBounds(column, lower, upper);
  }

  setRowBounds(row: number, lower: QuadLike, upper: QuadLike): void {
    this.feasibility.setRowBounds(row, lower, upper);
  }

  setBasis(basis: Basis): void {
    this.feasibility.setBasis(basis);
    this.start = basis;
  }

  solve(limits: Limits = {}): Solution {
    const budget = new Budget(limits);
    const { cost, hessian } = this.given;
    const program = { ...this.feasibility.program, cost, hessian };
    const steps: StepReport[] = [];
    const report = (step: string, { objective, pinf, dinf }: Found): void => {
      const since = (key: "iterations" | "seconds"): number =>
        steps.reduce((rest, done) => rest - done[key], budget[key]);
      steps.push({ step, iterations: since("iterations"), seconds: since("seconds"), objective, pinf, dinf });
    };
    const vertex = this.feasibility.solve(limits);
    for (const { iterations } of vertex.steps) budget.iterations += iterations;
    let found: Found = {
      ...vertex,
      ...this.measured(program, vertex.primal, vertex.dual),
      status: vertex.status,
    };
    report("LP", found);
    if (vertex.status !== "optimal") return { ...found, steps, seconds: budget.seconds };
    found = { ...found, status: "uncertified" };
    for (const step of this.options.precision === "double" ? ["D"] : ["D", "Q"]) {
      budget.step = step;
      for (const start of this.start ? [this.start, vertex.basis] : [vertex.basis]) {
        const reached = this.descend(step, program, start, budget);
        if (reached) [found, this.start] = [reached, reached.basis];
        if (reached && (step === "D" || reached.status !== "uncertified")) break;
      }
      const mayRunOff = step === "D" && found.status === "uncertified" && !(found.error <= CERTIFIED_ERROR);
      const ray = mayRunOff && findFlatRay(program, limits);
      if (ray)
        found = {
          ...vertex,
          ...this.measured(program, vertex.primal, vertex.dual),
          status: "unbounded",
          ray,
        };
      if (found.status === "uncertified" && !budget.allows()) found = { ...found, status: "limit" };
      report(step, found);
      if (found.status !== "uncertified") break;
    }
    return { ...found, steps, seconds: budget.seconds };
  }

  dispose(): void {
    this.feasibility.dispose();
    for (const stage of this.stages.values()) stage.dispose();
    this.stages.clear();
  }

  /** Undefined if the start, or a basis on the way, is singular. */
  private descend(step: string, program: QuadraticProgram, start: Basis, budget: Budget): Found | undefined {
    const { rowCount, columnCount } = program.matrix;
    const stage =
      this.stages.get(step) ??
      new Stage(
        this.conditions,
        program,
        step === "D" ? DOUBLE_KERNELS : QUAD_KERNELS,
        multiscaleScaling(program, this.options.typical),
      );
    this.stages.set(step, stage);
    let found: Found | undefined;
    let ending = stage.run(program, start, budget);
    for (let zoom = 0; ending !== "lost"; zoom++) {
      const values = stage.read();
      const prices = values.slice(columnCount, columnCount + rowCount);
      const dual = program.sense === "maximize" ? prices.negated() : prices;
      found = { ...this.measured(program, values.slice(0, columnCount), dual), basis: stage.basis };
      const isLast = zoom === MOST_ZOOMS || ending === "limit" || (ending === "stalled" && zoom > 0);
      const next = found.status === "optimal" || isLast ? undefined : stage.zoom(budget);
      if (!next) break;
      ending = next;
    }
    return found;
  }

  private measured(program: QuadraticProgram, primal: QuadArray, dual: QuadArray): Omit<Found, "basis"> {
    const { certified, ...measures } = checkQuadratic(program, primal, dual);
    const passes = this.options.precision === "double" ? measures.error <= DOUBLE_ERROR : certified;
    // Where no constraint binds, the prices are all rounding, and no share of their own size holds them.
    if (!passes && measures.error <= CERTIFIED_ERROR && dual.hi.some((price) => price !== 0)) {
      const unpriced = this.measured(program, primal, QuadArray.zeros(dual.length));
      if (unpriced.status === "optimal") return unpriced;
    }
    return { ...measures, status: passes ? "optimal" : "uncertified", primal, dual };
  }
}
