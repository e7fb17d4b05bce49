import { type Limits, type LinearProgram, type Solution, type SolverOptions, solve } from "@me/lp";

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
