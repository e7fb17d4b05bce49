/** `comparePrecisions` for many models or LPs. */
import {
  InputError,
  type Limits,
  type LinearProgram,
  type Quad,
  type QuadLike,
  type Solution,
  type SolverOptions,
  type Status,
  solve,
} from "@me/lp";
import type { Model } from "@me/model";
import { tableAnalysis } from "../../running/define.js";
import type { Job } from "../../running/job.js";
import { worstStatus } from "../../solving/outcomes.js";
import { toProgram } from "../../solving/program.js";
import definition from "./compare.definition.js";

export interface Comparison {
  readonly double: Solution;
  readonly quad: Solution;
  /** How far the two objectives are apart. Undefined unless both solves are optimal. */
  readonly difference: number | undefined;
}

/** Solves an LP in Double alone, and then in Quad from the basis where Double stopped, as DQQ does. */
export function comparePrecisions(
  program: LinearProgram,
  options: Limits & Pick<SolverOptions, "settings"> = {},
): Comparison {
  const double = solve(program, { ...options, precision: "double" });
  const timeLimit = Math.max(0, (options.timeLimit ?? Infinity) - double.seconds);
  const quad = solve(program, { ...options, precision: "quad", basis: double.basis, timeLimit });
  const comparable = double.status === "optimal" && quad.status === "optimal";
  return {
    double,
    quad,
    difference: comparable ? quad.objective.minus(double.objective).abs().hi : undefined,
  };
}

export interface CompareOptions extends Pick<SolverOptions, "settings">, Limits {
  /** The growth rate of those that are ME models. */
  readonly mu?: QuadLike;
}

export interface ComparisonRow {
  /** The model's id, or the LP's name. */
  readonly model: string;
  readonly doubleStatus: Status;
  readonly doubleObjective: Quad | number | null;
  readonly quadStatus: Status;
  readonly quadObjective: Quad | number | null;
  /** Null unless both solves are optimal. */
  readonly difference: number | null;
}

export interface ComparisonResult {
  readonly status: Status;
  readonly rows: readonly ComparisonRow[];
}

export function comparisonJob(names: readonly string[]): Job<ComparisonRow, ComparisonResult> {
  const unsolved = {
    doubleStatus: "limit",
    doubleObjective: null,
    quadStatus: "limit",
    quadObjective: null,
    difference: null,
  } as const;
  return {
    status: "optimal",
    count: names.length,
    unit: "problems",
    columns: ["model", ...Object.keys(unsolved)],
    pending: (task) => ({ model: names[task], ...unsolved }),
    result: (rows) => ({
      status: worstStatus(rows.flatMap((row) => [{ status: row.doubleStatus }, { status: row.quadStatus }])),
      rows,
    }),
  };
}

export function comparisonRow(program: LinearProgram, options: CompareOptions): ComparisonRow {
  const { double, quad, difference = null } = comparePrecisions(program, options);
  const objectiveOf = ({ status, objective }: Solution): Quad | number | null => {
    if (status === "unbounded") return program.sense === "maximize" ? Infinity : -Infinity;
    return status === "infeasible" || status === "limit" ? null : objective;
  };
  return {
    model: program.name,
    doubleStatus: double.status,
    doubleObjective: objectiveOf(double),
    quadStatus: quad.status,
    quadObjective: objectiveOf(quad),
    difference,
  };
}

function listOf(problems: Iterable<Model | LinearProgram>): (Model | LinearProgram)[] {
  const list = Symbol.iterator in Object(problems) ? [...problems] : undefined;
  if (list?.every((item) => "reactions" in Object(item) || "matrix" in Object(item))) return list;
  throw new InputError("The problems to compare must be a list of models or LPs.");
}

export default tableAnalysis(definition, {
  plansInPlace: true,
  plan: (problems: Iterable<Model | LinearProgram>, options: CompareOptions) =>
    listOf(problems).map((problem) => ("reactions" in problem ? toProgram(problem, options.mu) : problem)),
  job: (programs) => comparisonJob(programs.map(({ name }) => name)),
  *solve(programs: readonly LinearProgram[], tasks: Iterable<number>, options: CompareOptions) {
    for (const task of tasks) yield { task, row: comparisonRow(programs[task], options) };
  },
});
