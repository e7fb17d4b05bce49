/** Double against Quad as a job, with a task for each problem. */
import type { LinearProgram, Quad, QuadLike, Solution, SolverOptions, Status } from "@me/lp";
import type { Model } from "@me/model";
import { comparePrecisions } from "../accuracy/compare/compare.js";
import { type AsyncOptions, type Run, startRun } from "../running/run.js";
import { defineWorks } from "../running/work.js";
import { worstStatus } from "../solving/outcomes.js";
import { toProgram } from "../solving/program.js";

export interface CompareOptions extends Pick<SolverOptions, "settings"> {
  /** The growth rate at which ME models are solved. */
  readonly mu?: QuadLike;
  readonly iterationLimit?: number;
}

/** An objective is null if its problem is infeasible or was not finished, and infinite if it is unbounded. */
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

interface Setup {
  readonly programs: readonly LinearProgram[];
  readonly options: CompareOptions;
}

export const works = defineWorks("compare", {
  *rows({ programs, options }: Setup, { claims, limits }) {
    for (const place of claims.walk()) {
      yield { place, row: comparisonRow(programs[place], { ...options, ...limits() }) };
    }
  },
});

/** `comparePrecisions` for many models or LPs, on worker threads. */
export function comparePrecisionsAsync(
  problems: Iterable<Model | LinearProgram>,
  options: AsyncOptions<CompareOptions> = {},
): Run<ComparisonRow, ComparisonResult> {
  return startRun(options, async (own, threads) => {
    const all = Array.from(problems, (problem) =>
      "reactions" in problem ? { ...toProgram(problem, own.mu), name: problem.id } : problem,
    );
    return {
      count: all.length,
      unit: "problems",
      pending: (task) => pendingComparison(all[task].name),
      async *solve(tasks) {
        const setup = { programs: tasks.map((task) => all[task]), options: own };
        for await (const { place, row } of threads.share(works.rows, setup, tasks.length)) {
          yield { task: tasks[place], row };
        }
      },
      result(rows) {
        const parts = rows.flatMap((row) => [{ status: row.doubleStatus }, { status: row.quadStatus }]);
        return { status: worstStatus(parts), rows };
      },
    };
  });
}

export function comparisonRow(
  program: LinearProgram,
  options: Parameters<typeof comparePrecisions>[1],
): ComparisonRow {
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

export function pendingComparison(model: string): ComparisonRow {
  return {
    model,
    doubleStatus: "limit",
    doubleObjective: null,
    quadStatus: "limit",
    quadObjective: null,
    difference: null,
  };
}
