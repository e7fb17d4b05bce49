import { type QuadraticProgram, type Solution, solveQuadratic } from "@me/lp";
import { inContext } from "../../input/in-context.js";
import { nameOf } from "../../input/read-input.js";
import type { Arguments } from "../../options/arguments.js";
import { UsageError } from "../../options/kinds.js";
import type { Session } from "../../session/session.js";
import type { SOLVE_OPTIONS } from "./definition.js";

export function solveQuadraticAsAsked(
  program: QuadraticProgram,
  { file, exact, procedure, basisIn, basisOut }: Arguments<typeof SOLVE_OPTIONS>,
  session: Session,
): Solution {
  if (exact || procedure !== "dqq" || basisIn !== undefined || basisOut !== undefined) {
    throw new UsageError("a quadratic objective takes no --exact, --procedure, --basis-in or --basis-out");
  }
  return inContext(nameOf(file), () =>
    solveQuadratic(program, { ...session.solverOptions, ...session.limits() }),
  );
}
